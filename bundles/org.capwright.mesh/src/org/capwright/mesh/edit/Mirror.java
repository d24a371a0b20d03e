package org.capwright.mesh.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** A plane of symmetry through the origin, named by the coordinate that changes its sign. */
public enum Mirror {
  X,
  Y,
  Z;

  /** How far a node may lie from its ideal place, as a share of the largest coordinate. */
  private static final double TOLERANCE = 1e-6;

  /**
   * Makes a mesh exactly symmetric. One that lies on a single side of the plane gets its other
   * half, joined along the border that lies in the plane.
   *
   * @throws EditException if the mesh is neither a half nor symmetric within rounding
   */
  public MeshEdit symmetrize(ControlMesh mesh) {
    double tolerance = tolerance(mesh);
    int[] used = new Region(mesh.topology(), faces(mesh)).nodes();
    var sides = Arrays.stream(used).mapToDouble(n -> mesh.coordinate(n, ordinal()));
    var range = sides.summaryStatistics();
    boolean half = range.getMin() >= -tolerance || range.getMax() <= tolerance;
    MeshEdit whole =
        half
            ? addOtherHalf(mesh, faces(mesh), 0)
            : MeshEdit.inPlace(mesh, mesh, MeshSelection.EMPTY);
    return whole.between(mesh, Symmetry.of(whole.mesh(), this).exact(whole.mesh()));
  }

  /**
   * Applies an operation to a selection and to its mirror image.
   *
   * @throws EditException if it does not apply, or the mesh is not or would not stay symmetric
   */
  public MeshEdit apply(MeshOperation operation, ControlMesh mesh, MeshSelection selection) {
    return new SymmetricEdit(operation, mesh, edit -> Symmetry.of(edit.mesh(), this))
        .apply(selection)
        .orElseThrow(
            () ->
                new EditException(
                    "The mesh would not stay symmetric about "
                        + plane()
                        + "; turn mirror symmetry off for this edit"));
  }

  /** Returns the plane's equation, such as "x = 0". */
  public String plane() {
    return name().toLowerCase(Locale.ROOT) + " = 0";
  }

  static double tolerance(ControlMesh mesh) {
    return TOLERANCE * Points.reach(mesh);
  }

  ControlMesh reflect(ControlMesh mesh) {
    Topology topology = mesh.topology();
    double[] positions = mesh.positions();
    for (int at = ordinal(); at < positions.length; at += 3) {
      positions[at] = -positions[at];
    }
    var faces = new ArrayList<int[]>();
    Arrays.stream(faces(mesh)).forEach(face -> faces.add(reversed(topology.faceNodes(face))));
    Topology turned = Topology.of(topology.nodeCount(), faces);
    Topology marked =
        turned.withSharpness(
            Edge.byCorner(turned, Edge.sharpIn(topology)), topology::nodeSharpness);
    return new ControlMesh(marked.withHoles(topology.holes()), positions);
  }

  /** Adds the images of some faces in the plane that lies at a height along the axis. */
  MeshEdit addOtherHalf(ControlMesh mesh, int[] half, double height) {
    var map = new Isometry(BodySymmetry.mirror(this), new double[] {height, height, height});
    Topology topology = mesh.topology();
    double tolerance = tolerance(mesh);
    var draft = new Draft(mesh);
    int[] images = Renumbering.identity(topology.nodeCount());
    for (int node : new Region(topology, half).nodes()) {
      boolean shared = Math.abs(mesh.coordinate(node, ordinal()) - height) <= tolerance;
      if (shared && !topology.isBoundaryNode(node)) {
        throw new EditException(
            "Node %d lies in the plane "
                + plane()
                + " but on no border; delete the faces in that plane, or choose another",
            node);
      }
      images[node] = shared ? node : draft.addNode(map.image(mesh.position(node)));
      draft.inheritSharpness(images[node], node);
    }
    for (int face : half) {
      draft.addPiece(face, reversed(Renumbering.compose(topology.faceNodes(face), images)));
    }
    for (Edge edge : Edge.sharpIn(topology).keySet()) {
      draft.inheritSharpness(images[edge.from()], images[edge.to()], edge.from(), edge.to());
    }
    return draft.finish();
  }

  private static int[] faces(ControlMesh mesh) {
    return Renumbering.identity(mesh.topology().faceCount());
  }

  static int[] reversed(int[] nodes) {
    int[] reversed = new int[nodes.length];
    Arrays.setAll(reversed, k -> nodes[(nodes.length - k) % nodes.length]);
    return reversed;
  }
}
