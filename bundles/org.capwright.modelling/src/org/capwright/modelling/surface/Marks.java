package org.capwright.modelling.surface;

import java.util.List;
import java.util.Locale;
import org.capwright.kernel.Defect;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.model.Workpiece;

/** Warnings that name and mark places. */
final class Marks {
  private static final int MOST = 200;

  private Marks() {}

  /** Warns with a sentence that ends in the first of the places, if there are any. */
  static Workpiece warn(Workpiece work, String beginning, List<double[]> places) {
    if (places.isEmpty()) {
      return work;
    }
    double[] at = places.get(0);
    String first = String.format(Locale.ROOT, " at (%.4g, %.4g, %.4g)", at[0], at[1], at[2]);
    return work.warning(
        beginning + first + (places.size() > 1 ? " and elsewhere." : "."),
        places.stream().limit(MOST).toList());
  }

  static List<double[]> folds(PatchSurface surface, Progress progress) {
    SurfaceEvaluator evaluator = surface.evaluator();
    return surface.defects(progress).stream()
        .filter(defect -> defect.kind() == Defect.Kind.FOLD)
        .map(at -> evaluator.evaluate(at.patch(), at.u(), at.v()).position())
        .toList();
  }
}
