package org.capwright.caps;

import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * A sharp corner with smooth edges at it. Each bicubic has its four nearest coefficients at the
 * node, so the patches join C¹ along those edges and yet need no common tangent plane at the tip.
 */
public class SharpCorner implements Construction {
  static final StencilPatch.Grid NET = (x, y) -> Stencil.of(4 * x + y);
  static final Stencil TIP = NET.at(1, 1);

  private final Cover cover;

  public SharpCorner() {
    this(bicubic());
  }

  SharpCorner(StencilPatch patch) {
    cover = Cover.of(patch);
  }

  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    if (fan.kind() == Fan.Kind.CORNER && fan.isolated()) {
      for (int corner : fan.corners()) {
        claim.cover(corner, cover, mesh.net(corner));
      }
    }
  }

  private static StencilPatch bicubic() {
    StencilPatch plain = StencilPatch.ofBSpline(NET);
    return StencilPatch.of(3, 3, (i, j) -> i < 2 && j < 2 ? TIP : plain.get(i, j));
  }
}
