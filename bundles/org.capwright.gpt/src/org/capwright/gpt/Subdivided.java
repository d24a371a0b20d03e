package org.capwright.gpt;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.CatmullClark;
import org.capwright.mesh.support.NodeRule;

/**
 * One Catmull–Clark step, as {@link Formulas}. Corner c of the old mesh becomes quad c, whose first
 * edge is the first half of that corner's edge. The boundary is a cubic B-spline, which passes
 * through nodes that have one face.
 */
final class Subdivided {
  final Topology quads;

  /** The point of each new node. */
  final int[] points;

  private final Topology old;
  private final Formulas formulas;

  /** Passes over the sharp marks. */
  Subdivided(Topology control, Formulas formulas) {
    old = control.withSharpness(corner -> 0, node -> 0);
    this.formulas = formulas;
    var found = new IntList();
    for (int face = 0; face < old.faceCount(); face++) {
      found.add(mean(old.faceNodes(face)));
    }
    for (int node = 0; node < old.nodeCount(); node++) {
      found.add(old.nodeCorner(node) == Topology.NONE ? node : nodePoint(node, found));
    }
    int[] middles = new int[old.cornerCount()];
    for (int corner = 0; corner < middles.length; corner++) {
      if (old.edge(corner) == corner) {
        middles[corner] = found.size();
        found.add(edgePoint(corner, found));
      }
      middles[corner] = middles[old.edge(corner)];
    }
    List<int[]> faces = new ArrayList<>();
    for (int corner = 0; corner < middles.length; corner++) {
      int node = old.faceCount() + old.node(corner);
      faces.add(new int[] {node, middles[corner], old.face(corner), middles[old.previous(corner)]});
    }
    points = found.toArray();
    quads = Topology.of(points.length, faces);
  }

  private int edgePoint(int corner, IntList centres) {
    int twin = old.twin(corner);
    int start = old.node(corner);
    int end = old.endNode(corner);
    return twin == Topology.NONE
        ? mean(start, end)
        : mean(start, end, centres.get(old.face(corner)), centres.get(old.face(twin)));
  }

  private int nodePoint(int node, IntList centres) {
    int[] around = old.nodeCorners(node);
    var inputs = new IntList();
    inputs.add(node);
    for (int corner : around) {
      inputs.addAll(old.endNode(corner), centres.get(old.face(corner)));
    }
    return switch (NodeRule.of(old, node, around)) {
      case SMOOTH, DART -> formulas.apply(CatmullClark.smoothNode(around.length), inputs.toArray());
      case CREASE -> formulas.apply(CatmullClark.CREASE_NODE, CatmullClark.alongCrease(old, node));
      case CORNER, CONE -> node;
    };
  }

  private int mean(int... inputs) {
    return formulas.apply(CatmullClark.mean(inputs.length), inputs);
  }
}
