package org.capwright.surfacing.seams;

import static org.capwright.surfacing.seams.CoverSides.ROUNDING;

import org.capwright.kernel.Seams;
import org.capwright.surfacing.seams.CoverSides.Span;
import org.eclipse.jdt.annotation.Nullable;

/** A line that patches meet along, with the sides that run up it and those that run down. */
final class Line {
  /** A patch's span, and where it lies on the line, from 0 to 1 in its own direction. */
  static final class Side {
    private final int patch;
    private final Span span;
    private final double start;
    private final double end;

    /** The one above it in its half of the line. Most halves have one side, so a list is waste. */
    private @Nullable Side above;

    Side(int patch, Span span, double start, double end) {
      this.patch = patch;
      this.span = span;
      this.start = start;
      this.end = end;
    }

    /** Returns the patch's parameter at a position, exact at the span's ends. */
    private double parameter(double position, double tolerance) {
      if (position < start + tolerance || position > end - tolerance) {
        return position < start + tolerance ? span.from() : span.to();
      }
      return span.from() + (position - start) / (end - start) * (span.to() - span.from());
    }
  }

  /** What rounding does to a position, however short the sides. */
  private static final double NOISE = 1e-14;

  private final boolean isSharp;

  /** The lowest side of each half. */
  private @Nullable Side up;

  private @Nullable Side down;
  private double length;

  Line(boolean isSharp) {
    this.isSharp = isSharp;
  }

  void add(Side side, boolean isUp) {
    Side below = null;
    Side above = isUp ? up : down;
    for (; above != null && above.start < side.start == isUp; above = above.above) {
      below = above;
    }
    side.above = above;
    if (below != null) {
      below.above = side;
    } else if (isUp) {
      up = side;
    } else {
      down = side;
    }
    length += side.end - side.start;
  }

  /** Tells whether there are patches all along it, on both sides. */
  boolean isFull() {
    return length > 2 - NOISE;
  }

  /** Walks up both halves of the line, and adds a seam for each overlap. */
  void join(Seams.Builder seams) {
    Side a = up;
    Side b = down;
    for (Side side = a == null ? b : b == null ? a : null; side != null; side = side.above) {
      seams.add(side.patch, side.span.side(), side.span.from(), side.span.to());
    }
    while (a != null && b != null) {
      double low = Math.max(a.start, 1 - b.end);
      double high = Math.min(a.end, 1 - b.start);
      double near = NOISE + ROUNDING * Math.min(a.end - a.start, b.end - b.start);
      if (high > low + near) {
        seams
            .add(a.patch, a.span.side(), a.parameter(low, near), a.parameter(high, near))
            .meets(b.patch, b.span.side(), b.parameter(1 - high, near), b.parameter(1 - low, near))
            .sharp(isSharp);
      }
      a = a.end < high + near ? a.above : a;
      b = 1 - b.start < high + near ? b.above : b;
    }
  }
}
