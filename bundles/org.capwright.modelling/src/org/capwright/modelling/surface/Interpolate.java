package org.capwright.modelling.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.Interpolation;

/** Moves the selected nodes, or all, so that the surface passes through the places they had. */
public final class Interpolate implements Operation {
  public static final String ID = "interpolate";

  /** A miss below this share of the model's size is rounding. */
  private static final double EXACT = 1e-6;

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh before = work.mesh();
    Topology mesh = before.topology();
    int[] nodes =
        IntStream.of(
                work.selection().isEmpty()
                    ? IntStream.range(0, mesh.nodeCount()).toArray()
                    : work.selectionOnBothSides().allNodes(mesh))
            .filter(
                node ->
                    IntStream.of(mesh.nodeCorners(node))
                        .anyMatch(at -> !mesh.isHole(mesh.face(at))))
            .toArray();
    double tolerance = EXACT * Points.reach(before);
    var interpolation = new Interpolation(before, work.buildSurface(), nodes);
    Workpiece moved = work.move(interpolation.solve(tolerance / 10, work.progress().part(0, 0.8)));
    PatchSurface surface = moved.surface().patches().orElseThrow();
    var locator = new SurfaceLocator(surface);
    List<double[]> missed = new ArrayList<>();
    double worst = 0;
    for (int node : nodes) {
      double miss = locator.closest(before.position(node)).orElseThrow().distance();
      worst = Math.max(worst, miss);
      if (miss > tolerance) {
        missed.add(before.position(node));
      }
    }
    return Marks.warn(
        Marks.warn(moved, "The surface misses a node by up to " + Picked.text(work, worst), missed),
        "The nodes are too uneven to pass through: the surface folds",
        Marks.folds(surface, work.progress().part(0.9, 1)));
  }
}
