package org.capwright.fit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * Gives a {@link WorkMesh} even triangles on a scan, however fine or thin the scan's own are, after
 * Botsch and Kobbelt, "A remeshing approach to multiresolution modeling" (2004).
 */
final class Resampling {
  private final Scan scan;
  private final TriangleTree outlines;
  private final WorkMesh mesh;

  Resampling(Scan scan, WorkMesh mesh) {
    this.scan = scan;
    this.mesh = mesh;
    ControlMesh dense = scan.mesh().orElseThrow();
    Topology topology = dense.topology();
    outlines =
        Outlines.edges(
            topology,
            dense.positions(),
            corner -> topology.twin(corner) == Topology.NONE || topology.isSharpEdge(corner));
  }

  TriangleTree outlines() {
    return outlines;
  }

  /** Aims at edges of a given {@link Node#span}. */
  void run(double span, int rounds, Progress progress) {
    for (int round = 0; round < rounds; round++) {
      Progress share = progress.part((double) round / rounds, (round + 1.0) / rounds);
      splitLong(1.4 * span, share.part(0, 0));
      while (mergeShort(0.75 * span, 1.5 * span, share.part(0, 0))) {
        share.report(0);
      }
      mesh.makeDelaunay(share.part(0.5, 0.7));
      relax(share.part(0.7, 1));
    }
  }

  /** Slides each node halfway to the mean of its neighbours, along the scan or its outline. */
  private void relax(Progress progress) {
    mesh.updateNormals();
    for (Node node : mesh.nodes()) {
      progress.report(0);
      if (!node.isFixed) {
        double[] goal = WorkMesh.mean(node.isOnOutline() ? node.outline : node.neighbours());
        double[] move = Vectors.minus(goal, node.position);
        move = Vectors.plus(move, -Vectors.dot(move, node.normal), node.normal);
        node.position = Vectors.plus(node.position, 0.5, move);
        project(node);
      }
    }
  }

  /** Puts a node on the scan, unless it lies over a hole. */
  void project(Node node) {
    Optional<TriangleTree.Hit> hit =
        node.isOnOutline()
            ? outlines.nearest(node.position, node.size)
            : scan.triangles()
                .nearestFacing(node.position, node.normal, node.size / 2)
                .filter(found -> !scan.isOnBorder(found));
    hit.ifPresent(found -> node.position = found.point());
  }

  private void splitLong(double longest, Progress progress) {
    var queue = new PriorityQueue<WorkMesh.Edge>(Comparator.reverseOrder());
    for (Node node : mesh.nodes()) {
      progress.report(0);
      node.neighbours().stream()
          .filter(other -> node.number < other.number && node.span(other) > longest)
          .forEach(other -> queue.add(new WorkMesh.Edge(node, other)));
    }
    while (!queue.isEmpty()) {
      progress.report(0);
      WorkMesh.Edge edge = queue.remove();
      Node middle = mesh.split(edge.from(), edge.to());
      middle.neighbours().stream()
          .map(other -> new WorkMesh.Edge(middle, other))
          .filter(half -> half.span() > longest)
          .forEach(queue::add);
    }
  }

  /** Merges each node at most once, so that the mesh thins evenly. Tells whether many did. */
  private boolean mergeShort(double shortest, double longest, Progress progress) {
    var touched = new BitSet();
    List<Node> nodes = mesh.nodes();
    for (Node node : nodes) {
      progress.report(0);
      if (!touched.get(node.number)) {
        node.neighbours().stream()
            .filter(other -> node.span(other) < shortest)
            .sorted(Comparator.comparingDouble(node::distance))
            .filter(other -> staysSound(node, other, longest) && WorkMesh.canMerge(node, other))
            .findFirst()
            .ifPresent(
                into -> {
                  WorkMesh.merge(node, into);
                  touched.set(into.number);
                });
      }
    }
    return touched.cardinality() > nodes.size() / 50;
  }

  private static boolean staysSound(Node node, Node into, double longest) {
    double[] normal = node.areaVector();
    for (Face face : node.faces) {
      if (!face.nodes().contains(into)
          && (into.span(face.after(node, 1)) > longest
              || Vectors.dot(face.with(node, into).areaVector(), normal) < 0
                  && Vectors.dot(face.areaVector(), normal) > 0)) {
        return false;
      }
    }
    return true;
  }
}
