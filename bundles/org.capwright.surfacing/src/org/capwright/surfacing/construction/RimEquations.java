package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the {@link Reparameterisation}s of a cap's rim. Beside the rim, the parameters of the
 * surface outside are themselves functions on the cap: {@code S = s + βt + εt²/2} and {@code T = at
 * + δt²/2}. They must obey the spokes' equations, and agree at the far corners, up to t². That is
 * linear in the four polynomials, so they are stencils here, whose only input is the number 1.
 */
final class RimEquations {
  private static final Stencil ONE = Stencil.of(0);

  private record Rim(StencilCurve a, StencilCurve beta, StencilCurve delta, StencilCurve epsilon) {}

  private final Fairing fairing = new Fairing(1);
  private final Spoke spoke;
  private final int degree;

  private RimEquations(Spoke spoke, int degree) {
    if (degree != 4 && degree != 5) {
      throw new IllegalArgumentException("The degree must be 4 or 5, not " + degree);
    }
    if (Math.abs(spoke.bAtRim(0)) + Math.abs(spoke.gammaAtRim(0)) > 0) {
      throw new IllegalArgumentException("The spoke's b and γ must vanish at the rim");
    }
    this.spoke = spoke;
    this.degree = degree;
  }

  static Reparameterisation aroundStar(Spoke spoke, int degree) {
    var equations = new RimEquations(spoke, degree);
    Rim rim = equations.newRim();
    equations.joinAtSpoke(rim, rim);
    equations.joinAtCorner(rim, rim);
    return equations.solve(List.of(rim)).get(0);
  }

  static List<Reparameterisation> alongFan(Spoke spoke, int degree, int sectors) {
    if (sectors < 1) {
      throw new IllegalArgumentException("A fan needs a sector or more, not " + sectors);
    }
    var equations = new RimEquations(spoke, degree);
    List<Rim> rims = new ArrayList<>();
    for (int sector = 0; sector < sectors; sector++) {
      Rim first = equations.newRim();
      Rim second = equations.newRim();
      if (sector == 0) {
        equations.keepParameter(first);
      } else {
        equations.joinAtSpoke(first, rims.get(rims.size() - 1));
      }
      equations.joinAtCorner(first, second);
      equations.joinAtCorner(second, first);
      rims.add(first);
      rims.add(second);
    }
    equations.keepParameter(rims.get(rims.size() - 1));
    return equations.solve(rims);
  }

  private Rim newRim() {
    var rim =
        new Rim(
            polynomial(degree - 3, fairing.unknown(), ONE),
            polynomial(degree - 2, Stencil.ZERO, Stencil.ZERO),
            polynomial(4, fairing.unknown(), Stencil.ZERO),
            polynomial(5, Stencil.ZERO, Stencil.ZERO));
    fairing.preferZero(rim.a.derivative().derivative(), 1);
    fairing.preferZero(rim.beta.derivative().derivative(), 1);
    fairing.preferZero(rim.delta, 1);
    fairing.preferZero(rim.delta.derivative(), 1);
    fairing.preferZero(rim.epsilon.derivative(), 1);
    return rim;
  }

  private StencilCurve polynomial(int last, Stencil start, Stencil end) {
    return StencilCurve.of(last, i -> i == 0 ? start : i == last ? end : fairing.unknown());
  }

  private void keepParameter(Rim rim) {
    fairing.requireZero(rim.a.get(0).minus(ONE));
    fairing.requireZero(rim.delta.get(0));
  }

  /** The equations for p = q, for the slopes and for the bends, each by powers of t. */
  private void joinAtSpoke(Rim p, Rim q) {
    double b1 = spoke.bAtRim(1);
    double b2 = spoke.bAtRim(2);
    double gamma1 = spoke.gammaAtRim(1);
    fairing.requireZero(difference(p.a, q.a, 0));
    fairing.requireZero(difference(p.delta, q.delta, 0));

    fairing.requireZero(difference(p.beta, q.beta, 1));
    fairing.requireZero(difference(p.epsilon, q.epsilon, 1));
    fairing.requireZero(mean(p.a, q.a, 1).plus(b1 / 2, p.a.get(0)));
    fairing.requireZero(mean(p.delta, q.delta, 1).plus(b1, p.delta.get(0)).plus(b2, p.a.get(0)));

    Stencil lean = atStart(p.beta, 1);
    Stencil skew = difference(p.a, q.a, 1);
    fairing.requireZero(mean(p.beta, q.beta, 2).plus(b1, lean).plus(-gamma1, ONE));
    fairing.requireZero(difference(p.a, q.a, 2).plus(b1, skew));
    fairing.requireZero(
        mean(p.epsilon, q.epsilon, 2)
            .times(0.5)
            .plus(b1, atStart(p.epsilon, 1))
            .plus(b2 - gamma1, lean)
            .plus(-spoke.gammaAtRim(2), ONE));
    fairing.requireZero(
        difference(p.delta, q.delta, 2)
            .times(0.5)
            .plus(b1, difference(p.delta, q.delta, 1))
            .plus(b2 - gamma1, skew));
  }

  /** One border's T is the other's 1 − S. */
  private void joinAtCorner(Rim one, Rim other) {
    fairing.requireZero(atEnd(one.a, 1).plus(atEnd(other.beta, 1)));
    fairing.requireZero(atEnd(one.a, 2).minus(atEnd(other.epsilon, 1)));
    fairing.requireZero(atEnd(one.delta, 1).minus(atEnd(other.beta, 2)));
    fairing.requireZero(atEnd(one.delta, 2).plus(atEnd(other.epsilon, 2)));
  }

  private List<Reparameterisation> solve(List<Rim> rims) {
    UnaryOperator<Stencil> best = fairing.solve();
    List<Reparameterisation> solved = new ArrayList<>();
    for (Rim rim : rims) {
      solved.add(
          Reparameterisation.of(
              rim.a.map(best).applyTo(1),
              rim.beta.map(best).applyTo(1),
              rim.delta.map(best).applyTo(1),
              rim.epsilon.map(best).applyTo(1)));
    }
    return solved;
  }

  private static Stencil mean(StencilCurve p, StencilCurve q, int order) {
    return atStart(p, order).towards(atStart(q, order), 0.5);
  }

  private static Stencil difference(StencilCurve p, StencilCurve q, int order) {
    return atStart(p, order).minus(atStart(q, order));
  }

  private static Stencil atStart(StencilCurve curve, int order) {
    return order == 0 ? curve.get(0) : atStart(curve.derivative(), order - 1);
  }

  private static Stencil atEnd(StencilCurve curve, int order) {
    return order == 0 ? curve.get(curve.degree()) : atEnd(curve.derivative(), order - 1);
  }
}
