package org.capwright.surfacing.construction;

import java.util.List;

/**
 * A change of parameters beside an edge. It keeps the curve, the normals and the curvature there.
 *
 * <p>With s along the edge and t inwards, it makes of a border f the border p:
 *
 * <pre>
 * p_t = a·f_t + β·f_s          p_tt = a²·f_tt + 2aβ·f_st + β²·f_ss + δ·f_t + ε·f_s
 * </pre>
 *
 * <p>A cap needs one on its rim if its {@link Spoke}s do not fade out before they get there. For
 * those, s runs from a spoke to the sector's far corner. Immutable.
 */
public final class Reparameterisation {
  private final double[] a;
  private final double[] beta;
  private final double[] delta;
  private final double[] epsilon;

  private Reparameterisation(double[] a, double[] beta, double[] delta, double[] epsilon) {
    this.a = a;
    this.beta = beta;
    this.delta = delta;
    this.epsilon = epsilon;
  }

  /** Takes the Bézier coefficients of the four polynomials in s. */
  public static Reparameterisation of(double[] a, double[] beta, double[] delta, double[] epsilon) {
    return new Reparameterisation(a.clone(), beta.clone(), delta.clone(), epsilon.clone());
  }

  /**
   * Returns the gentlest one for both outer borders of every sector around an inner node.
   *
   * @param spoke one whose b and γ vanish at the rim
   * @param degree the degree, 4 or 5, that p_t may have where f is cubic; p_tt then has at most 7
   * @throws IllegalArgumentException if no such one suits the spoke
   */
  public static Reparameterisation aroundStar(Spoke spoke, int degree) {
    return RimEquations.aroundStar(spoke, degree);
  }

  /**
   * Returns the gentlest ones for the sectors at a boundary node, two for each, in order from one
   * boundary edge to the other. Those edges keep their parameter.
   *
   * @param spoke one whose b and γ vanish at the rim
   * @param degree as for {@link #aroundStar}
   * @throws IllegalArgumentException if no such ones suit the spoke
   */
  public static List<Reparameterisation> alongFan(Spoke spoke, int degree, int sectors) {
    return RimEquations.alongFan(spoke, degree, sectors);
  }

  /** Returns the border p. */
  public CurvedBorder apply(CurvedBorder f) {
    StencilCurve along = f.edge().derivative();
    StencilCurve bend =
        f.bend()
            .times(a)
            .plus(2, f.inward().derivative().times(beta))
            .times(a)
            .plus(1, along.derivative().times(beta).times(beta))
            .plus(1, f.inward().times(delta))
            .plus(1, along.times(epsilon));
    return new CurvedBorder(f.edge(), f.inward().times(a).plus(1, along.times(beta)), bend);
  }
}
