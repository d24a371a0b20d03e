package org.capwright.fit;

import java.util.Optional;
import org.capwright.kernel.support.Vectors;

/** Weighs what is wrong with a cage: in how its faces are linked, and in their shapes. */
final class Flaws {
  /** A node with an edge too many or too few. */
  private static final double STAR = 1.4;

  private static final double TRIANGLE = 5;

  /** A pentagon that gets a cap, together with its T-junction. */
  private static final double T_GON = 1.2;

  /** A pentagon that gets none, beside what its nodes count as stars. */
  private static final double FALLBACK = 2.5;

  /** What it is spared for a T-junction, which lets it slide to where it has room. */
  private static final double JUNCTION = 0.5;

  /** A corner that is no right angle. */
  private static final double SKEW = 0.6;

  /** An edge that is too long or too short. */
  private static final double STRETCH = 0.15;

  /** An edge that runs across the lattice. */
  private static final double SLANT = 0.4;

  /** An edge that cuts a bend of its outline. */
  private static final double SAG = 100;

  /** The credit for a face's area. Without it, the cage would draw back from every limb. */
  private static final double COVER = 10;

  /** Below this sine of a corner, its flaw grows only linearly. */
  private static final double FLAT = 0.2;

  private final Ground ground;
  private final double usualSpan;

  Flaws(WorkMesh mesh, Ground ground) {
    this.ground = ground;
    usualSpan =
        mesh.edges().stream()
            .mapToDouble(edge -> bentSpan(edge.from(), edge.to()))
            .average()
            .orElse(1);
  }

  /** Returns a {@link Node#span} that is longer where the scan bends along it. */
  static double bentSpan(Node from, Node to) {
    double span = from.span(to);
    double turn =
        from.isOnOutline() || to.isOnOutline() ? 0 : Vectors.distance(from.normal, to.normal);
    return Math.sqrt(span * span + turn * turn);
  }

  /** Returns the number of faces that a node has too many. */
  static int excess(Node node) {
    return node.isFixed ? 0 : node.faces.size() - (WorkMesh.isOnBorder(node) ? 2 : 4);
  }

  static double ofLinks(Node node) {
    return STAR * excess(node) * excess(node);
  }

  static double ofLinks(Face face) {
    if (face.size() == 5) {
      return hasCap(face) ? T_GON - STAR : FALLBACK - (junction(face).isPresent() ? JUNCTION : 0);
    }
    return face.size() == 4 ? 0 : TRIANGLE;
  }

  /** Judges its angles and edges, and gives it credit for the area that it covers. */
  double ofShape(Face face) {
    Optional<Node> junction = junction(face);
    double[] outlook = outlook(face);
    double sum = 0;
    double size = 0;
    for (int place = 0; place < face.size(); place++) {
      Node node = face.node(place);
      Node next = face.node(place + 1);
      double[] out = Vectors.unit(Vectors.minus(next.position, node.position));
      double[] back = Vectors.unit(Vectors.minus(face.node(place - 1).position, node.position));
      if (junction.isPresent() && junction.get() == node) {
        sum += SKEW * (1 + Vectors.dot(out, back));
      } else {
        // Seen along the scan's normal, so that a face which cuts through a thin limb is flat too.
        double sine = Vectors.det(out, back, node.isOnOutline() ? outlook : node.normal);
        sum += SKEW * ((sine > FLAT ? 1 / sine : (2 - sine / FLAT) / FLAT) - 1);
      }
      sum += ofEdge(node, next, out);
      size += node.size / face.size();
    }
    double[] area = face.areaVector();
    return sum
        - COVER * Math.copySign(Vectors.length(area), Vectors.dot(area, outlook)) / (size * size);
  }

  private double ofEdge(Node from, Node to, double[] way) {
    double span = Math.max(0.1, bentSpan(from, to) / usualSpan);
    double sum = STRETCH * (span - 1 / span) * (span - 1 / span);
    if (!from.isOnOutline()) {
      double slant =
          2 * Vectors.dot(way, from.direction) * Vectors.det(from.normal, from.direction, way);
      sum += SLANT * slant * slant;
    } else if (from.outline.contains(to)) {
      double sag =
          ground.offOutline(Vectors.between(from.position, to.position, 0.5), from.size)
              / from.size;
      sum += SAG * sag * sag;
    }
    return sum;
  }

  /** Returns the way that the scan looks at a face. A node on a crease cannot tell. */
  private double[] outlook(Face face) {
    double[] sum = new double[3];
    for (Node node : face.nodes()) {
      if (node.isOnOutline()) {
        return ground.flatNormal(WorkMesh.mean(face.nodes()));
      }
      sum = Vectors.plus(sum, 1, node.normal);
    }
    return sum;
  }

  /** Returns a pentagon's inner node with three edges, or the straightest of several. */
  static Optional<Node> junction(Face face) {
    Optional<Node> junction = Optional.empty();
    for (int place = 0; face.size() == 5 && place < 5; place++) {
      Node node = face.node(place);
      if (node.faces.size() == 3
          && !node.isOnOutline()
          && (junction.isEmpty() || face.angle(node) > face.angle(junction.get()))) {
        junction = Optional.of(node);
      }
    }
    return junction;
  }

  /** Tells whether a pentagon is a T1 with regular corners and nothing but quads around it. */
  private static boolean hasCap(Face face) {
    int junctions = 0;
    for (Node node : face.nodes()) {
      junctions += node.faces.size() == 3 ? 1 : 0;
      if (node.isOnOutline() || node.faces.size() > 4) {
        return false;
      }
      for (Face other : node.faces) {
        if (other != face && other.size() != 4) {
          return false;
        }
      }
    }
    return junctions == 1;
  }
}
