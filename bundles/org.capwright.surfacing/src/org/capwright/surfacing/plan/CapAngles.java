package org.capwright.surfacing.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.Seams;
import org.capwright.surfacing.refine.Place;

/** Measures how far the normals of bicubic caps stray. All other smooth seams are exact. */
public final class CapAngles {
  private CapAngles() {}

  /** Returns, for each cap among the given patches, the worst angle at their seams, in degrees. */
  public static Map<Place, Double> of(Plan plan, PatchSurface surface, IntStream patches) {
    Seams seams = plan.seams();
    Map<Integer, Double> bySeam = new HashMap<>();
    Map<Place, Double> worst = new HashMap<>();
    for (int patch : patches.filter(patch -> !plan.placement(patch).isFrame()).toArray()) {
      Place place = Place.of(Objects.requireNonNull(plan.placement(patch).cap()));
      for (int k = 0; k < seams.loopSize(patch); k++) {
        int seam = seams.loopUse(patch, k) / 2;
        if (!seams.isBorder(seam) && !seams.isSharp(seam)) {
          double angle = bySeam.computeIfAbsent(seam, s -> SeamJump.of(surface, s).normalJump());
          worst.put(place, Math.max(angle, worst.getOrDefault(place, 0.0)));
        }
      }
    }
    return worst;
  }
}
