package org.capwright.modelling.fitting;

import java.util.Map;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.support.Region;
import org.capwright.model.Workpiece;

/** A workpiece that has been fitted back to an earlier surface, and how far it still lies off. */
public record Refit(Workpiece work, double deviation) {
  /** A node reaches two layers of faces. */
  private static final int REACH = 2;

  /** Moves the nodes at and next to some changed ones, unless that does not help. */
  public static Refit near(Workpiece work, int[] changed, PatchSurface earlier, Progress progress) {
    ControlMesh mesh = work.mesh();
    Region near = Region.around(mesh.topology(), changed).grown(1);
    var fit =
        new SurfaceFit(
            mesh, work.buildSurface(), near.grown(REACH).faces(), new Offset(earlier, 0, false));
    double before = fit.worstMiss(progress.part(0, 0.15));
    if (before <= 1e-12 * earlier.hull().diagonal()) {
      return new Refit(work, before);
    }
    Map<Integer, double[]> places =
        fit.fit(near.nodes(), mesh::position, progress.part(0.15, 0.85));
    double after = fit.worstMiss(progress.part(0.85, 1));
    return after < before ? new Refit(work.move(places), after) : new Refit(work, before);
  }
}
