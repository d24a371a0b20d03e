package org.capwright.caps;

import java.util.ArrayList;
import java.util.List;
import org.capwright.mesh.TGon;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.Stencils;
import org.capwright.surfacing.construction.StripFrame;
import org.capwright.surfacing.construction.StripNet;

/** The points that take the place of Catmull–Clark's along the rim of a localized T1 or T3. */
final class RefinedRim {
  private static final Stencils T1 = new Stencils(new RefinedRim(StripFrame.T1).derive());
  private static final Stencils T3 = new Stencils(new RefinedRim(StripFrame.T3).derive());

  private final StripFrame frame;

  private RefinedRim(StripFrame frame) {
    this.frame = frame;
  }

  /** Puts them in place for a T1 or T3. */
  static void claim(Neighbourhood mesh, Claim claim, StripNet net) {
    int[] corners = mesh.cornersFrom(net.origin());
    int[] points = mesh.derive(corners.length == TGon.Kind.T1.size() ? T1 : T3, net.points());
    for (int place = 0; place < corners.length; place++) {
      claim.refined(corners[place], points[2 * place], points[2 * place + 1]);
    }
  }

  /** Returns, for each place, the refined points of the node and of the edge that follows it. */
  private List<Stencil> derive() {
    List<Stencil> rim = new ArrayList<>();
    int bottomSteps = 2 * frame.bottom().size();
    int topSteps = bottomSteps - 2;
    for (int step = 0; step <= bottomSteps; step++) {
      rim.add(refine(0, step, 0).towards(refine(1, step - 2, 0), rightShare(step, bottomSteps)));
    }
    rim.add(refine(1, topSteps, 1));
    for (int step = topSteps; step >= 0; step--) {
      boolean isJunction = frame.kind() == TGon.Kind.T3 && step == 2;
      Stencil blend = refine(0, step, 2).towards(refine(1, step, 2), rightShare(step, topSteps));
      rim.add(isJunction ? topJunction() : blend);
    }
    rim.add(refine(0, 0, 1));
    return rim;
  }

  /** The left net rules the left half; the bottom T-junctions of a T3 blend as its frame does. */
  private static double rightShare(int step, int steps) {
    if (steps == 6 && step % 2 == 0) {
      return step / 6.0;
    }
    return (1 + Math.signum(2 * step - steps)) / 2;
  }

  /** Refines the left or right net, at so many half steps from the face's bottom left node. */
  private Stencil refine(int shift, int x, int y) {
    Stencil sum = Stencil.ZERO;
    int columns = frame.bottom().size() + 2;
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < 4; j++) {
        sum = sum.plus(mask(x + 2 - 2 * i) * mask(y + 2 - 2 * j), frame.node(shift, i, j));
      }
    }
    return sum;
  }

  static double mask(int distance) {
    return switch (Math.abs(distance)) {
      case 0 -> 0.75;
      case 1 -> 0.5;
      case 2 -> 0.125;
      default -> 0;
    };
  }

  /** These weights are the paper's own choice, made for the shape. */
  private Stencil topJunction() {
    double[][] rows = {
      {-0.023, 0.087, 0.087, -0.023}, {0.118, 0.505, 0.118}, {0.032, 0.067, 0.032}
    };
    Stencil sum = Stencil.ZERO;
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length; x++) {
        sum = sum.plus(rows[y][x], frame.node(0, x + 1, y + 1));
      }
    }
    return sum;
  }
}
