package org.capwright.tspline;

import java.util.Arrays;
import java.util.BitSet;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Lazy;
import org.capwright.kernel.support.SizedLayout;
import org.eclipse.jdt.annotation.Nullable;

/** The patches of a T-spline, one for each element of its extraction. */
final class ElementLayout extends SizedLayout {
  /** Refinement leaves the weights of a polynomial patch at 1 but for rounding. */
  private static final double ROUNDING = 1e-14;

  private final Basis basis;
  private final Extraction extraction;
  private final double[] sums;
  private final BitSet rational = new BitSet();
  private final Lazy<Seams> seams;
  private volatile BitSet collapsed = new BitSet();

  ElementLayout(TSpline spline, Extraction extraction) {
    super(
        extraction.elements().size(),
        patch -> spline.degree(Direction.S),
        patch -> spline.degree(Direction.T));
    this.extraction = extraction;
    basis = spline.basis();
    seams = new Lazy<>(() -> ElementSeams.of(basis.mesh, extraction, collapsed));
    sums = new double[firstCoefficient(patchCount())];
    for (int patch = 0; patch < patchCount(); patch++) {
      Extraction.Element element = extraction.elements().get(patch);
      for (int function = 0; function < element.points.length; function++) {
        double weight = spline.points().get(element.points[function]).weight();
        int at = firstCoefficient(patch);
        for (double inS : element.rowsS[function]) {
          for (double inT : element.rowsT[function]) {
            sums[at++] += weight * inS * inT;
          }
        }
      }
      classify(patch);
    }
  }

  /** Returns the denominator's Bernstein coefficient that goes with a coefficient. */
  double weight(int coefficient) {
    return sums[coefficient];
  }

  /** Takes the sides, four for each patch, that are points. Comes before any use of the seams. */
  void setCollapsed(BitSet sides) {
    collapsed = sides;
  }

  private void classify(int patch) {
    double first = sums[firstCoefficient(patch)];
    for (int at = firstCoefficient(patch); at < firstCoefficient(patch + 1); at++) {
      if (!(sums[at] > 0)) {
        throw new InputException(
            "the blending functions leave part of "
                + basis.mesh.describe(knotFace(patch))
                + " uncovered; extend a T-junction there");
      }
      if (Math.abs(sums[at] - first) > ROUNDING * first) {
        rational.set(patch);
      }
    }
  }

  private int knotFace(int patch) {
    return extraction.elements().get(patch).face;
  }

  @Override
  public String name(int patch) {
    int face = knotFace(patch);
    int first = extraction.firstElement(face);
    return "f"
        + (face + 1)
        + (extraction.firstElement(face + 1) == first + 1 ? "" : "-" + (patch - first + 1));
  }

  @Override
  public String construction(int patch) {
    return TSplineScheme.ID;
  }

  @Override
  public int face(int patch) {
    return basis.cage().polygonAt(knotFace(patch));
  }

  @Override
  public Seams seams() {
    return seams.get();
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return rational.get(patch)
        ? Arrays.copyOfRange(sums, firstCoefficient(patch), firstCoefficient(patch + 1))
        : null;
  }
}
