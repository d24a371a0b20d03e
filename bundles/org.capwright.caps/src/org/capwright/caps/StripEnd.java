package org.capwright.caps;

import org.capwright.mesh.TGon;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.StripNet;

/**
 * A T1 or T3 cap in its frame. A direct frame is of whole quads, and the nodes above and below it
 * must be regular. A localized one is only the quarters that touch the face, so that any outer node
 * of its layer may be irregular.
 */
public abstract class StripEnd implements Construction {
  private final TGon.Kind kind;
  private final boolean isLocalized;

  StripEnd(TGon.Kind kind, boolean isLocalized) {
    this.kind = kind;
    this.isLocalized = isLocalized;
  }

  @Override
  public void coverFace(Neighbourhood mesh, int face, Claim claim) {
    StripNet.of(mesh, face, kind, claim).ifPresent(net -> cover(mesh, net, claim));
  }

  private void cover(Neighbourhood mesh, StripNet net, Claim claim) {
    StripEndCap cap = kind == TGon.Kind.T1 ? StripEndCap.T1 : StripEndCap.T3;
    claim.cover(net.origin(), cap.cover(claim), net.points());
    if (isLocalized) {
      cap.frame.claimQuarters(mesh, claim, net);
      RefinedRim.claim(mesh, claim, net);
    } else {
      cap.frame.claimDirect(mesh, claim, net);
    }
  }

  /** One strip becomes two. */
  public static final class DirectT1 extends StripEnd {
    public DirectT1() {
      super(TGon.Kind.T1, false);
    }
  }

  /** Two strips become three. */
  public static final class DirectT3 extends StripEnd {
    public DirectT3() {
      super(TGon.Kind.T3, false);
    }
  }

  /** One strip becomes two, in a localized frame. */
  public static final class LocalizedT1 extends StripEnd {
    public LocalizedT1() {
      super(TGon.Kind.T1, true);
    }
  }

  /** Two strips become three, in a localized frame. */
  public static final class LocalizedT3 extends StripEnd {
    public LocalizedT3() {
      super(TGon.Kind.T3, true);
    }
  }
}
