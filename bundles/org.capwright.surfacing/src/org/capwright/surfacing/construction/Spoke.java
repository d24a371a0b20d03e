package org.capwright.surfacing.construction;

import org.capwright.kernel.support.Blossom;

/**
 * How two sectors of a cap join along an edge that leaves its node.
 *
 * <p>Let u run outwards along the edge, and v leave it in each of the patches p and q. If they
 * share the edge, they join G¹ where the first equation holds, and G² where both do:
 *
 * <pre>
 * p_v + q_v = b·p_u          p_vv − q_vv = b·(p_v − q_v)_u + γ·(p_v − q_v)
 * </pre>
 *
 * <p>Give the gaps in these equations to {@link Fairing#requireZero(StencilCurve)}, or the second
 * to {@link Fairing#preferZero}. Immutable.
 *
 * @see Reparameterisation
 */
public final class Spoke {
  private final double[] b;
  private final double[] gamma;

  private Spoke(double[] b, double[] gamma) {
    this.b = b;
    this.gamma = gamma;
  }

  /** Takes the Bézier coefficients of b and γ. */
  public static Spoke of(double[] b, double[] gamma) {
    return new Spoke(b.clone(), gamma.clone());
  }

  /**
   * Returns the spoke with which a ring of bi-7 patches can be G²: {@code b = γ = 2c(1 − u)}, where
   * c = cos(2π/valence). At valence 3 that would leave the node without a tangent plane, so γ gains
   * {@code 2(1 − u)²}.
   */
  public static Spoke ofStar(int valence) {
    double c = cosine(valence);
    return valence == 3
        ? steady(3, 0)
        : new Spoke(new double[] {2 * c, 0}, new double[] {2 * c, 0});
  }

  /**
   * Returns a spoke whose γ lets edges leave the node at steady speed, as a boundary must that is
   * C² there. An open fan of bi-7 patches can be G² with it, if it does not fade.
   *
   * @param valence the number of sectors that would go all around the node
   * @param fade from 0 to 1, in {@code b = 2c(1 − u)(1 − fade·u)}. The more b fades, the less the
   *     rim has to be reparameterised; but with any fade, the edge loses a degree
   */
  public static Spoke steady(int valence, double fade) {
    double c = cosine(valence);
    double middle = c * (1 - fade);
    return new Spoke(
        fade == 0 ? new double[] {2 * c, 0} : new double[] {2 * c, middle, 0},
        new double[] {2 * c * c * (1 + fade) / (1 + c), middle, 0});
  }

  /** Returns the spoke between the square pieces that lie between two of its parameters. */
  public Spoke part(double from, double to) {
    return new Spoke(
        curve(b).part(from, to).applyTo(1), curve(gamma).part(from, to).applyTo(to - from));
  }

  /** Returns what is left of the first equation, for two borders that run outwards. */
  public StencilCurve slopeGap(CurvedBorder p, CurvedBorder q) {
    return p.inward().plus(1, q.inward()).plus(-1, p.edge().derivative().times(b));
  }

  /** Returns what is left of the second equation, for two borders that run outwards. */
  public StencilCurve bendGap(CurvedBorder p, CurvedBorder q) {
    StencilCurve across = p.inward().plus(-1, q.inward());
    return p.bend()
        .plus(-1, q.bend())
        .plus(-1, across.derivative().times(b))
        .plus(-1, across.times(gamma));
  }

  /** Returns the factor of (1 − u)^power in b. */
  double bAtRim(int power) {
    return atRim(b, power);
  }

  /** Returns the factor of (1 − u)^power in γ. */
  double gammaAtRim(int power) {
    return atRim(gamma, power);
  }

  private static double cosine(int valence) {
    if (valence < 3) {
      throw new IllegalArgumentException("A spoke needs a valence of 3 or more, not " + valence);
    }
    return Math.cos(2 * Math.PI / valence);
  }

  private static double atRim(double[] polynomial, int power) {
    double[] factors = Blossom.taylor(polynomial.length - 1, power, 0);
    double sum = 0;
    for (int k = 0; k < factors.length; k++) {
      sum += factors[k] * polynomial[polynomial.length - 1 - k];
    }
    return sum;
  }

  private static StencilCurve curve(double[] polynomial) {
    return StencilCurve.of(polynomial.length - 1, i -> Stencil.ofWeights(polynomial[i]));
  }
}
