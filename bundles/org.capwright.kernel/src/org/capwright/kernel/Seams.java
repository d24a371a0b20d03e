package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;

/**
 * How the patches of a surface meet: a boundary representation, free of coordinates.
 *
 * <p>A patch has four <em>sides</em>, counter-clockwise: 0 is v = 0, 1 is u = 1, 2 is v = 1 and 3
 * is u = 0. Each has a parameter t from 0 to 1 that runs counter-clockwise too. A <em>seam</em> is
 * a stretch of curve between two <em>vertices</em>; a side that meets several patches is several
 * seams. Seam s has the <em>uses</em> 2s and 2s + 1, one for each patch along it. They run in
 * opposite directions at proportional speed. On the surface's border, use 2s + 1 has no patch.
 *
 * <p>A <em>pole</em> is a side that is collapsed to a point. Its seam meets itself: both uses are
 * that whole side, only the first is in the patch's loop, and it starts and ends at one vertex.
 */
public final class Seams {
  /** The patch of the missing use of a border seam. */
  public static final int NO_PATCH = -1;

  private final int[] sides;

  /** Where each use's from and to lie among the ranges. Most are whole sides, and share 0. */
  private final int[] rangeStarts;

  private final double[] ranges;
  private final boolean[] sharp;
  private final int[] loopStarts;
  private final int[] loops;
  private final int[] startVertices;
  private final int vertexCount;

  private Seams(Builder builder) {
    sides = builder.sides.toArray();
    rangeStarts = builder.rangeStarts.toArray();
    ranges = Arrays.copyOf(builder.ranges, builder.rangesEnd);
    sharp = Arrays.copyOf(builder.sharp, sides.length / 2);
    loopStarts = new int[builder.patchCount + 1];
    loops = sortIntoLoops();
    startVertices = new int[sides.length];
    vertexCount = numberVertices();
  }

  /** Returns the patch parameter u at {@code t} along {@code side}. */
  public static double u(int side, double t) {
    return switch (side) {
      case 0 -> t;
      case 1 -> 1;
      case 2 -> 1 - t;
      default -> 0;
    };
  }

  /** Returns the patch parameter v at {@code t} along {@code side}. */
  public static double v(int side, double t) {
    return u((side + 3) % 4, t);
  }

  /** Returns how far (u, v) lies from a side. */
  static double depth(int side, double u, double v) {
    double across = side % 2 == 0 ? v : u;
    return side == 0 || side == 3 ? across : 1 - across;
  }

  /**
   * Returns the number, within a net with v running fastest, of the coefficient that lies so many
   * steps counter-clockwise {@code along} a side, and so many rows {@code inward} of it.
   */
  public static int coefficient(int degreeU, int degreeV, int side, int along, int inward) {
    return switch (side) {
      case 0 -> along * (degreeV + 1) + inward;
      case 1 -> (degreeU - inward) * (degreeV + 1) + along;
      case 2 -> (degreeU - along) * (degreeV + 1) + degreeV - inward;
      default -> inward * (degreeV + 1) + degreeV - along;
    };
  }

  /** Returns the number of seams, those on the border included. */
  public int count() {
    return sharp.length;
  }

  /** Returns the number of points at which seams end. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Tells whether a seam has a patch on one side only. */
  public boolean isBorder(int seam) {
    return sides[2 * seam + 1] < 0;
  }

  /** Tells whether a seam is a side that is collapsed to a point. A pole is not a border. */
  public boolean isPole(int seam) {
    return sides[2 * seam] == sides[2 * seam + 1] && isWhole(2 * seam);
  }

  /** Tells whether a side of a patch is a pole. */
  public boolean isPole(int patch, int side) {
    for (int k = 0; k < loopSize(patch); k++) {
      if (side(loopUse(patch, k)) == side) {
        return isPole(loopUse(patch, k) / 2);
      }
    }
    return false;
  }

  /** Tells whether the seam is a crease, where the normals are not meant to agree. */
  public boolean isSharp(int seam) {
    return sharp[seam];
  }

  /** Returns the patch of a use, or {@link #NO_PATCH}. */
  public int patch(int use) {
    return sides[use] >> 2;
  }

  /** Returns the side of its patch that a use lies on. */
  public int side(int use) {
    return sides[use] & 3;
  }

  /** Returns where the use starts along its side. It meets the other use's {@link #to}. */
  public double from(int use) {
    return ranges[rangeStarts[use]];
  }

  /** Returns where the use ends along its side; always more than {@link #from}. */
  public double to(int use) {
    return ranges[rangeStarts[use] + 1];
  }

  /** Tells whether a use spans all of its side. */
  boolean isWhole(int use) {
    return rangeStarts[use] == 0;
  }

  /** Returns the vertex at the use's {@link #from}. */
  public int startVertex(int use) {
    return startVertices[use];
  }

  /** Returns the vertex at the use's {@link #to}. */
  public int endVertex(int use) {
    return startVertices[use ^ 1];
  }

  /** Returns the number of uses around a patch: four or more. */
  public int loopSize(int patch) {
    return loopStarts[patch + 1] - loopStarts[patch];
  }

  /** Returns use {@code index} around a patch, counter-clockwise from u = v = 0. */
  public int loopUse(int patch, int index) {
    return loops[loopStarts[patch] + index];
  }

  private int[] sortIntoLoops() {
    for (int use = 0; use < sides.length; use++) {
      if (isInLoop(use)) {
        loopStarts[patch(use) + 1]++;
      }
    }
    for (int patch = 1; patch < loopStarts.length; patch++) {
      loopStarts[patch] += loopStarts[patch - 1];
    }
    int[] sorted = new int[loopStarts[loopStarts.length - 1]];
    int[] ends = loopStarts.clone();
    for (int use = 0; use < sides.length; use++) {
      int patch = patch(use);
      if (isInLoop(use)) {
        int at = ends[patch]++;
        for (; at > loopStarts[patch] && comesBefore(use, sorted[at - 1]); at--) {
          sorted[at] = sorted[at - 1];
        }
        sorted[at] = use;
      }
    }
    return sorted;
  }

  private boolean isInLoop(int use) {
    return use % 2 == 0 || !isBorder(use / 2) && !isPole(use / 2);
  }

  private boolean comesBefore(int use, int other) {
    return sides[use] != sides[other] ? sides[use] < sides[other] : from(use) < from(other);
  }

  private int numberVertices() {
    // A use starts where the one before it in its loop ends, which is where that one's mate starts.
    var starts = new DisjointSets(sides.length);
    for (int patch = 0; patch + 1 < loopStarts.length; patch++) {
      int size = loopSize(patch);
      for (int k = 0; k < size; k++) {
        int use = loopUse(patch, k);
        starts.join(use ^ 1, loopUse(patch, (k + 1) % size));
        if (isPole(use / 2)) {
          starts.join(use, use ^ 1);
        }
      }
    }
    return starts.number(startVertices);
  }

  /** Collects seams in any order. Together they must go once around each patch. */
  public static final class Builder {
    private final int patchCount;
    private final IntList sides;
    private final IntList rangeStarts;
    private double[] ranges = {0, 1};
    private int rangesEnd = 2;
    private boolean[] sharp = new boolean[4];

    /** Starts the seams of so many patches. */
    public Builder(int patchCount) {
      this.patchCount = patchCount;
      sides = new IntList(4 * patchCount + patchCount / 2);
      rangeStarts = new IntList(4 * patchCount + patchCount / 2);
    }

    /** Starts a seam with its first use. It lies on the border unless {@link #meets} follows. */
    public Builder add(int patch, int side, double from, double to) {
      if (sides.size() / 2 == sharp.length) {
        sharp = Arrays.copyOf(sharp, 2 * sharp.length);
      }
      for (int use = 0; use < 2; use++) {
        sides.add(NO_PATCH);
        rangeStarts.add(0);
      }
      return set(sides.size() - 2, patch, side, from, to);
    }

    /** Gives the latest seam its second use. */
    public Builder meets(int patch, int side, double from, double to) {
      return set(sides.size() - 1, patch, side, from, to);
    }

    /** Adds the seam of a side that is collapsed to a point; see {@link Seams#isPole}. */
    public Builder pole(int patch, int side) {
      return add(patch, side, 0, 1).meets(patch, side, 0, 1);
    }

    /** Says whether the latest seam is a crease. */
    public Builder sharp(boolean isSharp) {
      sharp[sides.size() / 2 - 1] = isSharp;
      return this;
    }

    /** Sorts the seams into loops, and finds their vertices. */
    public Seams build() {
      return new Seams(this);
    }

    private Builder set(int use, int patch, int side, double from, double to) {
      sides.set(use, 4 * patch + side);
      if (from != 0 || to != 1) {
        if (rangesEnd == ranges.length) {
          ranges = Arrays.copyOf(ranges, 2 * rangesEnd);
        }
        rangeStarts.set(use, rangesEnd);
        ranges[rangesEnd++] = from;
        ranges[rangesEnd++] = to;
      }
      return this;
    }
  }
}
