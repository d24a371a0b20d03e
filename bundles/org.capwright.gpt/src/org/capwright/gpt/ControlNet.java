package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * How control points stand for the data at basis vertices. A regular vertex has a box, given by its
 * reach along each spoke, and a control point in each quadrant, counter-clockwise from +u +v. An
 * extraordinary one has a single reach, and three control points in its tangent plane.
 *
 * <p>The nodes are the mesh's vertices, which lie on the surface, and then all control points.
 */
final class ControlNet {
  private static final int NONE = TMesh.NONE;

  final TMesh mesh;
  final double[] reaches;

  /** The cells, and then a face through the control points of each basis vertex. */
  final Topology cage;

  private final int[] firstNodes;
  private final IntList owners = new IntList();

  /** Where a vertex lies in the axes of another, and by how many quarters its own are turned. */
  private record Seen(int vertex, double u, double v, int turns) {
    Seen moved(int other, int direction, double distance, int spoke) {
      double step = (direction & 2) == 0 ? distance : -distance;
      return direction % 2 == 0
          ? new Seen(other, u + step, v, direction - spoke)
          : new Seen(other, u, v + step, direction - spoke);
    }
  }

  /** Takes four reaches for each vertex. */
  ControlNet(TMesh mesh, double[] reaches) {
    this.mesh = mesh;
    this.reaches = reaches;
    firstNodes = new int[mesh.vertexCount() + 1];
    owners.addAll(IntStream.range(0, mesh.vertexCount()).toArray());
    List<int[]> faces = new ArrayList<>();
    IntStream.range(0, mesh.cellCount()).forEach(cell -> faces.add(mesh.topology.faceNodes(cell)));
    firstNodes[0] = mesh.vertexCount();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (int k = 0; k < pointCount(mesh, vertex); k++) {
        owners.add(vertex);
      }
      firstNodes[vertex + 1] = owners.size();
      if (mesh.isBasis(vertex)) {
        faces.add(nodesOf(vertex));
      }
    }
    cage = Topology.of(owners.size(), faces);
  }

  /** Widens each box, in place, to hold the support of the vertex's functions. */
  static ControlNet covering(TMesh mesh, double[] reaches) {
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.isExtraordinary(vertex)) {
        int[] spokes = mesh.topology.nodeCorners(vertex);
        double mean = Arrays.stream(spokes).mapToDouble(mesh::length).sum() / spokes.length;
        Arrays.fill(reaches, 4 * vertex, 4 * vertex + 4, mean);
      } else if (mesh.isBasis(vertex)) {
        coverSupport(mesh, vertex, reaches);
      }
    }
    return new ControlNet(mesh, reaches);
  }

  static int pointCount(TMesh mesh, int vertex) {
    return !mesh.isBasis(vertex) ? 0 : mesh.isExtraordinary(vertex) ? 3 : 4;
  }

  int nodeCount() {
    return owners.size();
  }

  /** Returns the vertex that a node is, or is a control point of. */
  int owner(int node) {
    return owners.get(node);
  }

  /** Returns the nodes that are a vertex's control points. */
  int[] nodesOf(int vertex) {
    int[] nodes = new int[firstNodes[vertex + 1] - firstNodes[vertex]];
    Arrays.setAll(nodes, k -> firstNodes[vertex] + k);
    return nodes;
  }

  /** Returns how f, fu, fv and fuv add up to a control point. */
  double[] fromData(int node) {
    int vertex = owner(node);
    int k = node - firstNodes[vertex];
    if (mesh.isExtraordinary(vertex)) {
      double radius = reaches[4 * vertex] / 3;
      double angle = 2 * Math.PI * k / 3;
      return new double[] {1, radius * Math.cos(angle), radius * Math.sin(angle), 0};
    }
    double x = (k == 0 || k == 3 ? reaches[4 * vertex] : -reaches[4 * vertex + 2]) / 3;
    double y = (k < 2 ? reaches[4 * vertex + 1] : -reaches[4 * vertex + 3]) / 3;
    return new double[] {1, x, y, x * y};
  }

  /** Returns f, fu, fv and fuv of a control point's basis function at its vertex. */
  double[] toData(int node) {
    int vertex = owner(node);
    int k = node - firstNodes[vertex];
    if (mesh.isExtraordinary(vertex)) {
      double slope = 2 / reaches[4 * vertex];
      double angle = 2 * Math.PI * k / 3;
      return new double[] {1 / 3.0, slope * Math.cos(angle), slope * Math.sin(angle), 0};
    }
    double[] inU = pair(reaches[4 * vertex + 2], reaches[4 * vertex], k == 0 || k == 3);
    double[] inV = pair(reaches[4 * vertex + 3], reaches[4 * vertex + 1], k < 2);
    return new double[] {inU[0] * inV[0], inU[1] * inV[0], inU[0] * inV[1], inU[1] * inV[1]};
  }

  /** Sets a basis vertex's data from its control points; polynomial data needs no weights. */
  void load(int vertex, IntFunction<double[]> position, double[] weights, VertexData data) {
    Arrays.fill(data.values, data.at(vertex, 0), data.at(vertex + 1, 0), 0);
    for (int node : nodesOf(vertex)) {
      double[] point = position.apply(node);
      double[] shares = toData(node);
      double weight = data.width == 4 ? weights[node] : 1;
      for (int item = 0; item < 4; item++) {
        for (int axis = 0; axis < data.width; axis++) {
          data.values[data.at(vertex, item) + axis] +=
              shares[item] * weight * (axis < 3 ? point[axis] : 1);
        }
      }
    }
  }

  /** Adds formulas that do what {@link #load} does to x, y and z, and returns the first. */
  int addData(int vertex, double[] weights, Formulas formulas) {
    // The vertex has no weight, but is shown to influence what its control points do.
    formulas.read(vertex, 0);
    int[] nodes = nodesOf(vertex);
    double[][] shares = Arrays.stream(nodes).mapToObj(this::toData).toArray(double[][]::new);
    for (int item = 0; item < 4; item++) {
      for (int k = 0; k < nodes.length; k++) {
        formulas.add(nodes[k], shares[k][item] * (weights.length == 0 ? 1 : weights[nodes[k]]));
      }
      formulas.finish();
    }
    return formulas.count() - 4;
  }

  private static double[] pair(double low, double high, boolean isHigh) {
    return new double[] {(isHigh ? low : high) / (low + high), (isHigh ? 3 : -3) / (low + high)};
  }

  private static void coverSupport(TMesh mesh, int vertex, double[] reaches) {
    List<Seen> found = new ArrayList<>(List.of(new Seen(vertex, 0, 0, 0)));
    Set<Integer> known = new HashSet<>();
    for (int k = 0; k < found.size(); k++) {
      Seen here = found.get(k);
      if (!known.add(here.vertex)) {
        continue;
      }
      for (int out = mesh.firstEdge(here.vertex); out != NONE; out = mesh.nextAround(out)) {
        if (mesh.isCorner(out)) {
          Seen far = cross(mesh, here, out, found);
          double[] extents = {far.u, far.v, -far.u, -far.v};
          for (int spoke = 0; spoke < 4; spoke++) {
            reaches[4 * vertex + spoke] = Math.max(reaches[4 * vertex + spoke], extents[spoke]);
          }
        }
      }
    }
  }

  /** Adds the junctions on the two sides at a cell's corner, and returns the opposite corner. */
  private static Seen cross(TMesh mesh, Seen here, int out, List<Seen> found) {
    int ahead = (mesh.spoke(out) + here.turns) & 3;
    int left = (ahead + 1) & 3;
    for (int edge = mesh.next(out); !mesh.isCorner(edge); edge = mesh.next(edge)) {
      found.add(here.moved(mesh.origin(edge), ahead, mesh.offset(edge), mesh.spoke(edge)));
    }
    double across = mesh.sideLength(mesh.cell(out), mesh.side(out) + 1);
    for (int edge = mesh.previous(out); !mesh.isCorner(edge); edge = mesh.previous(edge)) {
      found.add(
          here.moved(mesh.origin(edge), left, across - mesh.offset(edge), mesh.spoke(edge) + 2));
    }
    return here.moved(NONE, ahead, mesh.sideLength(mesh.cell(out), mesh.side(out)), 0)
        .moved(NONE, left, across, 0);
  }
}
