package org.capwright.simplify.refit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;

/**
 * The seams of the original that are to stay. They meet at no angle above a straight one, counted
 * in patch corners, so they enclose rectangles and rings.
 */
final class Walls {
  /** A larger angle, in degrees, is meant: a crease between normals, a corner between tangents. */
  static final double KINK = 1;

  final Seams seams;
  private final PatchSurface surface;
  private final int[] next;
  private final BitSet creases = new BitSet();
  private final BitSet walls = new BitSet();

  /** Uses of walls that may end in the open. In turns, so that the lines stop each other early. */
  private final Deque<Integer> growing = new ArrayDeque<>();

  /** Starts with borders, creases, the outlines of fixed patches and lines from star points. */
  Walls(PatchSurface surface, IntPredicate isFixed, Progress progress) {
    this.surface = surface;
    seams = surface.seams();
    next = new int[2 * seams.count()];
    int[] uses = IntStream.range(0, surface.patchCount()).flatMap(this::uses).toArray();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      int size = seams.loopSize(patch);
      for (int k = 0; k < size; k++) {
        next[seams.loopUse(patch, k)] = seams.loopUse(patch, (k + 1) % size);
      }
    }
    SeamQuality quality = SeamQuality.of(surface, progress);
    for (int seam = 0; seam < seams.count(); seam++) {
      creases.set(seam, seams.isSharp(seam) || quality.jump(seam).normalJump() > KINK);
    }
    for (int use : uses) {
      if (isFeature(use) || isFixed.test(seams.patch(use))) {
        raise(use);
      }
      raiseAtIrregularEnd(use);
    }
    grow();
  }

  IntStream uses(int patch) {
    return IntStream.range(0, seams.loopSize(patch)).map(k -> seams.loopUse(patch, k));
  }

  boolean isWall(int use) {
    return walls.get(use / 2);
  }

  /** Tells whether the normals differ across a seam or, as at the tip of a cone, around a pole. */
  boolean isCrease(int use) {
    return creases.get(use / 2);
  }

  boolean hasMate(int use) {
    return !seams.isBorder(use / 2) && !seams.isPole(use / 2);
  }

  /** Returns the use that follows around the same patch. */
  int next(int use) {
    return next[use];
  }

  /** Returns the use that follows along the walls. */
  int nextWall(int use) {
    int out = next[use];
    while (!isWall(out)) {
      out = next[out ^ 1];
    }
    return out;
  }

  /** Tells whether one use continues another without a kink. */
  boolean runsOn(int use, int following) {
    return turn(use, following) < 2 * KINK;
  }

  /** Makes a wall of a seam, and goes on both ways to other walls. */
  void cutAlong(int use) {
    raise(use);
    grow();
  }

  private boolean isFeature(int use) {
    return !hasMate(use) || isCrease(use);
  }

  /** Returns the quarter turns that its patch takes up where a use starts. */
  private int angle(int use) {
    return seams.from(use) == 0 ? 1 : 2;
  }

  private void raise(int use) {
    if (!isWall(use)) {
      walls.set(use / 2);
      growing.add(use);
      if (hasMate(use)) {
        growing.add(use ^ 1);
      }
    }
  }

  /** Walks about the end of a use, all around or from one feature to the next. */
  private void raiseAtIrregularEnd(int use) {
    var spokes = new IntList();
    int out = next[use];
    int angle = angle(out);
    for (; !isFeature(out) && out != (use ^ 1); angle += angle(out)) {
      spokes.add(out);
      out = next[out ^ 1];
    }
    if (isFeature(use)
        ? angle > 2 || angle == 2 && isKink(use, out)
        : !isFeature(out) && angle != 4) {
      IntStream.of(spokes.toArray()).forEach(this::raise);
    }
  }

  private boolean isKink(int use, int following) {
    return !seams.isPole(use / 2) && turn(use, following) > KINK;
  }

  private double turn(int use, int following) {
    double[] arriving = tangent(use, seams.to(use));
    double[] leaving = tangent(following, seams.from(following));
    double least = 1e-6 * surface.hull(seams.patch(use)).diagonal();
    // A side that comes to a stop may leave in any direction.
    return Math.min(Vectors.length(arriving), Vectors.length(leaving)) > least
        ? Math.toDegrees(Vectors.angle(arriving, leaving))
        : 180;
  }

  private double[] tangent(int use, double t) {
    return SidePoint.of(surface.evaluator(), seams.patch(use), seams.side(use), t).along();
  }

  /** A line goes straight on. Where it runs into the side of a patch, it turns both ways. */
  private void grow() {
    while (!growing.isEmpty()) {
      int out = next[growing.remove()];
      int straightest = out;
      for (int angle = angle(out); angle <= 2; angle += angle(out)) {
        straightest = out;
        if (isWall(out)) {
          break;
        }
        out = next[out ^ 1];
      }
      raise(straightest);
    }
  }
}
