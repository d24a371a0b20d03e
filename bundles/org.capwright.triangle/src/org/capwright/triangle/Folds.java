package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;

/** Samples each patch for a normal that is missing, or that opposes the patch's mean normal. */
final class Folds {
  private static final int INTERVALS = 5;

  private record Sample(double u, double v, double[] normal, boolean degenerate) {}

  private Folds() {}

  static List<Defect> of(TriangleSurface surface, Progress progress) {
    SurfaceEvaluator evaluator = surface.evaluator();
    var defects = new ArrayList<Defect>();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      inPatch(evaluator, surface.disk.triangles(), patch).ifPresent(defects::add);
      if (patch % 256 == 0) {
        progress.report((double) patch / surface.patchCount());
      }
    }
    return defects;
  }

  /** At a node of the border, too few splines may meet to span a plane: that is no fault. */
  private static boolean isBorderNode(Topology mesh, int patch, int i, int j) {
    int corner = 3 * patch + (i + 2 * j) / INTERVALS;
    return i % INTERVALS == 0 && j % INTERVALS == 0 && mesh.isBoundaryNode(mesh.node(corner));
  }

  private static Optional<Defect> inPatch(SurfaceEvaluator evaluator, Topology mesh, int patch) {
    var samples = new ArrayList<Sample>();
    double[] mean = new double[3];
    for (int i = 0; i <= INTERVALS; i++) {
      for (int j = 0; i + j <= INTERVALS; j++) {
        double u = (double) i / INTERVALS;
        double v = (double) j / INTERVALS;
        SurfacePoint point = evaluator.evaluate(patch, u, v);
        if (!isBorderNode(mesh, patch, i, j)) {
          samples.add(new Sample(u, v, point.normal(), point.isDegenerate()));
        }
        Arrays.setAll(mean, axis -> mean[axis] + point.normal(axis));
      }
    }
    Optional<Defect> found = Optional.empty();
    for (Sample sample : samples) {
      if (sample.degenerate) {
        found = Optional.of(new Defect(Defect.Kind.DEGENERATE, patch, sample.u, sample.v));
      } else if (Vectors.dot(sample.normal, mean) < 0) {
        return Optional.of(new Defect(Defect.Kind.FOLD, patch, sample.u, sample.v));
      }
    }
    return found;
  }
}
