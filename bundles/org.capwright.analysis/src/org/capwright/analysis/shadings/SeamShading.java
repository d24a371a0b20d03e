package org.capwright.analysis.shadings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** Colours each seam by the continuity that it is measured to have. */
public final class SeamShading implements Shading {
  private static final double GAP_SHARE_OF_SIZE = 1e-9;
  private static final double EXACT_ANGLE = 1e-4;
  private static final double EXACT_CURVATURE = 1e-6;

  private enum Kind {
    G2("G2", 0x2fae52),
    G1("G1", 0x2458e6),
    NEARLY_G1("G1 within tolerance", 0xf2a900),
    KINK("G0, a kink", 0xe3301f),
    GAP("Gap", 0x9a1fd6),
    CREASE("Crease", 0xe45fb0),
    BORDER("Border", 0x27303b);

    final Swatch swatch;

    Kind(String label, int rgb) {
      swatch = new Swatch(label, rgb);
    }
  }

  @Override
  public Colouring colouring(Specimen specimen, Values values) {
    PatchSurface surface =
        specimen
            .surface()
            .patches()
            .orElseThrow(
                () ->
                    new InputException(
                        "This kind of spline has no patches, and so no seams to colour"));
    SeamQuality quality = SeamQuality.of(surface, specimen.progress().part(0, 0.4));
    Fairness fairness = Fairness.of(surface, specimen.progress().part(0.4, 1));
    Seams seams = surface.seams();
    double gap = GAP_SHARE_OF_SIZE * Scales.size(specimen);
    double tolerance = specimen.state().options().angleTolerance();
    List<Kind> kinds = new ArrayList<>();
    for (int seam = 0; seam < seams.count(); seam++) {
      SeamJump jump = quality.jump(seam);
      if (seams.isBorder(seam)) {
        kinds.add(Kind.BORDER);
      } else if (jump.gap() > gap) {
        kinds.add(Kind.GAP);
      } else if (seams.isSharp(seam)) {
        kinds.add(Kind.CREASE);
      } else if (jump.normalJump() > EXACT_ANGLE) {
        kinds.add(jump.normalJump() > tolerance ? Kind.KINK : Kind.NEARLY_G1);
      } else {
        kinds.add(fairness.jump(seam) > EXACT_CURVATURE ? Kind.G1 : Kind.G2);
      }
    }
    List<Kind> present =
        IntStream.range(0, seams.count())
            .filter(seam -> !seams.isPole(seam))
            .mapToObj(kinds::get)
            .distinct()
            .sorted()
            .toList();
    return new SeamMap(
        "Seam continuity",
        present.stream().map(kind -> kind.swatch).toList(),
        seam -> seams.isPole(seam) ? -1 : present.indexOf(kinds.get(seam)));
  }
}
