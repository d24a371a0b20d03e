package org.capwright.fit;

import java.util.Arrays;
import java.util.List;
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
    var some = new Node[last - first + 1];
    Arrays.setAll(some, k -> node(first + k));
    return new Face(some);
  }

  Face with(Node old, Node replacement) {
    Node[] copy = nodes.clone();
    copy[nodes().indexOf(old)] = replacement;
    return new Face(copy);
  }

  Face without(Node node) {
    int place = nodes().indexOf(node);
    return part(place + 1, place + size() - 1);
  }

  /** Returns it with a node between two that are neighbours. */
  Face withBetween(Node one, Node other, Node middle) {
    Node last = after(one, 1) == other ? one : other;
    var all = new Node[size() + 1];
    Arrays.setAll(all, k -> k < size() ? after(last, k + 1) : middle);
    return new Face(all);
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
