package org.capwright.viewport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.joml.Vector3d;

/**
 * The control mesh as it is drawn and picked. Its points are the nodes, then the middle of each
 * face; a face is the fan of triangles around its middle.
 */
final class Cage {
  final Topology topology;
  final double[] points;
  final VertexData vertices;

  // Points, as OpenGL's indices.
  final int[] nodes;
  final int[] edges;
  final int[] faces;

  /** Those with any sharpness, by their colour. */
  final Map<Integer, int[]> sharpNodes;

  final Map<Integer, int[]> sharpEdges;

  /** The mean length of an edge when the cage was made. */
  final double edgeLength;

  private final BitSet hiddenFaces;

  Cage(ControlMesh mesh, BitSet hiddenFaces) {
    this.hiddenFaces = (BitSet) hiddenFaces.clone();
    topology = mesh.topology();
    int count = topology.nodeCount() + topology.faceCount();
    points = Arrays.copyOf(mesh.positions(), 3 * count);
    IntStream.range(0, topology.faceCount()).forEach(this::placeMiddle);
    Box box = Box.around(points, 0, count);
    vertices = new VertexData(count, 3, new Vector3d(box.centre(0), box.centre(1), box.centre(2)));
    vertices.setPositions(points, 0, count);
    nodes = elements(Element.NODE).toArray();
    sharpNodes = byColour(Element.NODE, nodes, topology::nodeSharpness);
    int[] corners = elements(Element.EDGE).toArray();
    edges = indices(Element.EDGE, corners);
    sharpEdges = byColour(Element.EDGE, corners, topology::edgeSharpness);
    faces = indices(Element.FACE, elements(Element.FACE).toArray());
    double length = 0;
    for (int at = 0; at < edges.length; at += 2) {
      length += point(edges[at]).distance(point(edges[at + 1]));
    }
    edgeLength = length / Math.max(1, corners.length);
  }

  Vector3d point(int index) {
    return Ray.point(points, index);
  }

  /** Returns x, y and z of each node that a face uses. */
  double[] usedPoints() {
    double[] used = new double[3 * nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(points, 3 * nodes[k], used, 3 * k, 3);
    }
    return used;
  }

  /** Returns the number of the point in the middle of a face. */
  int middle(int face) {
    return topology.nodeCount() + face;
  }

  /** Returns all elements of a kind, leaving out hidden ones and nodes that no face uses. */
  IntStream elements(Element kind) {
    return switch (kind) {
      case NODE ->
          IntStream.range(0, topology.nodeCount())
              .filter(node -> topology.nodeCorner(node) != Topology.NONE)
              .filter(node -> !hiddenFaces.get(topology.face(topology.nodeCorner(node))));
      case EDGE ->
          IntStream.range(0, topology.cornerCount())
              .filter(
                  corner ->
                      topology.edge(corner) == corner && !hiddenFaces.get(topology.face(corner)));
      case FACE -> IntStream.range(0, topology.faceCount()).filter(face -> !hiddenFaces.get(face));
    };
  }

  /** Returns the points, lines or triangles of elements, skipping any that this cage lacks. */
  int[] indices(Element kind, int... elements) {
    var indices = new IntList(elements.length * (kind == Element.FACE ? 12 : 2));
    int count =
        switch (kind) {
          case NODE -> topology.nodeCount();
          case EDGE -> topology.cornerCount();
          case FACE -> topology.faceCount();
        };
    for (int element : elements) {
      if (element < 0 || element >= count) {
        continue;
      }
      if (kind == Element.NODE) {
        indices.add(element);
      } else if (kind == Element.EDGE) {
        indices.addAll(topology.node(element), topology.endNode(element));
      } else {
        for (int k = 0; k < topology.faceSize(element); k++) {
          int corner = topology.faceCorner(element) + k;
          indices.addAll(middle(element), topology.node(corner), topology.endNode(corner));
        }
      }
    }
    return indices.toArray();
  }

  void move(int[] moved, double[] positions) {
    for (int k = 0; k < moved.length; k++) {
      System.arraycopy(positions, 3 * k, points, 3 * moved[k], 3);
      send(moved[k]);
    }
    for (int node : moved) {
      for (int corner : topology.nodeCorners(node)) {
        placeMiddle(topology.face(corner));
        send(middle(topology.face(corner)));
      }
    }
  }

  private Map<Integer, int[]> byColour(
      Element kind, int[] elements, IntToDoubleFunction sharpness) {
    Map<Integer, IntList> groups = new HashMap<>();
    for (int element : elements) {
      if (sharpness.applyAsDouble(element) > 0) {
        int colour = Palette.sharpness(sharpness.applyAsDouble(element));
        groups.computeIfAbsent(colour, absent -> new IntList()).add(element);
      }
    }
    Map<Integer, int[]> drawn = new TreeMap<>();
    groups.forEach((colour, group) -> drawn.put(colour, indices(kind, group.toArray())));
    return drawn;
  }

  private void send(int point) {
    vertices.setPositions(points, point, point + 1);
    vertices.changed(point, point + 1);
  }

  private void placeMiddle(int face) {
    int[] around = topology.faceNodes(face);
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int node : around) {
        sum += points[3 * node + axis];
      }
      points[3 * middle(face) + axis] = sum / around.length;
    }
  }
}
