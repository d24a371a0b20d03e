package org.capwright.surfacing.seams;

import static org.capwright.surfacing.seams.CoverSides.ROUNDING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.capwright.kernel.Seams;
import org.capwright.surfacing.seams.CoverSides.Span;

/** A line that patches meet along, with the sides that run up it and those that run down. */
final class Line {
  /** A patch's span, and where it lies on the line, from 0 to 1 in its own direction. */
  record Side(int patch, Span span, double start, double end) {
    /** Returns the patch's parameter at a position, exact at the span's ends. */
    double parameter(double position, double tolerance) {
      if (position < start + tolerance || position > end - tolerance) {
        return position < start + tolerance ? span.from() : span.to();
      }
      return span.from() + (position - start) / (end - start) * (span.to() - span.from());
    }
  }

  private static final Comparator<Side> BY_START = Comparator.comparingDouble(Side::start);

  /** What rounding does to a position, however short the sides. */
  private static final double NOISE = 1e-14;

  private final boolean isSharp;
  private final List<Side> up = new ArrayList<>(2);
  private final List<Side> down = new ArrayList<>(2);
  private double length;

  Line(boolean isSharp) {
    this.isSharp = isSharp;
  }

  void add(Side side, boolean isUp) {
    (isUp ? up : down).add(side);
    length += side.end - side.start;
  }

  /** Tells whether there are patches all along it, on both sides. */
  boolean isFull() {
    return length > 2 - NOISE;
  }

  /** Walks up one half of the line and down the other, and adds a seam for each overlap. */
  void join(Seams.Builder seams) {
    up.sort(BY_START);
    down.sort(BY_START);
    if (up.isEmpty() || down.isEmpty()) {
      for (Side side : up.isEmpty() ? down : up) {
        seams.add(side.patch, side.span.side(), side.span.from(), side.span.to());
      }
    }
    for (int rising = 0, falling = down.size() - 1; rising < up.size() && falling >= 0; ) {
      Side a = up.get(rising);
      Side b = down.get(falling);
      double low = Math.max(a.start, 1 - b.end);
      double high = Math.min(a.end, 1 - b.start);
      double near = NOISE + ROUNDING * Math.min(a.end - a.start, b.end - b.start);
      if (high > low + near) {
        seams
            .add(a.patch, a.span.side(), a.parameter(low, near), a.parameter(high, near))
            .meets(b.patch, b.span.side(), b.parameter(1 - high, near), b.parameter(1 - low, near))
            .sharp(isSharp);
      }
      rising += a.end < high + near ? 1 : 0;
      falling -= 1 - b.start < high + near ? 1 : 0;
    }
  }
}
