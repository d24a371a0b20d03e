package org.capwright.caps;

import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * A {@link SharpCorner} that each edge leaves along its edge in the net. The B-spline rules would
 * pull a smooth edge towards its neighbours, and where a face wraps around the corner that makes a
 * fold. This way the tip has none if its quads are convex.
 */
public abstract class FairCorner implements Construction {
  private static final StencilPatch.Grid NET = (x, y) -> Stencil.of(4 * x + y);
  private static final Stencil TIP = NET.at(1, 1);

  private final Cover cover;

  FairCorner(int degree) {
    cover = Cover.of(derive(degree));
  }

  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    if (fan.kind() == Fan.Kind.CORNER && fan.isolated()) {
      for (int corner : fan.corners()) {
        claim.cover(corner, cover, mesh.net(corner));
      }
    }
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
