package org.capwright.triangle;

/** A function of u and v at one point: its value, and its first and second derivatives. */
record Jet(double value, double du, double dv, double duu, double duv, double dvv) {
  static final Jet ZERO = linear(0, 0, 0);
  static final Jet ONE = linear(1, 0, 0);

  static Jet linear(double value, double du, double dv) {
    return new Jet(value, du, dv, 0, 0, 0);
  }

  Jet plus(Jet other) {
    return plus(1, other);
  }

  Jet plus(double factor, Jet other) {
    return new Jet(
        value + factor * other.value,
        du + factor * other.du,
        dv + factor * other.dv,
        duu + factor * other.duu,
        duv + factor * other.duv,
        dvv + factor * other.dvv);
  }

  Jet times(double factor) {
    return ZERO.plus(factor, this);
  }

  Jet times(Jet other) {
    return new Jet(
        value * other.value,
        du * other.value + value * other.du,
        dv * other.value + value * other.dv,
        duu * other.value + 2 * du * other.du + value * other.duu,
        duv * other.value + du * other.dv + dv * other.du + value * other.duv,
        dvv * other.value + 2 * dv * other.dv + value * other.dvv);
  }

  Jet over(Jet divisor) {
    double inverse = 1 / divisor.value;
    return times(divisor.through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
  }

  Jet sqrt() {
    double root = Math.sqrt(value);
    return through(root, 0.5 / root, -0.25 / (root * value));
  }

  /** Applies the cubic that has these coefficients of 1, x, x² and x³. */
  Jet cubic(double[] c) {
    double x = value;
    return through(
        c[0] + x * (c[1] + x * (c[2] + x * c[3])),
        c[1] + x * (2 * c[2] + 3 * x * c[3]),
        2 * c[2] + 6 * x * c[3]);
  }

  /** The chain rule, for a function with this value and these derivatives here. */
  private Jet through(double outer, double slope, double bend) {
    return new Jet(
        outer,
        slope * du,
        slope * dv,
        slope * duu + bend * du * du,
        slope * duv + bend * du * dv,
        slope * dvv + bend * dv * dv);
  }
}
