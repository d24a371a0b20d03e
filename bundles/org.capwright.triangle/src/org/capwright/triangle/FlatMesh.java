package org.capwright.triangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a control mesh lies in the plane.
 *
 * @param openFace the face that is left out of a closed mesh, or {@link Topology#NONE}
 * @param knots s and t of each node
 * @param corners the nodes of the border at which its curve turns a corner
 */
record FlatMesh(Outline outline, int openFace, double[] knots, Creases creases, BitSet corners) {
  /** The faces at a corner span less than this: a hexagon has corners, and an octagon none. */
  private static final double CORNER_ANGLE = Math.toRadians(130);

  /** Flattens a mesh. If it is closed and no face is named, the largest is left out. */
  static FlatMesh of(ControlMesh mesh, Outline outline, int namedFace, Creases creases) {
    boolean choose = namedFace == Topology.NONE && Disk.isClosed(mesh.topology());
    int openFace = choose ? largestFace(mesh) : namedFace;
    Disk disk = Disk.of(mesh.topology(), openFace);
    var angles = new Angles(disk.triangles(), mesh);
    double[] knots = Flattening.of(angles, BorderPins.of(angles, outline));
    OptionalInt collapsed = new KnotMesh(disk.triangles(), knots).collapsedFace();
    if (collapsed.isPresent()) {
      throw new InputException(
          "face "
              + (disk.faces()[collapsed.getAsInt()] + 1)
              + " collapses when the mesh is flattened"
              + (outline == Outline.SQUARE
                  ? " onto a square; use the circle"
                  : ", as on a very long, thin limb; use the GT scheme (--scheme gt)"));
    }
    return new FlatMesh(outline, openFace, knots, creases, new BitSet()).with(creases, mesh);
  }

  /** Keeps the knots, and finds the corners as the nodes now lie. An opening has none. */
  FlatMesh with(Creases rule, ControlMesh mesh) {
    var found = new BitSet();
    if (rule == Creases.CURVES && openFace == Topology.NONE) {
      var angles = new Angles(Disk.of(mesh.topology(), openFace).triangles(), mesh);
      IntStream.of(Disk.borders(angles.triangles()).get(0))
          .filter(node -> angles.around(node) < CORNER_ANGLE)
          .forEach(found::set);
    }
    return new FlatMesh(outline, openFace, knots, rule, found);
  }

  /** The larger the opening, the less the flattening shrinks the far side. */
  private static int largestFace(ControlMesh mesh) {
    int largest = Topology.NONE;
    double largestArea = -1;
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      int[] nodes = mesh.topology().faceNodes(face);
      double[] apex = mesh.position(nodes[0]);
      double area = 0;
      for (int k = 2; k < nodes.length; k++) {
        double[] side = Vectors.minus(mesh.position(nodes[k - 1]), apex);
        area += Vectors.length(Vectors.cross(side, Vectors.minus(mesh.position(nodes[k]), apex)));
      }
      // Rounding error must not choose among equal faces.
      if (face == 0 || area > largestArea * (1 + 1e-9)) {
        largest = face;
        largestArea = area;
      }
    }
    return largest;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof FlatMesh other
        && outline == other.outline
        && openFace == other.openFace
        && creases == other.creases
        && corners.equals(other.corners)
        && Arrays.equals(knots, other.knots);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(knots);
  }
}
