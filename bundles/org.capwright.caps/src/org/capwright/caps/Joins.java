package org.capwright.caps;

import java.util.Collections;
import java.util.List;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Reparameterisation;
import org.capwright.surfacing.construction.Spoke;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * The changes of parameter across the seams of a multi-sided cap.
 *
 * @param rims two for each sector, in order around the node
 */
record Joins(Spoke spoke, List<Reparameterisation> rims) {

  static Joins of(FanNet net, SectorForm form) {
    if (!form.isFair()) {
      return plain(net, form);
    }
    int degree = Math.min(form.degree(), 5);
    Spoke spoke =
        net.isClosed() && form.order() == 2
            ? Spoke.ofStar(net.size())
            : Spoke.steady(net.valence(), degree == 5 ? 0 : fadeAtDegree4(net));
    return new Joins(
        spoke,
        net.kind() == Fan.Kind.BOUNDARY
            ? Reparameterisation.alongFan(spoke, degree, net.size())
            : Collections.nCopies(2 * net.size(), Reparameterisation.aroundStar(spoke, degree)));
  }

  /**
   * For a single bi-4 patch b = 2c(1 − u), and the rim is reparameterised to suit; else b = 2c(1 −
   * u)², and the rim stays.
   */
  private static Joins plain(FanNet net, SectorForm form) {
    double c = Math.cos(2 * Math.PI / net.valence());
    boolean isLinear = form.equals(SectorForm.PLAIN_BI4);
    double[] zero = {0};
    double[] b = isLinear ? new double[] {2 * c, 0} : new double[] {2 * c, 0, 0};
    double[] a = isLinear ? new double[] {1 / (1 - c), 1} : new double[] {1};
    double[] beta = isLinear ? new double[] {0, c / (c - 1) / 2, 0} : zero;
    return new Joins(
        Spoke.of(b, zero),
        Collections.nCopies(2 * net.size(), Reparameterisation.of(a, beta, zero, zero)));
  }

  /** Returns the border u = 1 for a sector that has the given bicubic by the B-spline rules. */
  CurvedBorder right(int sector, StencilPatch plain) {
    return rims.get(2 * sector).apply(CurvedBorder.atTop(plain.transposed()));
  }

  /** Returns the border v = 1, likewise. */
  CurvedBorder top(int sector, StencilPatch plain) {
    return rims.get(2 * sector + 1).apply(CurvedBorder.atTop(plain));
  }

  /**
   * Degree 4 leaves a rim little freedom, and none beside a boundary. The other values are those
   * that gave the least variation of mean curvature on domes and saddles.
   */
  private static double fadeAtDegree4(FanNet net) {
    if (net.kind() == Fan.Kind.BOUNDARY || net.size() == 3) {
      return 1;
    }
    return net.size() <= 8 ? 0.5 : 0.75;
  }
}
