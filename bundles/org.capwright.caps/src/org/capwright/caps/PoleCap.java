package org.capwright.caps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Fairing;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Layout;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.SplineSpace;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.construction.Stencils;

/**
 * The cap of a pole: for each triangle, patches from a collapsed side at r = 0 to the first ring at
 * r = 1, where they continue the B-spline C².
 *
 * <p>Let (x, y) be the cubic B-spline of a regular polygon. At the pole, the cap agrees to second
 * order with the quadratic C + A·x + B·y + Q₁·x² + Q₂·xy + Q₃·y² over the layout r·(x, y), which
 * makes it G2 there. Those six are the <em>centre</em>, and minimise the layout energy. That needs
 * degree 6 around the pole. Degree 3 remains if the quadratic is only interpolated at the spokes:
 * then the pole has a tangent plane and bounded curvature.
 */
final class PoleCap {
  private static final int CENTRE_POINTS = 6;

  /** Such poles end fins and fingers, where the energy alone would make too sharp a tip. */
  private static final int FEW_TRIANGLES = 5;

  /** How far their C lies towards the first ring: as far as Catmull–Clark's limit at valence 4. */
  private static final double BLUNT = 14.0 / 27;

  private final int triangles;
  private final boolean isHalf;
  private final SplineSpace radial;
  private final double step;
  private final Stencils centre;
  private final List<Cover> covers = new ArrayList<>();

  /** With {@code isHalf}, a boundary or crease runs through the pole. */
  PoleCap(int triangles, boolean isHalf, SplineSpace radial, boolean isG2) {
    this.triangles = triangles;
    this.isHalf = isHalf;
    this.radial = radial;
    step = (isHalf ? 1 : 2) * Math.PI / triangles;
    centre = deriveCentre();
    List<Stencil> given =
        IntStream.range(0, CENTRE_POINTS)
            .mapToObj(k -> Stencil.of(PoleNet.SECTOR_INPUTS + k))
            .toList();
    for (int sector = 0; sector < triangles; sector++) {
      covers.add(cover(radial.between(atPole(sector, given, isG2), atRing(0))));
    }
  }

  /** Returns the cover of any triangle at a pole that is a sharp corner: the tip of a cone. */
  static Cover cone() {
    StencilPatch.Grid net =
        (ring, spoke) ->
            ring > 0
                ? PoleNet.node(spoke, ring - 1)
                : PoleNet.node(spoke, 1).towards(PoleNet.pole(), 2);
    return Cover.forTriangle().add(StencilPatch.ofBSpline(net), 0, 0, 1, 1).build();
  }

  void claim(Neighbourhood mesh, Fan fan, Claim claim) {
    int[] net = PoleNet.gather(mesh, fan.corners());
    int[] middle = mesh.derive(centre, net);
    for (int sector = 0; sector < triangles; sector++) {
      int[] points = new int[PoleNet.SECTOR_INPUTS + CENTRE_POINTS];
      System.arraycopy(net, 2 * sector, points, 0, PoleNet.SECTOR_INPUTS);
      System.arraycopy(middle, 0, points, PoleNet.SECTOR_INPUTS, CENTRE_POINTS);
      points[0] = net[0];
      claim.cover(fan.corners()[sector], covers.get(sector), points);
    }
  }

  /** Returns the centre as points: C, then each of the other five added to C. */
  private Stencils deriveCentre() {
    var fairing = new Fairing(PoleNet.inputCount(triangles));
    List<Stencil> points = Stream.generate(fairing::unknown).limit(CENTRE_POINTS).toList();
    if (isHalf) {
      // Along the x axis lies the boundary, which keeps its B-spline.
      Stencil ahead = PoleNet.node(1, 1).minus(PoleNet.pole());
      Stencil behind = PoleNet.node(triangles + 1, 1).minus(PoleNet.pole());
      fairing.requireZero(points.get(0).minus(PoleNet.pole()).plus(-1.0 / 6, ahead.plus(behind)));
      fairing.requireZero(points.get(1).minus(points.get(0)).plus(-0.5, ahead.minus(behind)));
      fairing.requireZero(points.get(3).minus(points.get(0)).plus(-0.5, ahead.plus(behind)));
    } else if (triangles <= FEW_TRIANGLES) {
      Stencil ring =
          IntStream.rangeClosed(1, triangles)
              .mapToObj(spoke -> PoleNet.node(spoke, 1).times(1.0 / triangles))
              .reduce(Stencil.ZERO, Stencil::plus);
      fairing.requireZero(points.get(0).minus(PoleNet.pole().towards(ring, BLUNT)));
    }
    List<Layout> layouts = IntStream.range(0, radial.spanCount()).mapToObj(this::layout).toList();
    for (int sector = 0; sector < triangles; sector++) {
      List<StencilPatch> patches = radial.between(atPole(sector, points, true), atRing(sector));
      for (int span = 0; span < patches.size(); span++) {
        fairing.minimise(patches.get(span), layouts.get(span));
      }
    }
    // Thin sectors cost digits, which must not make the cap depend on where the origin lies.
    UnaryOperator<Stencil> affine = point -> point.plus(1 - point.sum(), PoleNet.pole());
    return new Stencils(points.stream().map(fairing.solve()).map(affine).toList());
  }

  /** All sectors are congruent, so this is the first one's. Its inputs are the two axes. */
  private Layout layout(int span) {
    double[] x = wave(0, 1, Math::cos);
    double[] y = wave(0, 1, Math::sin);
    StencilPatch.Grid flat = (i, j) -> Stencil.ofWeights(x[j], y[j]).times(radial.start(span + i));
    return Layout.of(StencilPatch.of(1, 3, flat), new double[] {1, 0}, new double[] {0, 1});
  }

  private CurvedBorder atPole(int sector, List<Stencil> points, boolean isG2) {
    IntFunction<StencilCurve> term = k -> new StencilCurve(points.get(k).minus(points.get(0)));
    double[] x = wave(sector, 1, Math::cos);
    double[] y = wave(sector, 1, Math::sin);
    StencilCurve xx = term.apply(3);
    StencilCurve xy = term.apply(4);
    StencilCurve yy = term.apply(5);
    StencilCurve bend =
        isG2
            ? xx.times(x).plus(1, xy.times(y)).times(x).plus(1, yy.times(y).times(y)).times(2)
            : xx.plus(1, yy)
                .plus(1, xx.plus(-1, yy).times(wave(sector, 2, Math::cos)))
                .plus(1, xy.times(wave(sector, 2, Math::sin)));
    return new CurvedBorder(
        new StencilCurve(points.get(0)),
        term.apply(1).times(x).plus(1, term.apply(2).times(y)),
        bend);
  }

  /** The row beyond the pole is missing, and has no say in these derivatives. */
  private static CurvedBorder atRing(int sector) {
    return CurvedBorder.atBottom(
        StencilPatch.ofBSpline((spoke, row) -> PoleNet.node(sector + spoke, Math.max(2 - row, 0))));
  }

  /** Returns one sector of the cubic spline that interpolates a cosine or sine at the spokes. */
  private double[] wave(int sector, int frequency, DoubleUnaryOperator shape) {
    double shrinking = (2 + Math.cos(frequency * step)) / 3;
    StencilCurve curve =
        StencilCurve.ofBSpline(
            k ->
                Stencil.ofWeights(
                    shape.applyAsDouble(frequency * step * (sector + k - 1)) / shrinking));
    return IntStream.rangeClosed(0, 3).mapToDouble(k -> curve.get(k).sum()).toArray();
  }

  private Cover cover(List<StencilPatch> patches) {
    Cover.Builder cover = Cover.forTriangle();
    for (int span = 0; span < patches.size(); span++) {
      cover.add(patches.get(span), radial.start(span), 0, radial.start(span + 1), 1);
    }
    return cover.build();
  }
}
