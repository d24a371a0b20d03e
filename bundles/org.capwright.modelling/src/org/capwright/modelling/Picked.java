package org.capwright.modelling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.model.Workpiece;

/** Reads a selection in the ways that several operations share. */
public final class Picked {
  private Picked() {}

  /**
   * Returns the selected nodes, and those of the selected edges and faces.
   *
   * @throws EditException with the request, if there are fewer than {@code least}
   */
  public static int[] nodes(Workpiece work, int least, String request) {
    int[] nodes = work.selection().allNodes(work.mesh().topology());
    if (nodes.length < least) {
      throw new EditException(request);
    }
    return nodes;
  }

  /** Returns the faces of each part that a selection touches, or of every part if it is empty. */
  public static List<int[]> parts(Topology mesh, MeshSelection selection) {
    int[] partOf = mesh.parts();
    var touched = new BitSet();
    IntStream.of(Region.around(mesh, selection.allNodes(mesh)).faces())
        .forEach(face -> touched.set(partOf[face]));
    Map<Integer, IntList> faces = new TreeMap<>();
    for (int face = 0; face < partOf.length; face++) {
      if (selection.isEmpty() || touched.get(partOf[face])) {
        faces.computeIfAbsent(partOf[face], part -> new IntList()).add(face);
      }
    }
    return faces.values().stream().map(IntList::toArray).toList();
  }

  /** Returns the faces of all those {@link #parts} together. */
  public static int[] partFaces(Topology mesh, MeshSelection selection) {
    return parts(mesh, selection).stream().flatMapToInt(IntStream::of).toArray();
  }

  /** Returns the radial symmetries of the bodies that the selection touches, or of all. */
  public static List<BodySymmetry> radialSymmetries(Workpiece work) {
    return parts(work.mesh().topology(), work.selection()).stream()
        .flatMap(part -> work.state().bodySettings(part[0]).symmetry().stream())
        .filter(symmetry -> !symmetry.isMirror())
        .toList();
  }

  /** Returns a share of the mean length of the edges at the selection, as a round number. */
  public static double usualLength(Workpiece work, double share) {
    ControlMesh control = work.mesh();
    Topology mesh = control.topology();
    IntStream corners =
        work.selection().isEmpty()
            ? IntStream.range(0, mesh.cornerCount())
            : IntStream.of(work.selection().allNodes(mesh))
                .flatMap(node -> IntStream.of(mesh.nodeCorners(node)));
    double mean = corners.mapToDouble(corner -> length(control, corner)).average().orElse(1);
    return rounded(share * mean, 2);
  }

  public static double length(ControlMesh control, int corner) {
    Topology mesh = control.topology();
    return Vectors.distance(
        control.position(mesh.node(corner)), control.position(mesh.endNode(corner)));
  }

  /** Returns the nodes that share an edge with one, counter-clockwise from its first corner's. */
  public static int[] neighbours(Topology mesh, int node) {
    int[] corners = mesh.nodeCorners(node);
    int[] around = new int[mesh.valence(node)];
    Arrays.setAll(
        around,
        k ->
            k < corners.length
                ? mesh.endNode(corners[k])
                : mesh.node(mesh.previous(corners[k - 1])));
    return around;
  }

  /** Returns the mean of the normals of the faces at a node, with length 1. */
  public static double[] normal(ControlMesh control, int node) {
    double[] sum = new double[3];
    for (int corner : control.topology().nodeCorners(node)) {
      sum = Vectors.plus(sum, 1, Points.normal(control, control.topology().face(corner)));
    }
    return Vectors.unit(sum);
  }

  /** Rounds a finite number to so many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Writes a length for a message. */
  public static String text(Workpiece work, double length) {
    double noise = 1e-9 * Points.reach(work.mesh());
    BigDecimal shown = BigDecimal.valueOf(Math.abs(length) > noise ? rounded(length, 2) : 0);
    return shown.stripTrailingZeros().toPlainString() + " " + work.state().unit().symbol();
  }
}
