package org.capwright.surfacing.construction;

import static org.capwright.kernel.support.Blossom.binomial;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.capwright.kernel.support.Blossom;

/** A Bézier curve on [0, 1] whose coefficients are stencils. Immutable. */
public final class StencilCurve {
  private final Stencil[] coefficients;

  /** Takes one coefficient more than the degree. */
  public StencilCurve(Stencil... coefficients) {
    this.coefficients = coefficients.clone();
  }

  /** Makes a curve from a rule for its coefficients. */
  public static StencilCurve of(int degree, IntFunction<Stencil> coefficient) {
    var coefficients = new Stencil[degree + 1];
    for (int i = 0; i <= degree; i++) {
      coefficients[i] = coefficient.apply(i);
    }
    return new StencilCurve(coefficients);
  }

  /** Returns the segment of a uniform cubic B-spline that has the nodes 0 to 3. */
  public static StencilCurve ofBSpline(IntFunction<Stencil> node) {
    StencilCurve nodes = of(3, node);
    Stencil first = nodes.get(1).towards(nodes.get(2), 1.0 / 3);
    Stencil second = nodes.get(1).towards(nodes.get(2), 2.0 / 3);
    return new StencilCurve(
        nodes.get(1).towards(nodes.get(0), 1.0 / 3).towards(first, 0.5),
        first,
        second,
        nodes.get(2).towards(nodes.get(3), 1.0 / 3).towards(second, 0.5));
  }

  /** Returns two cubics that join C² at {@code middle} and keep the far ends of the given two. */
  public static List<StencilCurve> c2Pair(StencilCurve a, Stencil middle, StencilCurve b) {
    Stencil step = b.get(2).minus(a.get(1)).times(0.25);
    return List.of(
        new StencilCurve(a.get(0), a.get(1), middle.minus(step), middle),
        new StencilCurve(middle, middle.plus(step), b.get(2), b.get(3)));
  }

  /** Returns one less than the number of coefficients. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns a Bézier coefficient. */
  public Stencil get(int index) {
    return coefficients[index];
  }

  /** Returns the curve running the other way. */
  public StencilCurve reversed() {
    return of(degree(), i -> get(degree() - i));
  }

  /** Returns the curve with a change made to every coefficient. */
  public StencilCurve map(UnaryOperator<Stencil> change) {
    return of(degree(), i -> change.apply(get(i)));
  }

  /** Returns the derivative, a degree lower if it can be. */
  public StencilCurve derivative() {
    return degree() == 0
        ? new StencilCurve(Stencil.ZERO)
        : of(degree() - 1, i -> get(i + 1).minus(get(i)).times(degree()));
  }

  /** Returns the product with the polynomial that has the given Bézier coefficients. */
  public StencilCurve times(double... polynomial) {
    int other = polynomial.length - 1;
    int degree = degree() + other;
    var product = new Stencil[degree + 1];
    Arrays.fill(product, Stencil.ZERO);
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other; j++) {
        double share = binomial(degree(), i) * binomial(other, j) / binomial(degree, i + j);
        product[i + j] = product[i + j].plus(share * polynomial[j], get(i));
      }
    }
    return new StencilCurve(product);
  }

  /** Returns the same curve at a degree that is no lower. */
  public StencilCurve raised(int degree) {
    if (degree < degree()) {
      throw new IllegalArgumentException("Cannot raise degree " + degree() + " to " + degree);
    }
    double[] one = new double[degree - degree() + 1];
    Arrays.fill(one, 1);
    return times(one);
  }

  /** Returns this plus {@code factor} times {@code other}, at the higher of their degrees. */
  public StencilCurve plus(double factor, StencilCurve other) {
    int degree = Math.max(degree(), other.degree());
    StencilCurve a = raised(degree);
    StencilCurve b = other.raised(degree);
    return of(degree, i -> a.get(i).plus(factor, b.get(i)));
  }

  /** Returns the stretch between two parameters, as a curve on [0, 1]. */
  public StencilCurve part(double from, double to) {
    return of(degree(), i -> sum(Blossom.ofBezier(Blossom.arguments(degree(), from, to, i))));
  }

  /** Returns the cubic with the same values and derivatives at both ends. */
  public StencilCurve hermiteCubic() {
    int degree = degree();
    return new StencilCurve(
        get(0),
        get(0).towards(get(1), degree / 3.0),
        get(degree).towards(get(degree - 1), degree / 3.0),
        get(degree));
  }

  List<Stencil> coefficients() {
    return List.of(coefficients);
  }

  /** Returns one coordinate of each coefficient, given that of each input. */
  double[] applyTo(double... values) {
    return Arrays.stream(coefficients).mapToDouble(stencil -> stencil.applyTo(values)).toArray();
  }

  Stencil sum(double[] weights) {
    Stencil sum = Stencil.ZERO;
    for (int i = 0; i < weights.length; i++) {
      sum = sum.plus(weights[i], get(i));
    }
    return sum;
  }
}
