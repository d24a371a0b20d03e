package org.capwright.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.TriangularSurface;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * The surface that the user has, as patches.
 *
 * @param exported the patches that an export of it writes
 * @param slack how far the patches may be from it: by a fit, or by gaps that sewing closes
 * @param warnings what its scheme and the fit have to say of it
 */
record Original(
    Surface surface,
    PatchSurface patches,
    PatchSurface exported,
    double slack,
    List<String> warnings) {
  /** Takes the surface's own patches, or fits some within a distance. */
  static Original of(LiveSurface built, double distance, Progress progress) {
    Surface surface = built.surface();
    Optional<PatchSurface> own = surface.patches();
    if (own.isPresent()) {
      requirePositiveWeights(own.get().layout());
      return new Original(
          surface, own.get(), own.get(), own.get().layout().tolerance(), built.warnings());
    }
    TriangularSurface.Fit usual = surface.fit(OptionalDouble.empty(), progress.part(0, 0.5));
    TriangularSurface.Fit near = surface.fit(OptionalDouble.of(distance), progress.part(0.5, 1));
    List<String> warnings = new ArrayList<>(built.warnings());
    if (near.roundsCreases()) {
      warnings.add("The patches that were fitted to the original round its creases.");
    }
    return new Original(surface, near.patches(), usual.patches(), near.tolerance(), warnings);
  }

  boolean isFitted() {
    return surface.patches().isEmpty();
  }

  private static void requirePositiveWeights(PatchLayout layout) {
    for (int patch = 0; patch < layout.patchCount(); patch++) {
      double[] weights = layout.weights(patch);
      if (weights != null && DoubleStream.of(weights).anyMatch(weight -> weight <= 0)) {
        throw new InputException(
            "Patch %s, made by %s, has weights that vanish; choose another construction to simplify it"
                .formatted(layout.name(patch), layout.construction(patch)));
      }
    }
  }
}
