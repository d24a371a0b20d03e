package org.capwright.caps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.CapNet;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Fairing;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.Spoke;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * The equations that all multi-sided caps share: how a sector meets its rim and its neighbours, and
 * what it minimises. Where a fair form's degree is too low for the equations of G², they are only
 * preferred.
 */
final class SectorFairing {
  /** How much a jump of the second derivative counts beside the energy. */
  private static final double JUMP_WEIGHT = 30;

  private final SectorForm form;
  private final Spoke spoke;
  private final Fairing fairing;

  /** The k of the F_k that is minimised without a layout. */
  private final int energyOrder;

  SectorFairing(SectorForm form, Spoke spoke, int valence, int inputCount) {
    this.form = form;
    this.spoke = spoke;
    fairing = new Fairing(inputCount);
    energyOrder = !form.isFair() && valence > (form.equals(SectorForm.PLAIN_BI4) ? 3 : 8) ? 4 : 3;
  }

  /**
   * Adds a sector that meets its two outer borders, each running from a spoke to the far corner.
   *
   * @param layouts those of its patches, column by column; with none, F₃ or F₄ is minimised
   */
  Sector add(CurvedBorder right, CurvedBorder top, List<Layout> layouts) {
    List<CurvedBorder> rights = parts(right);
    List<CurvedBorder> tops = parts(top);
    var net = new CapNet(form.degree(), form.parts(), form.parts());
    for (int part = 0; part < form.parts(); part++) {
      for (int depth = 0; depth <= form.order(); depth++) {
        StencilCurve column = rights.get(part).layer(depth, form.degree());
        StencilCurve row = tops.get(part).layer(depth, form.degree());
        for (int k = 0; k <= form.degree(); k++) {
          net.set(form.last() - depth, part * form.degree() + k, column.get(k));
          net.set(part * form.degree() + k, form.last() - depth, row.get(k));
        }
      }
    }
    net.fill((i, j) -> fairing.unknown());
    Sector sector = Sector.of(form, net::get);
    if (form.parts() == 2) {
      joinParts(net, sector);
    }
    for (int part = 0; form.isFair() && form.order() < 2 && part < form.parts(); part++) {
      preferBend(sector.patch(form.parts() - 1, part).transposed(), rights.get(part));
      preferBend(sector.patch(part, form.parts() - 1), tops.get(part));
    }
    for (int k = 0; k < form.parts() * form.parts(); k++) {
      StencilPatch patch = sector.patch(k / form.parts(), k % form.parts());
      if (layouts.isEmpty()) {
        fairing.minimise(energyOrder, patch);
      } else {
        fairing.minimise(patch, layouts.get(k));
      }
    }
    return sector;
  }

  /** Makes a sector share its first spoke with the one before, across a crease. */
  void touch(Sector sector, Sector before) {
    for (int i = 0; i < form.firstOfRim(); i++) {
      fairing.requireZero(sector.get(i, 0).minus(before.get(0, i)));
    }
  }

  /** Makes a sector join the one before smoothly. */
  void join(Sector sector, Sector before) {
    touch(sector, before);
    for (int part = 0; part < form.parts(); part++) {
      Spoke stretch = spoke.part(form.start(part), form.start(part + 1));
      CurvedBorder own = sector.firstSpoke(part);
      CurvedBorder other = before.secondSpoke(part);
      fairing.requireZero(stretch.slopeGap(own, other));
      if (form.order() == 2) {
        fairing.requireZero(stretch.bendGap(own, other));
      } else if (form.isFair()) {
        preferZero(stretch.bendGap(own, other));
      }
    }
  }

  /** Makes one of a sector's edges, given as all its coefficients, follow a curve. */
  void follow(StencilCurve coefficients, StencilCurve curve) {
    for (int i = 0; i < form.firstOfRim(); i++) {
      int part = i / form.degree();
      StencilCurve stretch =
          curve.part(form.start(part), form.start(part + 1)).raised(form.degree());
      fairing.requireZero(coefficients.get(i).minus(stretch.get(i % form.degree())));
    }
  }

  void placeCentre(Sector sector, Stencil centre) {
    fairing.requireZero(sector.get(0, 0).minus(centre));
  }

  UnaryOperator<Stencil> solve() {
    return fairing.solve();
  }

  private List<CurvedBorder> parts(CurvedBorder border) {
    if (form.parts() == 1) {
      return List.of(border);
    }
    return List.of(border.part(0, 0.5), border.part(0.5, 1));
  }

  private void joinParts(CapNet net, Sector sector) {
    CapNets.requireSmooth(fairing, net, 1, 0, form.last() - 2);
    if (!form.isFair()) {
      // C² next to a sector's edge as well would leave that edge a single cubic, which is too few.
      CapNets.requireSmooth(fairing, net, 2, 2, form.last() - 2);
      return;
    }
    for (int part = 0; part < 2; part++) {
      preferC2(sector.patch(part, 0), sector.patch(part, 1));
      preferC2(sector.patch(0, part).transposed(), sector.patch(1, part).transposed());
    }
  }

  private void preferC2(StencilPatch below, StencilPatch above) {
    preferBend(below, CurvedBorder.atBottom(above));
  }

  private void preferBend(StencilPatch patch, CurvedBorder atTop) {
    preferZero(CurvedBorder.atTop(patch).bend().plus(-1, atTop.bend()));
  }

  /** A piece's second derivatives shrink with the square of its size, and its seams with that. */
  private void preferZero(StencilCurve jump) {
    fairing.preferZero(jump, JUMP_WEIGHT * Math.pow(form.parts(), 1.5));
  }
}
