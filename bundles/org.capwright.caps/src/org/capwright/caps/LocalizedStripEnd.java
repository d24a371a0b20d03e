package org.capwright.caps;

import org.capwright.mesh.TGon;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.StripNet;

/**
 * A T1 or T3 cap whose frame is only the quarters that touch it, so that any outer node of its
 * layer may be irregular.
 */
public abstract class LocalizedStripEnd implements Construction {
  private final TGon.Kind kind;

  LocalizedStripEnd(TGon.Kind kind) {
    this.kind = kind;
  }

  @Override
  public void coverFace(Neighbourhood mesh, int face, Claim claim) {
    StripNet.of(mesh, face, kind, claim).ifPresent(net -> cover(mesh, net, claim));
  }

  private void cover(Neighbourhood mesh, StripNet net, Claim claim) {
    StripEndCap cap = StripEndCap.of(kind);
    claim.cover(net.origin(), cap.cover(claim), net.points());
    cap.frame().claimQuarters(mesh, claim, net);
    RefinedRim.claim(mesh, claim, net);
  }

  /** One strip becomes two. */
  public static final class T1 extends LocalizedStripEnd {
    public T1() {
      super(TGon.Kind.T1);
    }
  }

  /** Two strips become three. */
  public static final class T3 extends LocalizedStripEnd {
    public T3() {
      super(TGon.Kind.T3);
    }
  }
}
