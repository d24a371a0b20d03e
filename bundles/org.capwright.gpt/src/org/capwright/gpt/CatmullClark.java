package org.capwright.gpt;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * One step of subdivision, as {@link Formulas}. Corner c of the old mesh becomes quad c, whose
 * first edge is the first half of that corner's edge. The boundary is a cubic B-spline, which
 * passes through nodes that have one face.
 */
final class CatmullClark {
  final Topology quads;

  /** The point of each new node. */
  final int[] points;

  private final Topology old;
  private final Formulas formulas;

  CatmullClark(Topology old, Formulas formulas) {
    this.old = old;
    this.formulas = formulas;
    var found = new IntList();
    for (int face = 0; face < old.faceCount(); face++) {
      for (int node : old.faceNodes(face)) {
        formulas.add(node, 1.0 / old.faceSize(face));
      }
      found.add(formulas.finish());
    }
    for (int node = 0; node < old.nodeCount(); node++) {
      found.add(nodePoint(node, found));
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
    double weight = twin == Topology.NONE ? 0.5 : 0.25;
    formulas.add(old.node(corner), weight).add(old.endNode(corner), weight);
    if (twin != Topology.NONE) {
      formulas.add(centres.get(old.face(corner)), weight).add(centres.get(old.face(twin)), weight);
    }
    return formulas.finish();
  }

  private int nodePoint(int node, IntList centres) {
    int[] around = old.nodeCorners(node);
    double n = around.length;
    if (n < 2) {
      return node;
    }
    if (old.isBoundaryNode(node)) {
      int last = old.node(old.previous(around[around.length - 1]));
      return formulas.add(node, 0.75).add(old.endNode(around[0]), 0.125).add(last, 0.125).finish();
    }
    for (int corner : around) {
      formulas
          .add(old.endNode(corner), 1 / (n * n))
          .add(centres.get(old.face(corner)), 1 / (n * n));
    }
    return formulas.add(node, (n - 2) / n).finish();
  }
}
