package org.capwright.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.PointMerger;

/** Faces that lie side by side without sharing their nodes. */
public final class LooseFaces {
  /** Covers the rounding of single precision and of six printed digits. */
  private static final double SAME_PLACE_OF_SIZE = 1e-5;

  private static final int SMALLEST_HEAP = 4;

  private LooseFaces() {}

  /**
   * Merges the nodes that lie within a distance, mends the result and keeps sharpness and holes.
   *
   * @throws MeshException if the faces then have no one sensible reading
   */
  public static MendedMesh weld(ControlMesh control, double distance) {
    Topology mesh = control.topology();
    var merger = new PointMerger(distance);
    int[] merged = IntStream.range(0, mesh.nodeCount()).map(n -> add(merger, control, n)).toArray();
    int[] starts = new int[mesh.faceCount() + 1];
    Arrays.setAll(starts, f -> f < mesh.faceCount() ? mesh.faceCorner(f) : mesh.cornerCount());
    int[] nodes = IntStream.range(0, mesh.cornerCount()).map(c -> merged[mesh.node(c)]).toArray();
    MendedMesh mended = MendedMesh.of(merger.points(), starts, nodes);
    Topology welded = mended.mesh().topology();
    double[] edges = new double[welded.cornerCount()];
    double[] corners = new double[welded.nodeCount()];
    for (int corner = 0; corner < nodes.length; corner++) {
      double ofEdge = mesh.edgeSharpness(corner);
      double ofNode = mesh.nodeSharpness(mesh.node(corner));
      if (ofEdge + ofNode > 0) {
        IntStream.of(mended.cornersBetween(nodes[corner], nodes[mesh.next(corner)]))
            .forEach(at -> edges[at] = Math.max(edges[at], ofEdge));
        mended.nodesAt(nodes[corner]).forEach(at -> corners[at] = Math.max(corners[at], ofNode));
      }
    }
    return mended.withSharpness(at -> edges[at], at -> corners[at]).withHoles(mesh.holes());
  }

  /** Returns a line for the user if the mesh looks as if it should be welded. */
  public static Optional<String> advice(ControlMesh control) {
    Topology mesh = control.topology();
    double size = Box.around(control.positions(), 0, mesh.nodeCount()).diagonal();
    int exponent = (int) Math.floor(StrictMath.log10(Math.max(SAME_PLACE_OF_SIZE * size, 1e-300)));
    String distance = "1e" + exponent;
    long pairs = coincidingEdges(control, Double.parseDouble(distance));
    if (pairs > 0) {
      return Optional.of(
          "faces touch without being joined along "
              + (pairs == 1 ? "1 edge" : pairs + " edges")
              + ", so the surface is not smooth there; to join them, weld the nodes within "
              + distance
              + " (--weld "
              + distance
              + ")");
    }
    long alone = IntStream.range(0, mesh.faceCount()).filter(face -> isAlone(mesh, face)).count();
    return alone < SMALLEST_HEAP || 2 * alone < mesh.faceCount()
        ? Optional.empty()
        : Optional.of(
            alone
                + " faces share no edge with another; to join them across their gaps,"
                + " weld the nodes by distance (--weld DISTANCE)");
  }

  /** Counts the edges that welding would give exactly two faces, and that now have one each. */
  private static long coincidingEdges(ControlMesh control, double distance) {
    Topology mesh = control.topology();
    var merger = new PointMerger(distance);
    Map<Long, Integer> uses = new HashMap<>();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.twin(corner) == Topology.NONE) {
        int from = add(merger, control, mesh.node(corner));
        int to = add(merger, control, mesh.endNode(corner));
        if (from != to) {
          uses.merge(Polygons.edgeKey(from, to), 1, Integer::sum);
        }
      }
    }
    return uses.values().stream().filter(count -> count == 2).count();
  }

  private static boolean isAlone(Topology mesh, int face) {
    int first = mesh.faceCorner(face);
    return IntStream.range(first, first + mesh.faceSize(face))
        .allMatch(corner -> mesh.twin(corner) == Topology.NONE);
  }

  private static int add(PointMerger merger, ControlMesh mesh, int node) {
    return merger.add(mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
  }
}
