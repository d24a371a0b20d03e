package org.capwright.modelling.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.modelling.Picked;

/**
 * Pulls a sheet's border nodes back and fills the gap with two narrow rows of faces, which keep the
 * turn of a round rim from spreading into the wall.
 */
final class Hem {
  private static final int ROWS = 2;

  /** The most of an edge that the rows may take. */
  private static final double MOST_SHARE = 0.4;

  private static final double BLUNT = Math.toRadians(130);

  private final ControlMesh control;
  private final Topology mesh;
  private final Draft draft;
  private final double width;

  /** For each border node, the nodes from it outwards beside the edge that leaves or arrives. */
  private final Map<Integer, int[]> leaving = new HashMap<>();

  private final Map<Integer, int[]> arriving = new HashMap<>();

  private Hem(ControlMesh control, double width) {
    this.control = control;
    this.width = width;
    mesh = control.topology();
    draft = new Draft(control);
  }

  /** Hems the borders of the selected faces, and selects the new ones. */
  static MeshOperation of(double width) {
    return MeshOperation.together(
        "Hem", (mesh, selection) -> new Hem(mesh, width).add(selection.faces()));
  }

  private MeshEdit add(int[] faces) {
    int[] border = new Region(mesh, faces).outline();
    for (int corner : border) {
      int node = mesh.node(corner);
      if (mesh.facesAround(node) > 1) {
        addSpoke(node);
      } else if (isBlunt(corner)) {
        int[] spoke =
            spoke(node, control.position(node), pull(node, mesh.endNode(mesh.next(corner))));
        leaving.put(node, spoke);
        arriving.put(node, spoke);
      } else {
        addCorner(corner);
      }
    }
    for (int corner : border) {
      draft.clearSharpness(mesh.node(corner), mesh.endNode(corner));
      addStrip(leaving.get(mesh.node(corner)), arriving.get(mesh.endNode(corner)));
    }
    return draft.finish();
  }

  private void addSpoke(int node) {
    int[] around = Picked.neighbours(mesh, node);
    int[] inner = Arrays.copyOfRange(around, 1, around.length - 1);
    int[] spoke = spoke(node, control.position(node), pull(node, inner));
    for (int other : inner) {
      IntStream.range(0, ROWS)
          .forEach(row -> draft.inheritSharpness(spoke[row], spoke[row + 1], node, other));
    }
    leaving.put(node, spoke);
    arriving.put(node, spoke);
  }

  /** Rows that crossed at such a corner would fold, so they go round it. */
  private boolean isBlunt(int corner) {
    int node = mesh.node(corner);
    return mesh.faceSize(mesh.face(corner)) > 3
        && Vectors.angle(
                pull(node, mesh.endNode(corner)), pull(node, mesh.node(mesh.previous(corner))))
            > BLUNT;
  }

  /** The rows cross at a corner, which so stays one. */
  private void addCorner(int corner) {
    int node = mesh.node(corner);
    double[] along = pull(node, mesh.endNode(corner));
    double[] across = pull(node, mesh.node(mesh.previous(corner)));
    int[][] spokes = new int[ROWS + 1][];
    for (int k = 0; k <= ROWS; k++) {
      double[] end = Vectors.plus(control.position(node), 1 - (double) k / ROWS, along);
      spokes[k] = spoke(k == 0 ? node : draft.addNode(end), end, across);
    }
    IntStream.range(0, ROWS).forEach(k -> addStrip(spokes[k + 1], spokes[k]));
    leaving.put(node, spokes[0]);
    arriving.put(node, Stream.of(spokes).mapToInt(spoke -> spoke[0]).toArray());
  }

  private double[] pull(int node, int... towards) {
    double[] inwards = Vectors.minus(Points.mean(control, towards), control.position(node));
    return Vectors.times(Math.min(MOST_SHARE, width / Vectors.length(inwards)), inwards);
  }

  private int[] spoke(int root, double[] end, double[] pull) {
    int[] spoke = new int[ROWS + 1];
    spoke[0] = root;
    draft.move(root, Vectors.plus(end, 1, pull));
    for (int row = 1; row <= ROWS; row++) {
      spoke[row] = draft.addNode(Vectors.plus(end, 1 - (double) row / ROWS, pull));
    }
    return spoke;
  }

  private void addStrip(int[] from, int[] to) {
    for (int row = 0; row < ROWS; row++) {
      draft.selectFace(draft.addFace(to[row], from[row], from[row + 1], to[row + 1]));
    }
  }
}
