package org.capwright.surfacing.seams;

import org.capwright.surfacing.refine.Descent;

/**
 * Where a half-edge of any level lies on a line of its base face: on one of the face's edges, or on
 * a line that a refinement added from the middle of a half-edge to the centre of its face.
 *
 * @param edge the half-edge that is the line, or from which the line starts
 * @param from where it starts, from 0 to 1 in its own direction
 */
record Stretch(Kind kind, Descent edge, double from, double to) {
  /** Which line it is on, and which way it runs. */
  enum Kind {
    ALONG_EDGE,
    TO_CENTRE,
    FROM_CENTRE
  }

  /** Takes the number of the base face's sides. */
  static Stretch of(Descent corner, int size) {
    if (corner.isInBase()) {
      return new Stretch(Kind.ALONG_EDGE, corner, 0, 1);
    }
    Descent parent = corner.parent();
    return switch (corner.index()) {
      case 0 -> of(parent, size).part(0, 0.5);
      case 1 -> new Stretch(Kind.TO_CENTRE, parent, 0, 1);
      case 2 -> new Stretch(Kind.FROM_CENTRE, parent.turned(-1, size), 0, 1);
      default -> of(parent.turned(-1, size), size).part(0.5, 1);
    };
  }

  double at(double t) {
    return from + t * (to - from);
  }

  private Stretch part(double start, double end) {
    return new Stretch(kind, edge, at(start), at(end));
  }
}
