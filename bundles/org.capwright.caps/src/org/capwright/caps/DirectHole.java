package org.capwright.caps;

import java.util.List;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Neighbourhood;

/** Covers a T0 to T3, or a row of them, G2 and together with its layer of quads. */
public final class DirectHole implements Construction {
  @Override
  public void coverFace(Neighbourhood mesh, int face, Claim claim) {
    List<int[]> row = PolygonRow.around(mesh, face, 2);
    if ((row.isEmpty() || !new Holes(mesh, row).claim(claim))
        && PolygonRow.isFourSided(mesh, face)) {
      claim.decline(
          "an irregular node, a sharp feature or another polygon is too near for a direct cap");
    }
  }
}
