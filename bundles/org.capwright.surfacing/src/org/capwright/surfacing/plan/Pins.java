package org.capwright.surfacing.plan;

import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.plan.Surroundings.Pin;
import org.eclipse.jdt.annotation.Nullable;

/** What caps have fixed in one quad beside them. Of two caps, the first stands. */
final class Pins {
  /** Bézier coefficients, by corner. Caps side by side fix the same block to the same value. */
  private final int[] @Nullable [] blocks = new int[4] @Nullable [];

  private final int[] @Nullable [] joints = new int[4] @Nullable [];
  private Cap cap;
  private boolean isEmpty = true;

  /** Starts on a quad that lies beside a cap, with nothing fixed. */
  Pins(Cap beside) {
    cap = beside;
  }

  /** Returns the first cap that fixed anything, or else the first that the quad lies beside. */
  Cap cap() {
    return cap;
  }

  boolean isEmpty() {
    return isEmpty;
  }

  void addBlock(Pin pin, Cap by) {
    add(blocks, pin, by);
  }

  void addJoint(Pin pin, Cap by) {
    add(joints, pin, by);
  }

  int @Nullable [] block(int corner) {
    return blocks[corner];
  }

  int @Nullable [] joint(int corner) {
    return joints[corner];
  }

  private void add(int[] @Nullable [] fixed, Pin pin, Cap by) {
    if (fixed[pin.index()] == null) {
      fixed[pin.index()] = pin.points();
    }
    cap = isEmpty ? by : cap;
    isEmpty = false;
  }
}
