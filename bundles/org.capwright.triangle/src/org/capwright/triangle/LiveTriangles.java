package org.capwright.triangle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.LiveSurface;

/** A triangle spline's surface that follows its nodes, and what the user should know about it. */
final class LiveTriangles implements LiveSurface {
  private final TriangleSurface surface;
  private final List<String> warnings = new ArrayList<>();

  LiveTriangles(TriangleSpline spline, Progress progress) {
    surface = spline.surface(progress);
    Topology mesh = spline.mesh().orElseThrow().topology();
    spline
        .openFace()
        .ifPresent(
            face ->
                warnings.add(
                    "the mesh is closed, so face " + (face + 1) + " is left out to open it"));
    long polygons = IntStream.range(0, mesh.faceCount()).filter(f -> mesh.faceSize(f) > 3).count();
    if (polygons > 0) {
      warnings.add(
          "faces with more than three sides are split into triangles ("
              + polygons
              + " of "
              + mesh.faceCount()
              + ")");
    }
    if (spline.creases() == Creases.PAPER && !mesh.sharpNodes().isEmpty()) {
      warnings.add("nodes marked as sharp corners have no effect with the paper's creases");
    } else if (mesh.sharpNodes().stream().anyMatch(this::isOffChains)) {
      warnings.add("a triangle spline has sharp corners only along a crease or the border");
    }
    if (mesh.hasSoftCreases()) {
      warnings.add("a triangle spline takes soft creases as smooth; the GT scheme keeps them");
    }
    if (!mesh.holes().isEmpty()) {
      warnings.add("a triangle spline covers faces marked as holes; the GT scheme leaves them out");
    }
    warnOfCollinearKnots();
  }

  @Override
  public Surface surface() {
    return surface;
  }

  @Override
  public int[] move(int[] nodes, double[] positions) {
    surface.nodes.move(nodes, positions);
    var changed = new IntList();
    for (int node : nodes) {
      changed.addAll(surface.basis.facesOf(node));
    }
    return changed.distinct();
  }

  @Override
  public int[] patchesOf(int node) {
    return surface.basis.facesOf(node).clone();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private boolean isOffChains(int node) {
    Topology disk = surface.disk.triangles();
    return !disk.isBoundaryNode(node)
        && IntStream.of(disk.nodeCorners(node)).filter(disk::isSharpEdge).count() < 2;
  }

  private void warnOfCollinearKnots() {
    BitSet nodes = CollinearKnots.of(surface.disk, surface.basis);
    if (!nodes.isEmpty()) {
      int more = nodes.cardinality() - 1;
      warnings.add(
          "knots are collinear at node "
              + (nodes.nextSetBit(0) + 1)
              + (more > 0 ? " and " + more + " more" : "")
              + (surface.basis.degree == 2
                  ? ", so the surface may have kinks there; degree 3 has none"
                  : ", so the surface is C1 there, not C2"));
    }
  }
}
