package org.capwright.caps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * Derives the cap of a boundary node or a dart: a chain of sectors from one sharp edge to the next.
 * A boundary stays the cubic B-spline of its nodes, which both sides of a crease share.
 */
final class OpenFanCap {
  private final FanNet net;
  private final SectorForm form;
  private final Joins joins;

  OpenFanCap(FanNet net, SectorForm form) {
    this.net = net;
    this.form = form;
    joins = Joins.of(net, form);
  }

  List<Sector> derive() {
    if (form.isFair() && net.kind() == Fan.Kind.DART) {
      return solve(Collections.nCopies(net.size(), new StarCap(net.size(), form).layouts()));
    }
    List<Sector> flat = solve(Collections.nCopies(net.size(), List.of()));
    if (!form.isFair()) {
      return flat;
    }
    double[][] ideal = IdealNet.of(net);
    return solve(flat.stream().map(sector -> sector.layouts(ideal)).toList());
  }

  private List<Sector> solve(List<List<Layout>> layouts) {
    var fairing = new SectorFairing(form, joins.spoke(), net.valence(), net.inputCount());
    List<Sector> sectors = new ArrayList<>();
    for (int k = 0; k < net.size(); k++) {
      StencilPatch plain = plain(k);
      sectors.add(fairing.add(joins.right(k, plain), joins.top(k, plain), layouts.get(k)));
      if (k > 0) {
        fairing.join(sectors.get(k), sectors.get(k - 1));
      }
    }
    int last = net.size() - 1;
    if (net.kind() == Fan.Kind.DART) {
      fairing.touch(sectors.get(0), sectors.get(last));
      if (!form.isFair()) {
        fairing.placeCentre(sectors.get(0), plainCentre());
      }
    } else {
      fairing.follow(sectors.get(0).grid().row(0), boundary(0, plain(0).row(0)));
      fairing.follow(sectors.get(last).grid().column(0), boundary(last + 1, plain(last).column(0)));
    }
    UnaryOperator<Stencil> best = fairing.solve();
    return sectors.stream().map(sector -> sector.map(best)).toList();
  }

  private StencilPatch plain(int sector) {
    return StencilPatch.ofBSpline((x, y) -> node(sector, x, y));
  }

  /** Returns the mean of the sectors' nearest inner B-spline coefficients. */
  private Stencil plainCentre() {
    Stencil sum = Stencil.ZERO;
    for (int sector = 0; sector < net.size(); sector++) {
      sum = sum.plus(1.0 / net.size(), plain(sector).get(1, 1));
    }
    return sum;
  }

  private Stencil node(int sector, int x, int y) {
    return Stencil.of(net.index(sector, x, y));
  }

  /** Its far end is taken from the B-spline rules, which know how the boundary goes on. */
  private StencilCurve boundary(int edge, StencilCurve plain) {
    Stencil node = node(0, 1, 1);
    Stencil centre = node.towards(node(0, 2, 1).towards(node(net.size(), 2, 1), 0.5), 1.0 / 3);
    Stencil next = node(edge, 2, 1);
    return new StencilCurve(
        centre, node.towards(next, 1.0 / 3), node.towards(next, 2.0 / 3), plain.get(3));
  }
}
