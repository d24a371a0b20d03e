package org.capwright.caps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.construction.Border;
import org.capwright.surfacing.construction.CapNet;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fairing;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * Derives a multi-sided cap. Its outer layers follow the B-spline rules, and its centre is the mean
 * of the sectors' nearest inner B-spline coefficients. Sectors join G¹ by {@code p_v + q_v =
 * b(u)·p_u}, with u running outwards, and the freedom that is left minimises F₃ or F₄.
 *
 * <p>For a single bi-4 patch b = 2c(1 − u), and the outer border is reparameterised to suit; else b
 * = 2c(1 − u)². The four patches of a split sector join C¹, and C² away from the edges.
 */
final class FanCap {

  private final FanNet net;
  private final SectorForm form;
  private final Fairing fairing;
  private final List<CapNet> sectors = new ArrayList<>();

  /** The number of sectors that would go all around the node. */
  private final int valence;

  private final double cosine;

  private FanCap(FanNet net, SectorForm form) {
    this.net = net;
    this.form = form;
    valence = net.valence();
    cosine = Math.cos(2 * Math.PI / valence);
    fairing = new Fairing(net.isClosed() ? FanNet.PER_SECTOR : net.inputCount());
  }

  /** Returns each sector's cover. A closed fan has one for all, to be used with turned inputs. */
  static List<Cover> derive(FanNet net, SectorForm form) {
    return new FanCap(net, form).solve();
  }

  private List<Cover> solve() {
    Stencil centre = centre();
    for (int sector = 0; sector < net.size(); sector++) {
      sectors.add(outerLayers(sector));
      sectors.get(sector).set(0, 0, centre);
    }
    setEdges(centre);
    sectors.forEach(this::setInside);
    for (int edge = net.isClosed() ? 0 : 1; edge < net.size(); edge++) {
      requireG1(sectors.get(edge), before(edge));
    }
    UnaryOperator<Stencil> best = fairing.solve();
    if (net.isClosed()) {
      return List.of(cover((x, y) -> symmetricPatch(x, y, best)));
    }
    return sectors.stream().map(sector -> cover((x, y) -> sector.patch(x, y).map(best))).toList();
  }

  /** A closed fan is solved for the first sector's nodes only; symmetry gives the others. */
  private Stencil node(int sector, int x, int y) {
    int index = net.index(sector, x, y);
    if (!net.isClosed()) {
      return Stencil.of(index);
    }
    return index == 0 || index > FanNet.PER_SECTOR ? Stencil.ZERO : Stencil.of(index - 1);
  }

  private Stencil centre() {
    if (net.kind() == Fan.Kind.BOUNDARY) {
      return node(0, 1, 1).towards(node(0, 2, 1).towards(node(net.size(), 2, 1), 0.5), 1.0 / 3);
    }
    Stencil sum = Stencil.ZERO;
    for (int sector = 0; sector < valence; sector++) {
      sum = sum.plus(1.0 / valence, plain(sector).get(1, 1));
    }
    return sum;
  }

  private StencilPatch plain(int sector) {
    return StencilPatch.ofBSpline((x, y) -> node(sector, x, y));
  }

  private CapNet outerLayers(int sector) {
    var cap = new CapNet(form.degree(), form.parts(), form.parts());
    StencilPatch plain = plain(sector);
    for (int part = 0; part < form.parts(); part++) {
      cap.setTop(part, outerBorder(plain.top(), part));
      cap.setRight(part, outerBorder(plain.transposed().top(), part));
    }
    return cap;
  }

  private Border outerBorder(Border plain, int part) {
    double step = 1.0 / form.parts();
    return form == SectorForm.BI4
        ? plain.reparameterised(1 / (1 - cosine), 1, cosine / (cosine - 1))
        : plain.part(part * step, (part + 1) * step).scaled(step);
  }

  private void setEdges(Stencil centre) {
    boolean onBoundary = net.kind() == Fan.Kind.BOUNDARY;
    int last = net.size() - 1;
    for (int i = 1; i < form.firstOfRim(); i++) {
      for (int edge = onBoundary ? 1 : 0; edge <= last; edge++) {
        Stencil shared = fairing.unknown();
        sectors.get(edge).set(i, 0, shared);
        before(edge).set(0, i, shared);
      }
      if (onBoundary) {
        sectors.get(0).set(i, 0, onBoundary(centre, 0, plain(0).row(0), i));
        sectors.get(last).set(0, i, onBoundary(centre, last + 1, plain(last).column(0), i));
      }
    }
  }

  /** Returns a coefficient of the boundary's own B-spline, which both sides of a crease share. */
  private Stencil onBoundary(Stencil centre, int edge, StencilCurve plain, int index) {
    Stencil tangent = node(0, 1, 1).towards(node(edge, 2, 1), 1.0 / 3);
    int part = index / form.degree();
    return new StencilCurve(centre, tangent, plain.get(2), plain.get(3))
        .part(form.start(part), form.start(part + 1))
        .raised(form.degree())
        .get(index % form.degree());
  }

  private void setInside(CapNet sector) {
    sector.fill((i, j) -> fairing.unknown());
    if (form.parts() == 2) {
      // C² next to a sector's edge as well would leave that edge a single cubic, which is too few.
      CapNets.requireSmooth(fairing, sector, 1, 0, 1);
      CapNets.requireSmooth(fairing, sector, 2, 2, sector.width() - 3);
    }
    boolean fourth = form == SectorForm.BI4 ? valence > 3 : valence > 8;
    for (int patch = 0; patch < form.parts() * form.parts(); patch++) {
      fairing.minimise(fourth ? 4 : 3, sector.patch(patch / form.parts(), patch % form.parts()));
    }
  }

  private void requireG1(CapNet sector, CapNet before) {
    for (int part = 0; part < form.parts(); part++) {
      Border own = sector.patch(part, 0).bottom();
      Border other = before.patch(0, part).transposed().bottom();
      double start = 1 - form.start(part);
      double end = 1 - form.start(part + 1);
      StencilCurve along = own.edge().derivative().times(start, end);
      StencilCurve weighted = form == SectorForm.BI4 ? along : along.times(start, end);
      fairing.requireZero(own.inward().plus(1, other.inward()).plus(-2 * cosine, weighted));
    }
  }

  private CapNet before(int edge) {
    return sectors.get(Math.floorMod(edge - 1, net.size()));
  }

  /** What sector s gives to the first is what the first gives to sector −s. */
  private StencilPatch symmetricPatch(int x, int y, UnaryOperator<Stencil> best) {
    return StencilPatch.of(
        form.degree(),
        form.degree(),
        (i, j) -> {
          double[] weights = new double[net.inputCount()];
          for (int sector = 0; sector < valence; sector++) {
            CapNet seen = sectors.get((valence - sector) % valence);
            Stencil given = best.apply(seen.get(x * form.degree() + i, y * form.degree() + j));
            for (int k = 0; k < FanNet.PER_SECTOR; k++) {
              weights[1 + FanNet.PER_SECTOR * sector + k] = given.weight(k);
            }
          }
          weights[0] = 1 - Arrays.stream(weights).sum();
          return Stencil.ofWeights(weights);
        });
  }

  private Cover cover(CapNets.Patches patches) {
    return CapNets.cover(Cover.forQuad(), form.parts(), patches);
  }
}
