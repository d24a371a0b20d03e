package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * The fairness term. It resists bending the cage away from the shape that it had, so a node that
 * the scan says little about follows its neighbours, and none slides past another.
 */
final class Stiffness {
  private static final double STRETCH = 0.1;
  private static final double SLIDE = 5;

  private final ControlMesh cage;
  private final double[] rest;
  private final List<SparseRow> rows = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final double[] factors;

  private record Term(int node, double weight) {}

  Stiffness(ControlMesh cage) {
    this.cage = cage;
    rest = cage.positions();
    Topology mesh = cage.topology();
    factors = new double[mesh.nodeCount()];
    Arrays.fill(factors, 1);
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int[] along = Outlines.neighbours(mesh, node);
      int[] around = IntStream.of(mesh.nodeCorners(node)).map(mesh::endNode).toArray();
      if (around.length > 0 && !Outlines.isCageCorner(mesh, node)) {
        add(node, along.length == 2 ? along : around, 1);
      }
    }
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.edge(corner) == corner) {
        add(mesh.node(corner), new int[] {mesh.endNode(corner)}, STRETCH / 2);
        add(mesh.endNode(corner), new int[] {mesh.node(corner)}, STRETCH / 2);
      }
    }
  }

  List<SparseRow> rows() {
    return rows;
  }

  /** Makes the cage stiffer at a face, where the surface has folded. */
  void stiffen(int face, double factor) {
    for (int node : cage.topology().faceNodes(face)) {
      factors[node] *= factor;
    }
  }

  /** Returns a pull for each row. */
  List<Pull> pulls(double[] positions, double weight) {
    double[][] normals = normals(cage.withPositions(positions));
    // To grow or shrink as a whole is not to bend.
    double scale = edgeSum(cage.withPositions(positions)) / edgeSum(cage);
    List<Pull> pulls = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      Term term = terms.get(k);
      var pull = new Pull();
      double[] gap =
          Vectors.minus(
              Vectors.times(scale, rows.get(k).apply(rest)), rows.get(k).apply(positions));
      double own = weight * term.weight * factors[term.node];
      pull.toPlane(gap, normals[term.node], own);
      pull.toLine(gap, normals[term.node], SLIDE * own);
      pulls.add(pull);
    }
    return pulls;
  }

  private static double edgeSum(ControlMesh cage) {
    Topology mesh = cage.topology();
    return IntStream.range(0, mesh.cornerCount())
        .mapToDouble(
            at -> Vectors.distance(cage.position(mesh.node(at)), cage.position(mesh.endNode(at))))
        .sum();
  }

  private static double[][] normals(ControlMesh cage) {
    Topology mesh = cage.topology();
    double[][] normals = new double[mesh.nodeCount()][];
    for (int node = 0; node < normals.length; node++) {
      double[] sum = new double[3];
      for (int corner : mesh.nodeCorners(node)) {
        double[] out = Vectors.minus(cage.position(mesh.endNode(corner)), cage.position(node));
        double[] back =
            Vectors.minus(cage.position(mesh.node(mesh.previous(corner))), cage.position(node));
        sum = Vectors.plus(sum, 1, Vectors.cross(out, back));
      }
      normals[node] = Vectors.unit(sum);
    }
    return normals;
  }

  /** Adds the row of the vector from the mean of some nodes to another. */
  private void add(int node, int[] others, double weight) {
    int[] nodes = IntStream.concat(IntStream.of(node), IntStream.of(others)).sorted().toArray();
    double[] weights =
        IntStream.of(nodes).mapToDouble(at -> at == node ? 1 : -1.0 / others.length).toArray();
    rows.add(new SparseRow(nodes, weights));
    terms.add(new Term(node, weight));
  }
}
