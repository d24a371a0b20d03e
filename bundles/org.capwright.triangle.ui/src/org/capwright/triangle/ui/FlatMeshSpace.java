package org.capwright.triangle.ui;

import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.triangle.TriangleSpline;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.parameters.Diagram;
import org.capwright.ui.parameters.Ink;
import org.capwright.ui.parameters.ParameterSpace;
import org.capwright.ui.parameters.Pointer;
import org.capwright.ui.support.Texts;

/**
 * Shows the flattened mesh with its sharp edges, and the faces that the selected nodes influence.
 */
public final class FlatMeshSpace implements ParameterSpace {
  @Override
  public double[] bounds(Document document) {
    return new double[] {0, 0, 1, 1};
  }

  @Override
  public String hint(String tool) {
    return Texts.get("FlatMeshSpace.hint");
  }

  @Override
  public void paint(DocumentSelection selection, Diagram diagram) {
    if (!(selection.document().state().content() instanceof TriangleSpline spline)) {
      return;
    }
    Topology mesh = spline.mesh().orElseThrow().topology();
    double[] knots = spline.knots();
    MeshSelection selected = selection.elements();
    influenced(selection).forEach(face -> diagram.fill(corners(mesh, knots, face), Ink.ACCENT));
    for (int face : selected.faces()) {
      diagram.fill(corners(mesh, knots, face), Ink.SELECTED);
    }
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.edge(corner) == corner) {
        edge(diagram, mesh, knots, corner, mesh.isSharpEdge(corner) ? Ink.ACCENT : Ink.MESH);
      }
    }
    for (int corner : selected.edges()) {
      edge(diagram, mesh, knots, corner, Ink.SELECTED);
    }
    for (int node : selected.nodes()) {
      diagram.dot(knots[2 * node], knots[2 * node + 1], Ink.SELECTED);
    }
  }

  @Override
  public MeshSelection click(DocumentSelection selection, Pointer pointer, String tool) {
    MeshSelection kept = pointer.adding() ? selection.elements() : MeshSelection.EMPTY;
    if (!(selection.document().state().content() instanceof TriangleSpline spline)) {
      return kept;
    }
    Topology mesh = spline.mesh().orElseThrow().topology();
    double[] knots = spline.knots();
    MeshSelection hit = MeshSelection.EMPTY;
    double nearest = pointer.reach();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      double distance =
          Math.hypot(knots[2 * node] - pointer.x(), knots[2 * node + 1] - pointer.y());
      if (distance < nearest && mesh.nodeCorner(node) != Topology.NONE) {
        nearest = distance;
        hit = MeshSelection.ofNodes(node);
      }
    }
    return kept.with(hit);
  }

  private static IntStream influenced(DocumentSelection selection) {
    Optional<LiveSurface> live = selection.document().surface().current();
    if (live.isPresent()) {
      return IntStream.of(selection.elements().nodes())
          .flatMap(node -> IntStream.of(live.get().patchesOf(node)))
          .map(live.get().surface()::face)
          .distinct();
    }
    return IntStream.empty();
  }

  private static double[] corners(Topology mesh, double[] knots, int face) {
    return IntStream.of(mesh.faceNodes(face))
        .flatMap(node -> IntStream.of(2 * node, 2 * node + 1))
        .mapToDouble(at -> knots[at])
        .toArray();
  }

  private static void edge(Diagram diagram, Topology mesh, double[] knots, int corner, Ink ink) {
    int from = 2 * mesh.node(corner);
    int to = 2 * mesh.endNode(corner);
    diagram.line(knots[from], knots[from + 1], knots[to], knots[to + 1], ink);
  }
}
