package org.capwright.simplify.refit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;

/**
 * Gives each patch of a rectangular {@link Cell} a rectangle in the unit square, roughly by its
 * size. Patches whose sides continue each other lie on one line.
 */
final class Floorplan {
  /** How far from the middle a cut may go for each of its ends that continues a wall. */
  private static final double LINING_UP = 0.2;

  final Cell cell;
  private final Seams seams;

  /** The line of each patch towards each side of the cell. */
  private final int[] lines;

  private final double[] positions;

  Floorplan(Cell cell, PatchSurface surface) {
    this.cell = cell;
    seams = surface.seams();
    lines = new int[4 * cell.patches.length];
    var joined = new DisjointSets(lines.length);
    for (int use : cell.innerUses().toArray()) {
      int own = 4 * cell.place(seams.patch(use));
      int other = 4 * cell.place(seams.patch(use ^ 1));
      int side = cell.side(use);
      joined.join(own + side, other + (side + 2) % 4);
      if (seams.from(use) == 0 && seams.to(use ^ 1) == 1) {
        joined.join(own + (side + 3) % 4, other + (side + 3) % 4);
      }
    }
    positions = new double[joined.number(lines)];
    double[] sizes = sizes(surface);
    double[] fromLow = distances(sizes, 3, 0);
    double[] fromHigh = distances(sizes, 1, 2);
    Arrays.setAll(positions, line -> fromLow[line] / (fromLow[line] + fromHigh[line]));
  }

  /** Returns the coordinate, u for axis 0 and v for axis 1, at which a patch starts. */
  double low(int patch, int axis) {
    return positions[lines[4 * cell.place(patch) + (axis + 3) % 4]];
  }

  double high(int patch, int axis) {
    return positions[lines[4 * cell.place(patch) + axis + 1]];
  }

  /** Returns the cell's coordinates of a point of a patch. */
  double[] toCell(int patch, double u, double v) {
    double[] at = turned(u, v, cell.turn(patch));
    Arrays.setAll(at, axis -> (1 - at[axis]) * low(patch, axis) + at[axis] * high(patch, axis));
    return at;
  }

  /** Returns the cell's coordinates of the start of a use. */
  double[] start(int use) {
    int side = seams.side(use);
    return toCell(seams.patch(use), Seams.u(side, seams.from(use)), Seams.v(side, seams.from(use)));
  }

  /** Is the inverse of {@link #toCell}. */
  double[] toPatch(int patch, double u, double v) {
    return turned(share(patch, 0, u), share(patch, 1, v), 4 - cell.turn(patch));
  }

  /** Returns the number of different lines that cross an axis. */
  int lineCount(int axis) {
    return (int) IntStream.of(cell.patches).mapToDouble(p -> low(p, axis)).distinct().count();
  }

  /** Returns a use on the best line for halving the cell along an axis, or else along the other. */
  int cut(int axis) {
    Walls walls = cell.walls;
    Map<Integer, Integer> useOfLine = new TreeMap<>();
    double[] costs = new double[positions.length];
    for (int before : cell.outline) {
      int use = walls.next(before);
      if (!walls.isWall(use)) {
        int line = lines[4 * cell.place(seams.patch(use)) + cell.side(use)];
        if (useOfLine.putIfAbsent(line, use) == null) {
          // A line that goes right through has two ends here.
          costs[line] = Math.abs(positions[line] - 0.5) + (cell.side(before) % 2 == axis ? 2 : 3);
        } else {
          costs[line] -= 2;
        }
        int onward = walls.nextWall(before);
        if (walls.hasMate(onward) && walls.nextWall(onward ^ 1) != (before ^ 1)) {
          costs[line] -= LINING_UP;
        }
      }
    }
    return Collections.min(
            useOfLine.entrySet(), Comparator.comparingDouble(entry -> costs[entry.getKey()]))
        .getValue();
  }

  private double share(int patch, int axis, double at) {
    double share = (at - low(patch, axis)) / (high(patch, axis) - low(patch, axis));
    return Math.max(0, Math.min(1, share));
  }

  private static double[] turned(double u, double v, int turns) {
    return turns == 0 ? new double[] {u, v} : turned(v, 1 - u, turns - 1);
  }

  /** Returns the length of each patch along the u and the v of the cell. */
  private double[] sizes(PatchSurface surface) {
    SurfaceEvaluator evaluator = surface.evaluator();
    double[] sizes = new double[2 * cell.patches.length];
    for (int k = 0; k < sizes.length; k++) {
      int patch = cell.patches[k / 2];
      int side = (k + cell.turn(patch)) % 2;
      double[] middle = evaluator.evaluate(patch, 0.5, 0.5).position();
      sizes[k] = 1e-6 * surface.hull(patch).diagonal() + Double.MIN_NORMAL;
      for (int end = side + 1; end <= side + 3; end += 2) {
        sizes[k] +=
            Vectors.distance(middle, SidePoint.of(evaluator, patch, end % 4, 0.5).position());
      }
    }
    return sizes;
  }

  /** Returns the longest way to each line from one of two sides of the cell. */
  private double[] distances(double[] sizes, int sideInU, int sideInV) {
    int[] waiting = new int[positions.length];
    List<IntList> leaving = Stream.generate(IntList::new).limit(positions.length).toList();
    for (int k = 0; k < sizes.length; k++) {
      int from = 4 * (k / 2) + (k % 2 == 0 ? sideInU : sideInV);
      leaving.get(lines[from]).add(from);
      waiting[lines[from ^ 2]]++;
    }
    var ready = new IntList();
    IntStream.range(0, waiting.length).filter(line -> waiting[line] == 0).forEach(ready::add);
    double[] distances = new double[positions.length];
    for (int k = 0; k < ready.size(); k++) {
      for (int from : leaving.get(ready.get(k)).toArray()) {
        int line = lines[from ^ 2];
        double size = sizes[2 * (from / 4) + 1 - from % 2];
        distances[line] = Math.max(distances[line], distances[ready.get(k)] + size);
        if (--waiting[line] == 0) {
          ready.add(line);
        }
      }
    }
    return distances;
  }
}
