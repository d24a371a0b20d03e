package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.InputException;

/** The degrees in s and in t. They decide where on the knot mesh the control points sit. */
record Degrees(int s, int t) {
  static final int HIGHEST = 25;

  Degrees {
    if (Math.min(s, t) < 1 || Math.max(s, t) > HIGHEST) {
      throw new InputException("a degree must be from 1 to " + HIGHEST + ", not " + s + " by " + t);
    }
  }

  int get(Direction direction) {
    return direction == Direction.S ? s : t;
  }

  Degrees with(Direction direction, int degree) {
    return direction == Direction.S ? new Degrees(degree, t) : new Degrees(s, degree);
  }

  boolean isOdd(Direction direction) {
    return get(direction) % 2 == 1;
  }

  /** Returns the vertices, middles of edges or centre of a face that carry a control point. */
  List<Place> anchorsOn(Face face) {
    if (isOdd(Direction.S) && isOdd(Direction.T)) {
      return face.vertices();
    }
    if (!isOdd(Direction.S) && !isOdd(Direction.T)) {
      return List.of(face.extent().centre());
    }
    return face.edges().stream()
        .filter(edge -> isOdd(edge.side().across()))
        .map(edge -> face.segment(edge).centre())
        .toList();
  }

  /** Returns those of a face's anchors that belong to it and to no neighbour. */
  List<Place> anchorsOf(KnotMesh mesh, int face) {
    Placed itself = Placed.itself(face);
    Rectangle extent = mesh.extent(itself);
    var own = new ArrayList<Place>();
    for (Place anchor : anchorsOn(mesh.face(face))) {
      boolean onTop = anchor.t().equals(extent.high().t());
      boolean onRight = anchor.s().equals(extent.high().s());
      if (!onTop && !onRight || mesh.home(itself, anchor, anchor).orElseThrow().equals(itself)) {
        own.add(anchor);
      }
    }
    return own;
  }

  /**
   * Finds the knots of an anchor by casting rays.
   *
   * @throws InputException if one is repeated so often that the surface would tear
   */
  Blend blendAt(KnotMesh mesh, int face, Place anchor) {
    return new Blend(
        face, knots(mesh, face, anchor, Direction.S), knots(mesh, face, anchor, Direction.T));
  }

  private List<Knot> knots(KnotMesh mesh, int face, Place anchor, Direction direction) {
    int degree = get(direction);
    var down = new Ray(mesh, face, anchor, Side.of(direction, false));
    var up = new Ray(mesh, face, anchor, Side.of(direction, true));
    Knot[] knots = new Knot[degree + 2];
    Arrays.fill(knots, anchor.get(direction));
    for (int k = degree / 2; k >= 0; k--) {
      knots[k] = down.next();
      knots[degree + 1 - k] = up.next();
    }
    if (knots[0].value() == knots[degree + 1].value()
        || knots[0].value() == knots[degree].value() && !down.isOutside()
        || knots[1].value() == knots[degree + 1].value() && !up.isOutside()) {
      throw new InputException(
          "at "
              + mesh.describe(face)
              + ", too many knot intervals in a row are zero for degree "
              + degree
              + "; make one positive");
    }
    return List.of(knots);
  }
}
