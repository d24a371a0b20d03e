package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;

/**
 * The fairness term. It resists bending the cage away from the shape that it had, so a node that
 * the scan says little about follows its neighbours, and none slides past another.
 */
final class Stiffness {
  private static final double STRETCH = 0.1;
  private static final double SLIDE = 5;
  private static final double LEAST_EVENNESS = 2e-3;
  private static final double FLATTENING = 0.1;
  private static final double MOST_CROWDING = 10;

  private final ControlMesh cage;
  private final List<SparseRow> rows = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final double[] evenness;
  private final boolean spacesEvenly;
  private final double[] rest;

  private record Term(int node, double weight) {}

  /**
   * Takes the shape to keep.
   *
   * @param spacesEvenly whether to give up its spacing. Fit after fit, nodes would else slide ever
   *     closer, until faces are slivers that fold
   */
  Stiffness(ControlMesh cage, boolean spacesEvenly) {
    this.spacesEvenly = spacesEvenly;
    this.cage = cage;
    rest = cage.positions();
    Topology mesh = cage.topology();
    evenness = new double[mesh.nodeCount()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int[] along = line(mesh, node);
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

  /** Draws the nodes of some faces to an even spacing, more firmly each time. */
  void evenOut(int[] faces) {
    IntStream.of(faces)
        .flatMap(face -> IntStream.of(cage.topology().faceNodes(face)))
        .distinct()
        .forEach(node -> evenness[node] = Math.max(LEAST_EVENNESS, 4 * evenness[node]));
  }

  /** Returns a pull for each row. The damping resists any further change of shape. */
  List<Pull> pulls(double[] positions, double weight, double damping) {
    ControlMesh moved = cage.withPositions(positions);
    double[][] normals = new double[evenness.length][];
    Arrays.setAll(normals, node -> normal(moved, node));
    // To grow or shrink as a whole is not to bend.
    double scale = edgeSum(moved) / edgeSum(cage);
    double[] crowding = crowding(moved);
    List<Pull> pulls = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      Term term = terms.get(k);
      var pull = new Pull();
      double[] gap =
          Vectors.minus(
              Vectors.times(scale, rows.get(k).apply(rest)), rows.get(k).apply(positions));
      double own = weight * term.weight;
      pull.toPlane(gap, normals[term.node], own);
      double[] slide =
          spacesEvenly && term.weight == 1 ? Vectors.times(-1, rows.get(k).apply(positions)) : gap;
      pull.toLine(
          slide, normals[term.node], SLIDE * own * (spacesEvenly ? crowding[term.node] : 1));
      pull.hold(damping * term.weight);
      if (term.weight == 1) {
        // The shape that the cage had may be folded too, so this pulls to an even spacing.
        double[] toMean = Vectors.times(-1, rows.get(k).apply(positions));
        pull.toLine(toMean, normals[term.node], evenness[term.node]);
        pull.toPlane(toMean, normals[term.node], FLATTENING * evenness[term.node]);
      }
      pulls.add(pull);
    }
    return pulls;
  }

  /** Returns a node's neighbours along its outline or, for a T-junction, along its T-gon's side. */
  private static int[] line(Topology mesh, int node) {
    int[] along = Outlines.neighbours(mesh, node);
    for (int corner : mesh.nodeCorners(node)) {
      if (along.length == 0
          && mesh.valence(node) == 3
          && TGon.of(mesh, mesh.face(corner)).isPresent()) {
        return new int[] {mesh.endNode(corner), mesh.node(mesh.previous(corner))};
      }
    }
    return along;
  }

  /** Returns the square of how much shorter each node's edges are than the usual, or else 1. */
  private static double[] crowding(ControlMesh cage) {
    Topology mesh = cage.topology();
    double usual = edgeSum(cage) / mesh.cornerCount();
    double[] crowding = new double[mesh.nodeCount()];
    for (int at = 0; at < mesh.cornerCount(); at++) {
      double length =
          Vectors.distance(cage.position(mesh.node(at)), cage.position(mesh.endNode(at)));
      double ratio = Math.max(1, Math.min(MOST_CROWDING, usual / length));
      crowding[mesh.node(at)] = Math.max(crowding[mesh.node(at)], ratio * ratio);
    }
    return crowding;
  }

  private static double edgeSum(ControlMesh cage) {
    Topology mesh = cage.topology();
    return IntStream.range(0, mesh.cornerCount())
        .mapToDouble(
            at -> Vectors.distance(cage.position(mesh.node(at)), cage.position(mesh.endNode(at))))
        .sum();
  }

  /** Returns the mean of the normals at a node's corners. */
  static double[] normal(ControlMesh cage, int node) {
    Topology mesh = cage.topology();
    double[] sum = new double[3];
    for (int corner : mesh.nodeCorners(node)) {
      double[] out = Vectors.minus(cage.position(mesh.endNode(corner)), cage.position(node));
      double[] back =
          Vectors.minus(cage.position(mesh.node(mesh.previous(corner))), cage.position(node));
      sum = Vectors.plus(sum, 1, Vectors.cross(out, back));
    }
    return Vectors.unit(sum);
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
