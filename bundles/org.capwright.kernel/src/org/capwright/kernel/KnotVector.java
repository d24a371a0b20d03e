package org.capwright.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.capwright.kernel.support.Blossom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The degree and knots of a B-spline basis. As in IGES and STEP, n functions of degree p have n + p
 * + 1 knots, and the domain runs from knot p to knot n. Immutable.
 */
public final class KnotVector {
  private final int degree;
  private final double[] knots;

  /**
   * Takes a copy of the knots, each as often as its multiplicity.
   *
   * @throws InputException if they do not define a basis
   */
  public KnotVector(int degree, double... knots) {
    this.degree = degree;
    this.knots = knots.clone();
    if (degree < 1 || knots.length / 2 <= degree) {
      throw new InputException(knots.length + " knots do not make a spline of degree " + degree);
    }
    for (int k = 0; k < knots.length; k++) {
      if (!Double.isFinite(knots[k]) || k > 0 && knots[k] < knots[k - 1]) {
        throw new InputException("knot " + (k + 1) + " is not finite, or below the one before it");
      }
      // Adding zero makes -0.0 and 0.0 one value.
      this.knots[k] += 0.0;
    }
    if (start() == end()) {
      throw new InputException("the knots leave no span of positive length");
    }
  }

  /**
   * Returns the basis whose spans lie between {@code breaks}, with ends that are interpolated and
   * with each inner break {@code multiplicity} times.
   */
  public static KnotVector clamped(int degree, int multiplicity, double... breaks) {
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int k = 0; k < breaks.length; k++) {
      boolean isEnd = k == 0 || k == breaks.length - 1;
      for (int copy = isEnd ? degree + 1 : multiplicity; copy > 0; copy--) {
        knots.add(breaks[k]);
      }
    }
    return new KnotVector(degree, knots.build().toArray());
  }

  /** Returns the degree of its B-splines. */
  public int degree() {
    return degree;
  }

  /** Returns the number of basis functions, and so of control points. */
  public int functionCount() {
    return knots.length - degree - 1;
  }

  /** Returns a knot; each copy of a repeated one has an index of its own. */
  public double knot(int index) {
    return knots[index];
  }

  /** Returns a copy of all knots, in ascending order. */
  public double[] knots() {
    return knots.clone();
  }

  /** Returns where the domain starts. */
  public double start() {
    return knots[degree];
  }

  /** Returns where the domain ends. */
  public double end() {
    return knots[functionCount()];
  }

  /** Returns the distinct knots of the domain, its ends included. */
  public double[] breaks() {
    double[] breaks = Arrays.copyOfRange(knots, degree, functionCount() + 1);
    int count = 1;
    for (double knot : breaks) {
      if (knot > breaks[count - 1]) {
        breaks[count++] = knot;
      }
    }
    return Arrays.copyOf(breaks, count);
  }

  /** Returns how often {@code value} is a knot. */
  public int multiplicity(double value) {
    return countUpTo(value) - countUpTo(Math.nextDown(value));
  }

  /** Returns the clamped basis of the same splines from {@code from} to {@code to}. */
  public KnotVector restricted(double from, double to) {
    DoubleStream.Builder kept = DoubleStream.builder();
    DoubleStream.generate(() -> from).limit(degree + 1L).forEach(kept);
    Arrays.stream(knots).filter(knot -> knot > from && knot < to).forEach(kept);
    DoubleStream.generate(() -> to).limit(degree + 1L).forEach(kept);
    return new KnotVector(degree, kept.build().toArray());
  }

  /** Returns the last knot that starts a span of the domain at or before {@code t}. */
  public int span(double t) {
    return countUpTo(Math.max(start(), Math.min(t, Math.nextDown(end())))) - 1;
  }

  /**
   * Returns the weights of coefficients {@code span - degree} to {@code span} in the blossom of
   * that span at the {@code degree} arguments from {@code first} on.
   */
  double[] blossom(int span, double[] arguments, int first) {
    return Blossom.ofSpan(knots, degree, span, arguments, first);
  }

  private int countUpTo(double value) {
    int low = 0;
    int high = knots.length;
    while (low < high) {
      int middle = low + high >>> 1;
      if (knots[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KnotVector that
        && degree == that.degree
        && Arrays.equals(knots, that.knots);
  }

  @Override
  public int hashCode() {
    return 31 * degree + Arrays.hashCode(knots);
  }

  @Override
  public String toString() {
    return "degree " + degree + " over " + Arrays.toString(knots);
  }
}
