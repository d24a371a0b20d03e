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
    TriangularSurface.Fit near = surface.fit(OptionalDouble.of(distance), progress.part(0, 0.5));
    PatchSurface exported = exported(surface, progress.part(0.5, 1)).orElse(near.patches());
    List<String> warnings = new ArrayList<>(built.warnings());
    if (near.roundsCreases()) {
      warnings.add("The patches that were fitted to the original round its creases.");
    }
    return new Original(surface, near.patches(), exported, near.tolerance(), warnings);
  }

  boolean isFitted() {
    return surface.patches().isEmpty();
  }

  /** A surface may be too rough for the tolerance of an export, and yet not for a wider one. */
  private static Optional<PatchSurface> exported(Surface surface, Progress progress) {
    try {
      return Optional.of(surface.fit(OptionalDouble.empty(), progress).patches());
    } catch (InputException e) {
      return Optional.empty();
    }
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
