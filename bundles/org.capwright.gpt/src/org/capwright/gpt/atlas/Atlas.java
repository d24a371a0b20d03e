package org.capwright.gpt.atlas;

import java.util.List;
import org.capwright.gpt.AdaptiveInterpolation;
import org.capwright.kernel.Seams;

/**
 * Shapes over unit squares that meet along their rims, for an {@link AdaptiveInterpolation}. A
 * place on a rim is the number of its side, counter-clockwise from v = 0, plus the share of the way
 * along it.
 *
 * @param tips where the fit is to have no derivatives, so that a rim may turn by any angle there.
 *     Each chart that has such a point must name it.
 */
public record Atlas(List<Chart> charts, List<Join> joins, List<Tip> tips) {
  /**
   * A shape over the unit square.
   *
   * @param checks u and v of further points at which to meet the tolerance
   */
  public record Chart(AdaptiveInterpolation.Shape shape, List<double[]> checks) {}

  /** A part of a chart's rim that comes from halving one side, any number of times. */
  public record Stretch(int chart, double from, double to) {}

  /** Two stretches that are one curve, in opposite directions. The fit is G1 unless it is sharp. */
  public record Join(Stretch first, Stretch second, boolean isSharp) {}

  /** A place on a chart's rim at which a {@link Stretch} could start. */
  public record Tip(int chart, double place) {}

  /** Returns u and v of a place on a rim. */
  public static double[] onRim(double place) {
    int side = (int) place % 4;
    return new double[] {Seams.u(side, place % 1), Seams.v(side, place % 1)};
  }
}
