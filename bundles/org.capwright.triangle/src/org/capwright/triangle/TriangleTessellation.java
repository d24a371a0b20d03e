package org.capwright.triangle;

import java.util.BitSet;
import java.util.HashMap;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.mesh.Topology;

/**
 * Gives each face of a triangle mesh a {@link TrianglePattern}. The edges of the mesh are edges of
 * the tessellation, so it follows the creases.
 */
final class TriangleTessellation implements Tessellation {
  private final Topology mesh;
  private final SurfaceEvaluator evaluator;
  private final Supplier<OptionalDouble> excess;
  private final TrianglePattern[] patterns;
  private final int[] firstVertices;
  private final int[] firstTriangles;
  private final int[] triangles;
  private final double[] positions;
  private final double[] normals;

  /** Links the vertices of each point in a ring, rising but for the step back to the first. */
  private final int[] nextCopies;

  private final BitSet laterCopies = new BitSet();

  TriangleTessellation(
      Topology mesh, SurfaceEvaluator evaluator, int[] levels, Supplier<OptionalDouble> excess) {
    requireRoom(levels);
    this.excess = excess;
    this.mesh = mesh;
    this.evaluator = evaluator;
    int count = levels.length;
    patterns = TrianglePattern.allOf(mesh, levels, new HashMap<>());
    firstVertices = new int[count + 1];
    firstTriangles = new int[count + 1];
    for (int patch = 0; patch < count; patch++) {
      firstVertices[patch + 1] = firstVertices[patch] + patterns[patch].u.length;
      firstTriangles[patch + 1] = firstTriangles[patch] + patterns[patch].triangles.length / 3;
    }
    triangles = new int[3 * triangleCount()];
    for (int patch = 0; patch < count; patch++) {
      int at = 3 * firstTriangles[patch];
      for (int vertex : patterns[patch].triangles) {
        triangles[at++] = firstVertices[patch] + vertex;
      }
    }
    positions = new double[3 * vertexCount()];
    normals = new double[positions.length];
    nextCopies = IntStream.range(0, vertexCount()).toArray();
    linkCopies();
    update(IntStream.range(0, count).toArray());
  }

  static void requireRoom(int[] levels) {
    Tessellation.requireRoom(
        IntStream.of(levels).mapToDouble(n -> (n + 1.0) * (n + 2.0) / 2).sum());
  }

  @Override
  public void update(int... patches) {
    for (int patch : patches) {
      for (int vertex = firstVertices[patch]; vertex < firstVertices[patch + 1]; vertex++) {
        SurfacePoint point = evaluator.evaluate(patch, u(patch, vertex), v(patch, vertex));
        for (int axis = 0; axis < 3; axis++) {
          normals[3 * vertex + axis] = point.normal(axis);
        }
        if (!laterCopies.get(vertex)) {
          place(vertex, point);
        }
      }
    }
  }

  @Override
  public OptionalDouble deviationBeyondTolerance() {
    return excess.get();
  }

  @Override
  public int vertexCount() {
    return firstVertices[patterns.length];
  }

  @Override
  public int triangleCount() {
    return firstTriangles[patterns.length];
  }

  @Override
  public double[] positions() {
    return positions;
  }

  @Override
  public double[] normals() {
    return normals;
  }

  @Override
  public int[] triangles() {
    return triangles;
  }

  @Override
  public int firstVertex(int patch) {
    return firstVertices[patch];
  }

  @Override
  public int firstTriangle(int patch) {
    return firstTriangles[patch];
  }

  @Override
  public double u(int patch, int vertex) {
    return patterns[patch].u[vertex - firstVertices[patch]];
  }

  @Override
  public double v(int patch, int vertex) {
    return patterns[patch].v[vertex - firstVertices[patch]];
  }

  @Override
  public int[] outline(int patch) {
    int first = firstVertices[patch];
    return IntStream.range(first, first + patterns[patch].sideStarts[3]).toArray();
  }

  @Override
  public int pointCount() {
    return vertexCount() - laterCopies.cardinality();
  }

  @Override
  public int[] points() {
    int[] points = new int[vertexCount()];
    for (int vertex = 0, count = 0; vertex < points.length; vertex++) {
      if (!laterCopies.get(vertex)) {
        points[vertex] = count++;
      }
      points[nextCopies[vertex]] = points[vertex];
    }
    return points;
  }

  private void place(int first, SurfacePoint point) {
    int copy = first;
    do {
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * copy + axis] = point.position(axis);
      }
      copy = nextCopies[copy];
    } while (copy != first);
  }

  private void linkCopies() {
    for (int node = 0; node < mesh.nodeCount(); node++) {
      link(IntStream.of(mesh.nodeCorners(node)).map(this::vertexAt).sorted().toArray());
    }
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      int twin = mesh.twin(corner);
      if (twin > corner) {
        int[] starts = patterns[corner / 3].sideStarts;
        int segments = starts[corner % 3 + 1] - starts[corner % 3];
        for (int k = 1; k < segments; k++) {
          link(vertexAt(corner) + k, vertexAt(twin) + segments - k);
        }
      }
    }
  }

  private void link(int... copies) {
    for (int k = 0; k < copies.length; k++) {
      nextCopies[copies[k]] = copies[(k + 1) % copies.length];
      if (k > 0) {
        laterCopies.set(copies[k]);
      }
    }
  }

  private int vertexAt(int corner) {
    return firstVertices[corner / 3] + patterns[corner / 3].sideStarts[corner % 3];
  }
}
