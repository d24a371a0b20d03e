package org.capwright.simplify.refit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;

/** Patches of the original that {@link Walls} enclose. Its sides are numbered as a patch's are. */
final class Cell {
  /** The first is the lowest, and its sides lie as those of the cell do. */
  final int[] patches;

  /**
   * The uses of walls, counter-clockwise from the start of side 0; none unless it is a rectangle.
   */
  final int[] outline;

  final Walls walls;
  private final Seams seams;
  private final Map<Integer, Integer> places = new HashMap<>();

  /** For each of the patches, its side that faces side 0. */
  private final IntList turns = new IntList();

  /** Collects all that can be reached from a patch. */
  Cell(Walls walls, int lowest) {
    this.walls = walls;
    seams = walls.seams;
    var found = new IntList();
    var wallUses = new IntList();
    found.add(lowest);
    turns.add(0);
    places.put(lowest, 0);
    for (int k = 0; k < found.size(); k++) {
      for (int use : walls.uses(found.get(k)).toArray()) {
        if (walls.isWall(use)) {
          wallUses.add(use);
        } else if (places.putIfAbsent(seams.patch(use ^ 1), found.size()) == null) {
          found.add(seams.patch(use ^ 1));
          turns.add(seams.side(use ^ 1) - side(use) - 2 & 3);
        }
      }
    }
    patches = found.toArray();
    outline = outline(wallUses.toArray());
  }

  boolean isRectangle() {
    return outline.length > 0;
  }

  /** Returns where a patch is among the {@link #patches}. */
  int place(int patch) {
    return Objects.requireNonNull(places.get(patch));
  }

  /** Returns the side of a patch that faces side 0. */
  int turn(int patch) {
    return turns.get(place(patch));
  }

  /** Returns the side of the cell that a use of one of its patches faces. */
  int side(int use) {
    return seams.side(use) - turn(seams.patch(use)) & 3;
  }

  /** Returns the uses that are no walls. */
  IntStream innerUses() {
    return IntStream.of(patches).flatMap(walls::uses).filter(use -> !walls.isWall(use));
  }

  /** Returns a use that leads across a ring or a torus. */
  int crossing() {
    return IntStream.of(patches)
        .flatMap(walls::uses)
        .filter(use -> walls.isWall(use) && !walls.isWall(walls.next(use)))
        .map(walls::next)
        .findFirst()
        .orElseGet(() -> innerUses().findFirst().orElseThrow());
  }

  /** Returns two uses of the outline that start at one vertex, if the cell touches itself. */
  int[] touch() {
    Map<Integer, Integer> byVertex = new HashMap<>();
    for (int use : outline) {
      // The use after a pole stands for its vertex.
      Integer earlier = seams.isPole(use / 2) ? null : byVertex.put(seams.startVertex(use), use);
      if (earlier != null) {
        return new int[] {earlier, use};
      }
    }
    return new int[0];
  }

  private int[] outline(int[] wallUses) {
    var loop = new IntList();
    IntStream.of(wallUses)
        .filter(use -> side(use) == 3 && side(walls.nextWall(use)) == 0)
        .findFirst()
        .ifPresent(
            last -> {
              for (int use = walls.nextWall(last); use != last; use = walls.nextWall(use)) {
                loop.add(use);
              }
              loop.add(last);
            });
    return loop.size() == wallUses.length ? loop.toArray() : new int[0];
  }
}
