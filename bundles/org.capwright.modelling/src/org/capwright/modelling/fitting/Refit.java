package org.capwright.modelling.fitting;

import java.util.List;
import java.util.Map;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.support.Region;
import org.capwright.model.Workpiece;
import org.capwright.surfacing.scheme.LiveSurface;

/** A workpiece that has been fitted back to an earlier surface, and how far it still lies off. */
public record Refit(Workpiece work, double deviation) {
  /** A node reaches two layers of faces. */
  private static final int REACH = 2;

  /** A miss below this share of the model's size is rounding. */
  private static final double EXACT = 1e-10;

  /** Moves nodes wherever some changed ones have made the surface stray, unless that is no help. */
  public static Refit near(Workpiece work, int[] changed, PatchSurface earlier, Progress progress) {
    ControlMesh mesh = work.mesh();
    LiveSurface live = work.buildSurface();
    var target = new Offset(earlier, 0, false);
    int[] reached = Region.around(mesh.topology(), changed).grown(REACH).faces();
    List<SurfaceFit.Miss> misses =
        new SurfaceFit(mesh, live, reached, target).misses(progress.part(0, 0.3));
    double before = misses.stream().mapToDouble(SurfaceFit.Miss::distance).max().orElse(0);
    double noticeable = Math.max(EXACT * earlier.hull().diagonal(), 0.01 * before);
    int[] strayed =
        misses.stream()
            .filter(miss -> miss.distance() > noticeable)
            .mapToInt(SurfaceFit.Miss::face)
            .toArray();
    if (strayed.length == 0) {
      return new Refit(work, before);
    }
    var near = new Region(mesh.topology(), strayed);
    var fit = new SurfaceFit(mesh, live, near.grown(REACH).faces(), target);
    Map<Integer, double[]> places = fit.fit(near.nodes(), mesh::position, progress.part(0.3, 0.85));
    double after = fit.worstMiss(progress.part(0.85, 1));
    return after < before ? new Refit(work.moveFitted(places), after) : new Refit(work, before);
  }
}
