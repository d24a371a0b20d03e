package org.capwright.mesh.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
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
        half ? addOtherHalf(mesh, used) : MeshEdit.inPlace(mesh, mesh, MeshSelection.EMPTY);
    return whole.between(mesh, Symmetry.of(whole.mesh(), this).exact(whole.mesh()));
  }

  /**
   * Applies an operation to a selection and to its mirror image.
   *
   * @throws EditException if it does not apply, or the mesh is not or would not stay symmetric
   */
  public MeshEdit apply(MeshOperation operation, ControlMesh mesh, MeshSelection selection) {
    selection.requireIn(mesh.topology());
    Symmetry symmetry = Symmetry.of(mesh, this);
    MeshSelection image = symmetry.image(selection);
    MeshSelection own =
        switch (operation.mirroring()) {
          case TOGETHER -> selection.with(image);
          case IN_TURN -> selection;
          case IN_TURN_WITH_ALL_FACES -> selection.with(MeshSelection.ofFaces(image.faces()));
        };
    MeshEdit first = operation.apply(mesh, own);
    return ifSymmetric(mesh, first)
        .or(() -> repeated(operation, mesh, first, symmetry.image(own)))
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

  double[] image(double[] point) {
    double[] image = point.clone();
    image[ordinal()] = 0 - point[ordinal()];
    return image;
  }

  static double tolerance(ControlMesh mesh) {
    return TOLERANCE * Points.reach(mesh);
  }

  /** Works on the reflected mesh, so that any choice between left and right is mirrored too. */
  private Optional<MeshEdit> repeated(
      MeshOperation operation, ControlMesh mesh, MeshEdit first, MeshSelection image) {
    if (operation.mirroring() == MeshOperation.Mirroring.TOGETHER) {
      return Optional.empty();
    }
    ControlMesh reflected = reflect(first.mesh());
    MeshSelection target =
        Renumbering.map(first.carry(image), first.mesh().topology(), reflected.topology());
    try {
      MeshEdit second = operation.apply(reflected, target);
      return ifSymmetric(mesh, first.then(second.between(first.mesh(), reflect(second.mesh()))));
    } catch (EditException inTheWayOfItsImage) {
      return Optional.empty();
    }
  }

  private Optional<MeshEdit> ifSymmetric(ControlMesh before, MeshEdit edit) {
    try {
      return Optional.of(edit.between(before, Symmetry.of(edit.mesh(), this).exact(edit.mesh())));
    } catch (EditException asymmetric) {
      return Optional.empty();
    }
  }

  private ControlMesh reflect(ControlMesh mesh) {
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

  private MeshEdit addOtherHalf(ControlMesh mesh, int[] usedNodes) {
    Topology topology = mesh.topology();
    double tolerance = tolerance(mesh);
    var draft = new Draft(mesh);
    int[] images = new int[topology.nodeCount()];
    for (int node : usedNodes) {
      boolean shared = Math.abs(mesh.coordinate(node, ordinal())) <= tolerance;
      if (shared && !topology.isBoundaryNode(node)) {
        throw new EditException(
            "Node %d lies in the plane "
                + plane()
                + " but on no border; delete the faces in that plane, or choose another",
            node);
      }
      images[node] = shared ? node : draft.addNode(image(mesh.position(node)));
      draft.inheritSharpness(images[node], node);
    }
    for (int face : faces(mesh)) {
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

  private static int[] reversed(int[] nodes) {
    int[] reversed = new int[nodes.length];
    Arrays.setAll(reversed, k -> nodes[(nodes.length - k) % nodes.length]);
    return reversed;
  }
}
