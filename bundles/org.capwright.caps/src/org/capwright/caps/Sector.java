package org.capwright.caps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * The patches over one quad of a fan.
 *
 * @param grid the coefficients of them all, with [0][0] at the node
 */
record Sector(SectorForm form, StencilPatch grid) {
  static Sector of(SectorForm form, StencilPatch.Grid coefficient) {
    return new Sector(form, StencilPatch.of(form.last(), form.last(), coefficient));
  }

  Stencil get(int i, int j) {
    return grid.get(i, j);
  }

  StencilPatch patch(int x, int y) {
    int degree = form.degree();
    return StencilPatch.of(degree, degree, (i, j) -> get(x * degree + i, y * degree + j));
  }

  /** Returns a part of the spoke that it shares with the sector before, running outwards. */
  CurvedBorder firstSpoke(int part) {
    return CurvedBorder.atBottom(patch(part, 0));
  }

  /** Returns a part of the spoke that it shares with the next sector, running outwards. */
  CurvedBorder secondSpoke(int part) {
    return CurvedBorder.atBottom(patch(0, part).transposed());
  }

  Sector map(UnaryOperator<Stencil> change) {
    return new Sector(form, grid.map(change));
  }

  /** Returns its patches, column by column, for inputs with the given x and y. */
  List<Layout> layouts(double[][] points) {
    List<Layout> layouts = new ArrayList<>();
    for (int k = 0; k < form.parts() * form.parts(); k++) {
      layouts.add(Layout.of(patch(k / form.parts(), k % form.parts()), points[0], points[1]));
    }
    return layouts;
  }

  Cover cover() {
    return CapNets.cover(Cover.forQuad(), form.parts(), this::patch);
  }
}
