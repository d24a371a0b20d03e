package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;

/** Meshes for the tests. */
final class Meshes {
  private Meshes() {}

  /** Returns the faces of a grid of n by n nodes, with all diagonals the same way. */
  static List<int[]> gridFaces(int n) {
    var faces = new ArrayList<int[]>();
    for (int a = 0; a < n * (n - 1); a++) {
      if (a % n < n - 1) {
        faces.add(new int[] {a, a + 1, a + n + 1});
        faces.add(new int[] {a, a + n + 1, a + n});
      }
    }
    return faces;
  }

  static ControlMesh grid(int n, DoubleBinaryOperator height) {
    double[] positions = new double[3 * n * n];
    for (int node = 0; node < n * n; node++) {
      positions[3 * node] = node % n / (n - 1.0);
      positions[3 * node + 1] = node / n / (n - 1.0);
      positions[3 * node + 2] = height.applyAsDouble(positions[3 * node], positions[3 * node + 1]);
    }
    return ControlMesh.of(positions, gridFaces(n));
  }

  /** Returns a jittered, bumpy grid with random diagonals and some nodes of valence 3. */
  static ControlMesh irregular(int n, long seed) {
    var random = new Random(seed);
    double[] positions = grid(n, (x, y) -> 0.2 * Math.sin(4 * x) * Math.cos(3 * y)).positions();
    for (int at = 0; at < positions.length; at++) {
      positions[at] += 0.3 * (random.nextDouble() - 0.5) / n;
    }
    var faces = new ArrayList<int[]>();
    for (int a = 0; a < n * (n - 1); a++) {
      if (a % n < n - 1) {
        boolean rising = random.nextBoolean();
        faces.add(new int[] {a, a + 1, rising ? a + n + 1 : a + n});
        faces.add(new int[] {rising ? a : a + 1, a + n + 1, a + n});
      }
    }
    int[] split = faces.remove(random.nextInt(faces.size()));
    positions = Arrays.copyOf(positions, 3 * n * n + 3);
    for (int k = 0; k < 3; k++) {
      faces.add(new int[] {split[k], split[(k + 1) % 3], n * n});
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * n * n + axis] += (k + 2) / 9.0 * positions[3 * split[k] + axis];
      }
    }
    return ControlMesh.of(positions, faces);
  }

  /** Returns two irregular planes over the unit square, at a right angle along y = 1/2. */
  static ControlMesh roof(long seed) {
    ControlMesh mesh = irregular(7, seed);
    double[] positions = mesh.positions();
    for (int node = 0; node < positions.length / 3; node++) {
      if (node < 49 && node % 7 % 6 == 0) {
        positions[3 * node] = node % 7 / 6.0;
      }
      if (node < 49 && node / 7 % 3 == 0) {
        positions[3 * node + 1] = node / 7 / 6.0;
      }
      positions[3 * node + 2] = -Math.abs(positions[3 * node + 1] - 0.5);
    }
    return sharp(mesh.withPositions(positions), 21, 22, 23, 24, 25, 26, 27);
  }

  /** Returns a closed tip on a tube of six sides, which the flattening shrinks exponentially. */
  static ControlMesh finger(int rings) {
    return finger(6, rings);
  }

  static ControlMesh finger(int sides, int rings) {
    int tip = sides * rings;
    double[] positions = new double[3 * tip + 3];
    var faces = new ArrayList<int[]>();
    for (int node = 0; node < tip; node++) {
      double angle =
          2 * Math.PI / sides * (node % sides + node / sides * 0.5 + 0.1 * Math.sin(7 * node));
      positions[3 * node] = Math.cos(angle);
      positions[3 * node + 1] = Math.sin(angle);
      positions[3 * node + 2] = node / sides;
      int next = node / sides * sides + (node + 1) % sides;
      faces.add(new int[] {node, next, Math.min(node + sides, tip)});
      if (node + sides < tip) {
        faces.add(new int[] {next, next + sides, node + sides});
      }
    }
    positions[3 * tip + 2] = rings - 0.5;
    return ControlMesh.of(positions, faces);
  }

  /** Returns an octahedron whose last face is the largest. */
  static ControlMesh octahedron() {
    int[][] faces = {
      {0, 2, 4}, {2, 1, 4}, {1, 3, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {3, 1, 5}, {0, 3, 5}
    };
    return ControlMesh.of(
        new double[] {1.2, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1.1, 0, 0, 0, 1, 0, 0, -1.3},
        List.of(faces));
  }

  /** Marks the edges along a path of nodes. */
  static ControlMesh sharp(ControlMesh mesh, int... path) {
    var corners = new BitSet();
    for (int k = 1; k < path.length; k++) {
      corners.set(mesh.topology().findEdge(path[k - 1], path[k]));
    }
    return mesh.withTopology(mesh.topology().withSharp(corners, new BitSet()));
  }

  /** Returns an irregular mesh's spline with two sharp edges in its middle. */
  static TriangleSpline creased(long seed, int degree) {
    return TriangleSpline.of(sharp(irregular(6, seed), 13, 14, 15)).withDegree(degree);
  }

  /** Returns an irregular mesh with four short creases that end near each other. */
  static ControlMesh scattered(long seed) {
    ControlMesh mesh = irregular(6, seed);
    var corners = new BitSet();
    for (int[] path : new int[][] {{7, 8}, {14, 15, 21}, {10, 16}, {18, 19, 25, 26}}) {
      corners.or(sharp(mesh, path).topology().sharpEdges());
    }
    return mesh.withTopology(mesh.topology().withSharp(corners, new BitSet()));
  }

  static LiveSurface build(Content spline) {
    return spline.build(new Surfacer(List.of()), SurfaceOptions.DEFAULT, Progress.NONE);
  }

  static double angle(double[] a, double[] b) {
    return Math.atan2(Vectors.length(Vectors.cross(a, b)), Vectors.dot(a, b));
  }

  /** Evaluates at a share of the way along a corner's edge, in that corner's face. */
  static SurfacePoint onEdge(Surface surface, int corner, double share) {
    double[] around = {0, share, 1 - share};
    return surface.evaluator().evaluate(corner / 3, around[(corner + 1) % 3], around[corner % 3]);
  }
}
