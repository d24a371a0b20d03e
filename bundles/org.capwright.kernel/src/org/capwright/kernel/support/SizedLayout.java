package org.capwright.kernel.support;

import java.util.function.IntUnaryOperator;
import org.capwright.kernel.PatchLayout;

/** The base of a layout: it keeps the degrees, and numbers the coefficients by them. */
public abstract class SizedLayout implements PatchLayout {
  private final int[] degrees;
  private final int[] starts;

  protected SizedLayout(int patchCount, IntUnaryOperator degreeU, IntUnaryOperator degreeV) {
    degrees = new int[2 * patchCount];
    starts = new int[patchCount + 1];
    for (int patch = 0; patch < patchCount; patch++) {
      degrees[2 * patch] = degreeU.applyAsInt(patch);
      degrees[2 * patch + 1] = degreeV.applyAsInt(patch);
      starts[patch + 1] = starts[patch] + (degreeU(patch) + 1) * (degreeV(patch) + 1);
    }
  }

  @Override
  public final int patchCount() {
    return starts.length - 1;
  }

  @Override
  public final int degreeU(int patch) {
    return degrees[2 * patch];
  }

  @Override
  public final int degreeV(int patch) {
    return degrees[2 * patch + 1];
  }

  @Override
  public final int firstCoefficient(int patch) {
    return starts[patch];
  }

  /** Unless this is overridden, each patch is a face of its own. */
  @Override
  public int face(int patch) {
    return patch;
  }

  @Override
  public String name(int patch) {
    return "f" + (face(patch) + 1);
  }
}
