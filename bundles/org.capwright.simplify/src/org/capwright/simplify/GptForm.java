package org.capwright.simplify;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.capwright.gpt.GptMesh;
import org.capwright.gpt.GptSpline;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceParts;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.Content;

/** Tells whether {@link Simplification} would start from the very surface that a document has. */
final class GptForm {
  private static final double ROUNDING = 1e-13;

  /** A larger angle at a seam, in degrees, is a crease, which a GPT-spline would round. */
  private static final double SMOOTH = 0.01;

  private GptForm() {}

  /** Returns what to hand to it, if so. */
  static Optional<Object> of(Content content, Optional<Object> imported, PatchSurface surface) {
    if (content instanceof GptMesh || content instanceof GptSpline) {
      return Optional.of(content);
    }
    if (imported.isPresent() && imported.get() instanceof BSplineModel model) {
      return imported.filter(any -> areSmoothSheets(model, surface));
    }
    return content.controlMesh().filter(mesh -> hasSurface(mesh, surface)).map(Object.class::cast);
  }

  /** It takes each B-spline by itself, so none may be sewn to another, to itself or to a pole. */
  private static boolean areSmoothSheets(BSplineModel model, PatchSurface surface) {
    int outline =
        model.surfaces().stream()
            .mapToInt(each -> 2 * (each.u().breaks().length + each.v().breaks().length - 2))
            .sum();
    SeamQuality quality = SeamQuality.of(surface);
    return SurfaceParts.of(surface).count() == model.surfaces().size()
        && quality.borderCount() == outline
        && quality.creaseCount() == 0
        && quality.worst().normalJump() < SMOOTH;
  }

  /** On a regular grid without creases, the schemes agree. */
  private static boolean hasSurface(ControlMesh mesh, PatchSurface surface) {
    Topology topology = mesh.topology();
    PatchLayout layout = surface.layout();
    if (surface.patchCount() != topology.faceCount()
        || !IntStream.range(0, topology.faceCount()).allMatch(face -> isBicubic(layout, face))) {
      return false;
    }
    try {
      PatchSurface own = GptMesh.of(mesh).toSpline(Progress.NONE).surface();
      double rounding = ROUNDING * surface.hull().largestCoordinate();
      return own.patchCount() == surface.patchCount()
          && IntStream.range(0, own.patchCount())
              .allMatch(
                  patch -> areSame(own.coefficients(patch), surface.coefficients(patch), rounding));
    } catch (InputException unfitForThatScheme) {
      return false;
    }
  }

  private static boolean isBicubic(PatchLayout layout, int patch) {
    return layout.degreeU(patch) == 3
        && layout.degreeV(patch) == 3
        && layout.weights(patch) == null;
  }

  /** Compares two nets in each of the four ways that one can be turned. */
  private static boolean areSame(double[] first, double[] second, double rounding) {
    IntBinaryOperator turned =
        (side, k) -> 3 * Seams.coefficient(3, 3, side, k / 12, k / 3 % 4) + k % 3;
    return first.length == second.length
        && IntStream.range(0, 4)
            .anyMatch(
                side ->
                    IntStream.range(0, first.length)
                        .allMatch(
                            k ->
                                Math.abs(first[k] - second[turned.applyAsInt(side, k)])
                                    <= rounding));
  }
}
