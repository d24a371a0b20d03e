package org.capwright.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The {@link Sharpness} of all corners' edges, or of all nodes. Immutable. */
final class SharpnessTable {
  static final SharpnessTable SMOOTH = new SharpnessTable(new BitSet(), new double[0]);

  private final BitSet full;

  /** Empty if none is soft, as in most meshes. */
  private final double[] soft;

  private SharpnessTable(BitSet full, double[] soft) {
    this.full = full;
    this.soft = soft;
  }

  static SharpnessTable of(int count, IntToDoubleFunction values) {
    var full = new BitSet();
    double[] soft = {};
    for (int index = 0; index < count; index++) {
      double value = Sharpness.of(values.applyAsDouble(index));
      if (value == Sharpness.FULL) {
        full.set(index);
      } else if (value > 0) {
        soft = soft.length == 0 ? new double[count] : soft;
        soft[index] = value;
      }
    }
    return new SharpnessTable(full, soft);
  }

  /** Returns a table with just these fully sharp. The others keep a soft value. */
  SharpnessTable withFull(BitSet marked) {
    return hasSoft()
        ? of(soft.length, index -> marked.get(index) ? Sharpness.FULL : soft[index])
        : new SharpnessTable((BitSet) marked.clone(), soft);
  }

  double get(int index) {
    return isFull(index) ? Sharpness.FULL : hasSoft() ? soft[index] : 0;
  }

  boolean isFull(int index) {
    return full.get(index);
  }

  BitSet full() {
    return (BitSet) full.clone();
  }

  boolean hasSoft() {
    return soft.length > 0;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof SharpnessTable other
        && full.equals(other.full)
        && Arrays.equals(soft, other.soft);
  }

  @Override
  public int hashCode() {
    return 31 * full.hashCode() + Arrays.hashCode(soft);
  }
}
