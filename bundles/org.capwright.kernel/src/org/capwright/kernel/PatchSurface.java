package org.capwright.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tensor-product Bézier patches with known seams: the form that drawing, analysis and export see.
 *
 * <p>All patches of a part face the same way, with normal ∂u × ∂v. Whoever made the surface may
 * overwrite its coefficients when a control point moves; take a {@link #copy} for another thread.
 */
public final class PatchSurface implements Surface {
  private final PatchLayout layout;
  private final double[] coefficients;

  /** Wraps, without copying, the Cartesian x, y and z of each coefficient of {@code layout}. */
  public PatchSurface(PatchLayout layout, double[] coefficients) {
    int expected = 3 * layout.firstCoefficient(layout.patchCount());
    if (coefficients.length != expected) {
      throw new IllegalArgumentException(
          "The layout needs " + expected + " numbers, not " + coefficients.length);
    }
    this.layout = layout;
    this.coefficients = coefficients;
  }

  /** Returns the degrees, names and places of the patches. */
  public PatchLayout layout() {
    return layout;
  }

  @Override
  public int patchCount() {
    return layout.patchCount();
  }

  @Override
  public int face(int patch) {
    return layout.face(patch);
  }

  /** Returns how the patches meet; see {@link PatchLayout#seams}. */
  public Seams seams() {
    return layout.seams();
  }

  @Override
  public boolean isEdge(int patch, int side) {
    Seams seams = seams();
    return IntStream.range(0, seams.loopSize(patch))
        .map(k -> seams.loopUse(patch, k))
        .filter(use -> seams.side(use) == side)
        .allMatch(use -> seams.isBorder(use / 2) || seams.isSharp(use / 2));
  }

  @Override
  public Optional<PatchSurface> patches() {
    return Optional.of(this);
  }

  /** Returns the live array of all coefficients. Callers must not write to it. */
  public double[] coefficients() {
    return coefficients;
  }

  /** Returns a copy of one patch's coefficients: x, y and z of each, with v running fastest. */
  public double[] coefficients(int patch) {
    return Arrays.copyOfRange(
        coefficients, 3 * layout.firstCoefficient(patch), 3 * layout.firstCoefficient(patch + 1));
  }

  @Override
  public PatchSurface copy() {
    return new PatchSurface(layout, coefficients.clone());
  }

  @Override
  public SurfaceEvaluator evaluator() {
    return new PatchEvaluator(this);
  }

  @Override
  public Box bounds() {
    return TightBounds.of(this, Progress.NONE);
  }

  /** Returns the box around all coefficients. */
  @Override
  public Box hull() {
    return Box.around(coefficients, 0, coefficients.length / 3);
  }

  /** Returns the box around one patch's coefficients, and so around the patch. */
  @Override
  public Box hull(int patch) {
    return Box.around(
        coefficients, layout.firstCoefficient(patch), layout.firstCoefficient(patch + 1));
  }

  @Override
  public Tessellation tessellate(int[] segments) {
    return new PatchTessellation(this, segments);
  }

  @Override
  public Tessellation tessellateWithin(double chordTolerance) {
    return tessellate(ChordSegments.of(this, chordTolerance));
  }
}
