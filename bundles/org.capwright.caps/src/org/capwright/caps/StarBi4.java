package org.capwright.caps;

import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;

/**
 * One bi-4 patch a sector. It is the best cap for valence 3 and a second choice for 5; from 6 on it
 * would dent a convex net.
 */
public final class StarBi4 extends PlainConstruction {
  public StarBi4() {
    super(Fan.Kind.SMOOTH, SectorForm.PLAIN_BI4);
  }

  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    if (fan.size() == 3 || fan.size() == 5 && (claim.isChosen() || claim.maxDegree() == 4)) {
      super.coverNode(mesh, fan, claim);
    }
  }
}
