package org.capwright.tspline.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.tspline.ControlPoint;
import org.capwright.tspline.formats.TsmFile.Line;

/**
 * The control points of a .tsm file: a main one for each vertex, and extra ones along the border.
 */
final class TsmGrips {
  private static final int SPOKES = 4;

  private static final double EIGHTH = Math.PI / 4;

  private final TsmFile file;
  private final double scale;
  private final Map<Integer, Line> main = new HashMap<>();
  private final Map<Integer, Line> arrangements = new HashMap<>();

  /** Multiplies all coordinates by {@code scale}. */
  TsmGrips(TsmFile file, double scale) {
    this.scale = scale;
    this.file = file;
    List<Line> grips = file.all("0g");
    int slot = 0;
    for (Line map : file.all("0m")) {
      switch (map.word(0)) {
        case "gvp" -> {
          if (slot >= grips.size()) {
            throw map.fault("the grip map has more lines than there are grips");
          }
          main.put(map.integer(1), grips.get(slot++));
        }
        case "gv" -> slot++;
        case "cg" -> arrangements.put(map.integer(1), map);
        default -> {}
      }
    }
    if (slot == 0) {
      IntStream.range(0, grips.size()).forEach(vertex -> main.put(vertex, grips.get(vertex)));
    }
  }

  boolean hasExtraPoints() {
    return !arrangements.isEmpty();
  }

  ControlPoint main(int node) {
    if (!main.containsKey(node) || main.get(node).isDeleted()) {
      throw file.all("v")
          .get(node)
          .fault("the vertex has no control point; the file may be cut short");
    }
    return point(main.get(node));
  }

  /**
   * Returns the extra point that is a step away from a vertex's main one.
   *
   * @param frameTurn gives the quarter turns from the mesh's directions to the vertex's frame
   */
  Optional<ControlPoint> extra(int node, int stepS, int stepT, IntUnaryOperator frameTurn) {
    if (!arrangements.containsKey(node)) {
      return Optional.empty();
    }
    Line map = arrangements.get(node);
    if (map.integer(2) != SPOKES
        || IntStream.range(3, 3 + SPOKES).anyMatch(at -> map.integer(at) >>> 1 != 0)) {
      throw map.fault("only four spokes of at most one extra point each can be read");
    }
    // Spoke 0 points north, and the diagonal after a spoke is listed if the next spoke is there
    // too.
    int fromEast = (int) Math.round(Math.atan2(stepT, stepS) / EIGHTH);
    int wanted = Math.floorMod(fromEast - 2 * frameTurn.applyAsInt(node) - 2, 2 * SPOKES);
    int at = 3 + SPOKES;
    for (int eighth = 0; eighth <= wanted; eighth++) {
      boolean listed =
          map.integer(3 + eighth / 2) == 1 && map.integer(3 + (eighth + 1) / 2 % SPOKES) == 1;
      if (listed && eighth == wanted && map.integer(at) >= 0) {
        return Optional.of(point(map.refers(at, "0g")));
      }
      at += listed ? 1 : 0;
    }
    return Optional.empty();
  }

  /** The file's coordinates are multiplied by the weight. */
  private ControlPoint point(Line grip) {
    double weight = grip.real(3);
    if (weight < 1e-12) {
      throw grip.fault("a weight must be positive, not " + grip.word(3));
    }
    return new ControlPoint(
        scale * grip.real(0) / weight,
        scale * grip.real(1) / weight,
        scale * grip.real(2) / weight,
        weight);
  }
}
