package org.capwright.surfacing.refine;

import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.support.NodeRule;

/**
 * The soft sharpness of a quad's four sides, where each runs on straight and unchanged through both
 * of its nodes, and these are otherwise regular. Such a quad needs no refinement.
 */
public record EvenCreases(double bottom, double right, double top, double left) {
  /** Returns the creases around a quad, from its first corner on, if they are even. */
  public static Optional<EvenCreases> around(Level level, int face) {
    Corners corners = level.corners();
    int first = level.faceCorner(face);
    for (int corner = first; corner < first + 4; corner++) {
      if (!level.isRegular(corner) && !isEven(level, corner)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new EvenCreases(
            corners.softEdge(first),
            corners.softEdge(first + 1),
            corners.softEdge(first + 2),
            corners.softEdge(first + 3)));
  }

  private static boolean isEven(Level level, int corner) {
    Corners corners = level.corners();
    if (!corners.isRegularButSoft(corner) || corners.softNode(corner) > 0) {
      return false;
    }
    int[] fan = corners.inFan(corner);
    if (corners.rule(corner) == NodeRule.SMOOTH) {
      return corners.softEdge(fan[0]) == corners.softEdge(fan[2])
          && corners.softEdge(fan[1]) == corners.softEdge(fan[3]);
    }
    // It ends at a boundary or true crease, which any soft edge beyond that would bend too.
    return fan.length == 2
        && IntStream.of(corners.atNode(corner))
            .mapToDouble(corners::softEdge)
            .allMatch(sharpness -> sharpness == 0 || sharpness == corners.softEdge(fan[1]));
  }
}
