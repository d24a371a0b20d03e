package org.capwright.caps;

import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * A {@link SharpCorner} that each edge leaves along its edge in the net. The B-spline rules would
 * pull a smooth edge towards its neighbours, and where a face wraps around the corner that makes a
 * fold. This way the tip has none if its quads are convex.
 */
public abstract class FairCorner extends SharpCorner {
  FairCorner(int degree) {
    super(derive(degree));
  }

  /** From the third layer outwards it is the B-spline, so at degree 5 it meets the rim C². */
  private static StencilPatch derive(int degree) {
    StencilPatch plain = StencilPatch.ofBSpline(NET).with(0, 0, TIP);
    StencilPatch raised = plain.mapBothWays(curve -> curve.raised(degree));
    Stencil alongU = TIP.towards(NET.at(2, 1), 1.0 / 3);
    Stencil alongV = TIP.towards(NET.at(1, 2), 1.0 / 3);
    return StencilPatch.of(degree, degree, (i, j) -> i < 2 && j < 2 ? TIP : raised.get(i, j))
        .with(2, 0, alongU)
        .with(0, 2, alongV)
        .with(2, 1, alongU.plus(3.0 / degree, plain.get(2, 1).minus(plain.get(2, 0))))
        .with(1, 2, alongV.plus(3.0 / degree, plain.get(1, 2).minus(plain.get(0, 2))));
  }

  /** One bi-5 patch a quad. */
  public static final class Bi5 extends FairCorner {
    public Bi5() {
      super(5);
    }
  }

  /** One bi-4 patch a quad. */
  public static final class Bi4 extends FairCorner {
    public Bi4() {
      super(4);
    }
  }
}
