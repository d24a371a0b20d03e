package org.capwright.caps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.StripNet;

/**
 * Refines a T0 to T3, or a row of them, once, and covers it G2 together with the quarters that
 * touch it. So any outer node of its layer may be irregular.
 */
public final class LocalizedHole implements Construction {
  @Override
  public void coverFace(Neighbourhood mesh, int face, Claim claim) {
    List<int[]> row = PolygonRow.around(mesh, face, 1);
    List<StripNet> strips = new ArrayList<>();
    for (int[] corners : row) {
      int polygon = mesh.face(corners[0]);
      mesh.tGon(polygon)
          .flatMap(tGon -> StripNet.of(mesh, polygon, tGon.kind(), claim))
          .ifPresent(strips::add);
    }
    if (row.isEmpty()
        || strips.size() < row.size() && !(row.size() == 1 && isAmidQuads(mesh, row.get(0)))) {
      if (PolygonRow.isFourSided(mesh, face)) {
        claim.decline(
            "it touches a boundary, a sharp feature or a polygon that is not in line with it");
      }
      return;
    }
    strips.forEach(strip -> RefinedRim.claim(mesh, claim, strip));
    T2Net.of(mesh, face, claim).ifPresent(net -> RefinedT2Rim.claim(mesh, claim, net));
    int[] sizes = row.stream().mapToInt(corners -> corners.length).toArray();
    claim.refine(
        (refined, corners, later) -> new Holes(refined, rims(refined, corners, sizes)).claim(later),
        row.stream().flatMapToInt(IntStream::of).toArray());
  }

  private static boolean isAmidQuads(Neighbourhood mesh, int[] corners) {
    return IntStream.of(corners).allMatch(corner -> mesh.fan(corner).kind() == Fan.Kind.SMOOTH);
  }

  /** Returns, for each polygon, corners at its old nodes and at the new ones on its edges. */
  private static List<int[]> rims(Neighbourhood refined, int[] corners, int[] sizes) {
    List<int[]> rims = new ArrayList<>();
    int first = 0;
    for (int size : sizes) {
      rims.add(
          Arrays.stream(corners, first, first + size)
              .flatMap(corner -> IntStream.of(corner, refined.next(corner)))
              .toArray());
      first += size;
    }
    return rims;
  }
}
