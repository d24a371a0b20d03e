package org.capwright.surfacing.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.eclipse.jdt.annotation.Nullable;

/** What caps have fixed in the quads beside them, on one level. Of two caps, the first stands. */
final class Pins {
  /** Bézier coefficients, by corner. Caps side by side fix the same block to the same value. */
  private final Map<Integer, int[]> blocks = new HashMap<>();

  private final Map<Integer, int[]> joints = new HashMap<>();
  private final Map<Integer, Cap> pinnedBy = new HashMap<>();
  private final Map<Integer, Cap> framed = new HashMap<>();

  void addBlock(int face, int corner, int[] coefficients, Cap cap) {
    blocks.putIfAbsent(corner, coefficients);
    pinnedBy.putIfAbsent(face, cap);
  }

  void addJoint(int face, int corner, int[] coefficients, Cap cap) {
    joints.putIfAbsent(corner, coefficients);
    pinnedBy.putIfAbsent(face, cap);
  }

  void addFrame(int face, Cap cap) {
    framed.putIfAbsent(face, cap);
  }

  /** Returns the cap that fixed anything in a face, if any. */
  @Nullable
  Cap pinnedBy(int face) {
    return pinnedBy.isEmpty() ? null : pinnedBy.get(face);
  }

  /** Returns the cap that a face lies beside, if any. */
  @Nullable
  Cap framed(int face) {
    return framed.isEmpty() ? null : framed.get(face);
  }

  Optional<int[]> block(int corner) {
    return Optional.ofNullable(blocks.get(corner));
  }

  Optional<int[]> joint(int corner) {
    return Optional.ofNullable(joints.get(corner));
  }
}
