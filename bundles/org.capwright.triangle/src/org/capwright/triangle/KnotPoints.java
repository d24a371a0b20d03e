package org.capwright.triangle;

import java.util.Arrays;
import org.capwright.kernel.Location;
import org.capwright.kernel.SurfaceEvaluator;

/** A surface as a function over its flattened mesh. For one thread. */
final class KnotPoints {
  /** An evaluator takes long to change its face, so neighbouring faces have their own. */
  private static final int EVALUATORS = 1021;

  private final FaceFinder finder;
  private final SurfaceEvaluator[] evaluators;

  KnotPoints(TriangleSurface surface) {
    finder = new FaceFinder(surface.knots());
    evaluators = new SurfaceEvaluator[Math.min(EVALUATORS, surface.patchCount())];
    Arrays.setAll(evaluators, any -> surface.evaluator());
  }

  /** Returns the point at s and t. */
  double[] at(double[] place) {
    Location at = finder.find(place[0], place[1]);
    return evaluators[at.patch() % evaluators.length]
        .evaluate(at.patch(), at.u(), at.v())
        .position();
  }
}
