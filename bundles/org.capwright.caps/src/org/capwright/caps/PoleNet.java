package org.capwright.caps;

import static org.capwright.surfacing.construction.Neighbourhood.NONE;

import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;

/**
 * The nodes that shape a fan of triangles: its pole, the first ring, and the second. Beyond a
 * crease or a boundary they are mirrored.
 */
final class PoleNet {
  /**
   * The inputs of one triangle: the pole, then the first and second ring on four spokes in turn.
   */
  static final int SECTOR_INPUTS = 9;

  private PoleNet() {}

  static Stencil pole() {
    return Stencil.of(0);
  }

  /** Returns the input on a spoke, counted from the one before the first triangle; rings from 1. */
  static Stencil node(int spoke, int ring) {
    return ring == 0 ? pole() : Stencil.of(2 * spoke + ring);
  }

  /** Returns the number of inputs of so many triangles in a row. */
  static int inputCount(int triangles) {
    return 2 * triangles + 7;
  }

  /** Tells whether the B-spline rules hold around a fan once its pole counts as a row of nodes. */
  static boolean fits(Neighbourhood mesh, Fan fan) {
    // Two poles may share their ring, but in an octahedron any node could be the pole.
    boolean isTwin =
        fan.kind() == Fan.Kind.SMOOTH
            && fan.size() != 4
            && IntStream.of(fan.corners())
                .map(corner -> mesh.twin(mesh.next(corner)))
                .allMatch(beyond -> beyond != NONE && mesh.faceSize(mesh.face(beyond)) == 3);
    for (int corner : fan.corners()) {
      int beyond = mesh.twin(mesh.next(corner));
      if (mesh.isQuad(corner)
          || !(isTwin || beyond == NONE || mesh.isQuad(beyond))
          || !isRegular(mesh.fan(mesh.next(corner)), mesh.twin(corner), beyond)
          || !isRegular(mesh.fan(mesh.previous(corner)), mesh.turn(corner), beyond)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the inputs of triangles that follow each other with no sharp edge between. */
  static int[] gather(Neighbourhood mesh, int... corners) {
    int[] points = new int[inputCount(corners.length)];
    int last = corners[corners.length - 1];
    points[0] = mesh.point(corners[0]);
    for (int k = 0; k < corners.length; k++) {
      setSpoke(mesh, points, k + 1, corners[k], true);
    }
    setSpoke(mesh, points, corners.length + 1, last, false);
    continueRings(mesh, points, 0, 1, mesh.turnBack(corners[0]));
    continueRings(mesh, points, corners.length + 2, -1, mesh.turn(last));
    return points;
  }

  /** Each of the two edges that is sharp halves the four faces that a node of the ring has. */
  private static boolean isRegular(Fan fan, int acrossSpoke, int acrossRing) {
    if (acrossSpoke == NONE && acrossRing == NONE) {
      return fan.kind() == Fan.Kind.CORNER && fan.size() == 1;
    }
    return acrossSpoke == NONE || acrossRing == NONE
        ? fan.kind() == Fan.Kind.BOUNDARY && fan.size() == 2
        : fan.kind() == Fan.Kind.SMOOTH && fan.size() == 4;
  }

  private static void continueRings(
      Neighbourhood mesh, int[] points, int spoke, int inwards, int triangle) {
    if (triangle != NONE) {
      setSpoke(mesh, points, spoke, triangle, inwards > 0);
      return;
    }
    for (int at = 2 * spoke + 1; at <= 2 * spoke + 2; at++) {
      points[at] = mesh.mirror(points[at + 4 * inwards], points[at + 2 * inwards]);
    }
  }

  private static void setSpoke(
      Neighbourhood mesh, int[] points, int spoke, int triangle, boolean isItsFirst) {
    int beyond = mesh.twin(mesh.next(triangle));
    int near = mesh.point(isItsFirst ? mesh.next(triangle) : mesh.previous(triangle));
    points[2 * spoke + 1] = near;
    points[2 * spoke + 2] =
        beyond == NONE
            ? mesh.mirror(points[0], near)
            : mesh.point(isItsFirst ? mesh.next(mesh.next(beyond)) : mesh.previous(beyond));
  }
}
