package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * A triangle spline's faces, cut into smaller triangles. The old nodes keep their numbers.
 *
 * @param knots s and t of each node
 * @param patches for each corner, a patch that has its node, on the right side of any crease
 * @param creases the corners whose edges lie on a crease, on both its sides
 * @param cuts likewise, those along which the surface is cut though it is smooth
 */
record Samples(Topology mesh, double[] knots, int[] patches, BitSet creases, BitSet cuts) {
  /** New triangles, by a face's corners (0 to 2), the middles of its sides (3 to 5) and its own. */
  private static final int[][] QUARTERS = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}};

  private static final int[][] SIXTHS = {
    {0, 3, 6}, {3, 1, 6}, {1, 4, 6}, {4, 2, 6}, {2, 5, 6}, {5, 0, 6}
  };

  static Samples of(KnotMesh disk) {
    Topology mesh = disk.triangles();
    int[] patches = IntStream.range(0, mesh.cornerCount()).map(mesh::face).toArray();
    return new Samples(mesh, disk.knots(), patches, mesh.sharpEdges(), new BitSet());
  }

  Samples withCuts(BitSet corners) {
    return new Samples(mesh, knots, patches, creases, corners);
  }

  Samples quartered() {
    return divided(QUARTERS);
  }

  /** Afterwards no inner edge links two nodes that lie on old edges. */
  Samples inSixths() {
    return divided(SIXTHS);
  }

  /** Tells whether a corner's edge lies on the border, a crease or a cut. */
  boolean isOutline(int corner) {
    return isCurve(corner) || cuts.get(corner);
  }

  /** Tells whether a corner's edge is a chord of the border or of a crease. */
  boolean isCurve(int corner) {
    return mesh.twin(corner) == Topology.NONE || creases.get(corner);
  }

  /** Returns the triangles with their nodes on the surface. */
  ControlMesh on(Projection surface) {
    double[] positions = new double[3 * mesh.nodeCount()];
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.nodeCorner(mesh.node(corner)) == corner) {
        double[] point = surface.position(place(corner));
        System.arraycopy(point, 0, positions, 3 * mesh.node(corner), 3);
      }
    }
    return ControlMesh.of(
        positions, IntStream.range(0, mesh.faceCount()).mapToObj(mesh::faceNodes).toList());
  }

  Projection.Place place(int corner) {
    int node = mesh.node(corner);
    return new Projection.Place(patches[corner], knots[2 * node], knots[2 * node + 1]);
  }

  /** Returns the place of barycentric coordinates in a triangle, as reached from a corner of it. */
  Projection.Place place(int corner, double[] shares) {
    double[] at = new KnotMesh(mesh, knots).at(mesh.face(corner), shares);
    return new Projection.Place(patches[corner], at[0], at[1]);
  }

  private Samples divided(int[][] pattern) {
    int[] middles = new int[mesh.cornerCount()];
    int count = mesh.nodeCount();
    for (int corner = 0; corner < middles.length; corner++) {
      middles[corner] = mesh.edge(corner) == corner ? count++ : Topology.NONE;
    }
    double[] newKnots = Arrays.copyOf(knots, 2 * (count + mesh.faceCount()));
    var faces = new ArrayList<int[]>();
    var newPatches = new IntList();
    var newCreases = new BitSet();
    var newCuts = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int[] nodes = Arrays.copyOf(mesh.faceNodes(face), 7);
      for (int k = 0; k < 3; k++) {
        nodes[k + 3] = middles[mesh.edge(3 * face + k)];
        putMean(newKnots, nodes[k + 3], nodes[k], nodes[(k + 1) % 3]);
      }
      nodes[6] = count + face;
      putMean(newKnots, nodes[6], mesh.faceNodes(face));
      for (int[] triangle : pattern) {
        faces.add(IntStream.of(triangle).map(k -> nodes[k]).toArray());
        for (int k = 0; k < 3; k++) {
          int side = sideOf(triangle[k], triangle[(k + 1) % 3]);
          newCreases.set(newPatches.size(), side >= 0 && creases.get(3 * face + side));
          newCuts.set(newPatches.size(), side >= 0 && cuts.get(3 * face + side));
          newPatches.add(patches[3 * face]);
        }
      }
    }
    Topology finer = Topology.of(newKnots.length / 2, faces);
    return new Samples(finer, newKnots, newPatches.toArray(), newCreases, newCuts);
  }

  private static void putMean(double[] knots, int target, int... nodes) {
    for (int axis = 0; axis < 2; axis++) {
      double sum = 0;
      for (int node : nodes) {
        sum += knots[2 * node + axis];
      }
      knots[2 * target + axis] = sum / nodes.length;
    }
  }

  /** Returns the side that an edge of a pattern lies on, or -1 if it lies inside. */
  private static int sideOf(int from, int to) {
    int last = Math.max(from, to);
    return Math.min(from, to) < 3 && last < 6 ? last - 3 : -1;
  }
}
