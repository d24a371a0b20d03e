package org.capwright.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;

/** A polygon of a {@link WorkMesh}, counter-clockwise. An edit replaces it with another. */
final class Face {
  private final Node[] nodes;

  Face(Node... nodes) {
    this.nodes = nodes;
  }

  int size() {
    return nodes.length;
  }

  List<Node> nodes() {
    return Arrays.asList(nodes);
  }

  /** Returns the node at a place, counted round and round. */
  Node node(int place) {
    return nodes[Math.floorMod(place, nodes.length)];
  }

  /** Returns the node that lies some steps on from one of its own. */
  Node after(Node node, int steps) {
    int place = 0;
    while (nodes[place] != node) {
      place++;
    }
    return node(place + steps);
  }

  /** Returns the polygon of the nodes from one place to another, both included. */
  Face part(int first, int last) {
    return new Face(IntStream.rangeClosed(first, last).mapToObj(this::node).toArray(Node[]::new));
  }

  Face with(Node old, Node replacement) {
    Node[] copy = nodes.clone();
    copy[nodes().indexOf(old)] = replacement;
    return new Face(copy);
  }

  /** Returns the polygon that it makes with the face beyond its edge from one of its nodes. */
  Face joined(Node from, Face beyond) {
    Node to = after(from, 1);
    var all = new Node[size() + beyond.size() - 2];
    Arrays.setAll(all, k -> k < size() ? after(to, k) : beyond.after(from, k - size() + 1));
    return new Face(all);
  }

  /** Returns the angle at one of its nodes, from 0 to π. */
  double angle(Node node) {
    return Vectors.angle(
        Vectors.minus(after(node, 1).position, node.position),
        Vectors.minus(after(node, -1).position, node.position));
  }

  double[] areaVector() {
    double[] sum = new double[3];
    for (int k = 2; k < nodes.length; k++) {
      double[] first = Vectors.minus(nodes[k - 1].position, nodes[0].position);
      double[] second = Vectors.minus(nodes[k].position, nodes[0].position);
      sum = Vectors.plus(sum, 0.5, Vectors.cross(first, second));
    }
    return sum;
  }
}
