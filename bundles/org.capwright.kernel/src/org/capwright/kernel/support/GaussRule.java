package org.capwright.kernel.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gauss-Legendre quadrature on [0, 1]: n nodes integrate polynomials of degree 2n − 1 exactly. */
public final class GaussRule {
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();
  private static final int NEWTON_STEPS = 8;

  public final double[] nodes;
  public final double[] weights;

  private GaussRule(int count) {
    nodes = new double[count];
    weights = new double[count];
    for (int k = 0; k < count; k++) {
      double x = Math.cos(Math.PI * (k + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double before = 1;
        double legendre = x;
        for (int n = 2; n <= count; n++) {
          double next = ((2 * n - 1) * x * legendre - (n - 1) * before) / n;
          before = legendre;
          legendre = next;
        }
        slope = count * (x * legendre - before) / (x * x - 1);
        x -= legendre / slope;
      }
      nodes[k] = (1 - x) / 2;
      weights[k] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** Returns the shared rule; callers must not write to its arrays. */
  public static GaussRule of(int count) {
    return RULES.computeIfAbsent(count, GaussRule::new);
  }
}
