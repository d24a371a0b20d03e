package org.capwright.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.support.Vectors;
import org.capwright.surfacing.scheme.Content;

/** Decides whether a spline goes into a CAD file as one NURBS face. */
final class OneFace {
  private OneFace() {}

  /**
   * Returns the face, even if it is closed or has creases.
   *
   * @throws InputException if there is none
   */
  static BSplineSurface required(Content content) {
    return content
        .asNurbs(Integer.MAX_VALUE)
        .orElseThrow(() -> new InputException("only a T-spline can be written as one face"));
  }

  /**
   * Returns the face if it is no heavier than the patches, and one that all CAD kernels take: many
   * split a face that is closed or has a kink.
   */
  static Optional<BSplineSurface> ifHarmless(Content content, PatchSurface patches) {
    try {
      return content
          .asNurbs(patches.layout().firstCoefficient(patches.patchCount()))
          .filter(face -> isSmooth(face.u()) && isSmooth(face.v()) && isOpen(face));
    } catch (InputException noRectangle) {
      return Optional.empty();
    }
  }

  private static boolean isSmooth(KnotVector basis) {
    return Arrays.stream(basis.breaks())
        .filter(knot -> knot > basis.start() && knot < basis.end())
        .allMatch(knot -> basis.multiplicity(knot) < basis.degree());
  }

  /** A face that closes on itself or has a pole has two corners in one place. */
  private static boolean isOpen(BSplineSurface face) {
    double slack = 1e-9 * Box.around(face.points(), 0, face.points().length / 3).diagonal();
    double[] u = {face.u().start(), face.u().end()};
    double[] v = {face.v().start(), face.v().end()};
    double[][] corners = new double[4][];
    Arrays.setAll(corners, k -> face.position(u[(k + 1) / 2 % 2], v[k / 2]));
    return IntStream.range(0, 4)
        .allMatch(k -> Vectors.distance(corners[k], corners[(k + 1) % 4]) > slack);
  }
}
