package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.kernel.support.Workers;

/**
 * Pairs a surface with a scan both ways: each cell with the nearest point of the scan, and points
 * of the scan with the nearest cell. The one keeps the surface from bulging, the other draws it
 * into every limb. Both pull along the surface's normal, which noise does not disturb.
 */
final class Matching {
  private static final int PROBES_PER_FACE = 12;
  private static final int LEAST_PROBES = 6000;

  /** The cosine of the angle from the normal beyond which a point lies past a border. */
  private static final double ASIDE = 0.7;

  private final Scan scan;
  private final PatchSurface surface;
  private final Cells cells;
  private final double[] lengths;
  private final List<Scan.Probe> probes = new ArrayList<>();
  private final double area;
  private final double usualLength;
  private final double[] emphasis;
  private final boolean[] isAtBorder;
  private double facing = 1;

  private record Match(int cell, double[] gap, double[] normal) {}

  /**
   * The outcome of one pairing.
   *
   * @param pulls one for each cell
   * @param misfit the root-mean-square distance, in lengths of the cage's edges
   * @param largest the largest distance
   */
  record Round(List<Pull> pulls, double misfit, double largest) {}

  /** Takes the mean length of each control face's edges, and points that must not be overlooked. */
  Matching(Scan scan, PatchSurface surface, double[] lengths, List<Scan.Probe> missed) {
    this.scan = scan;
    this.surface = surface;
    this.lengths = lengths;
    cells = new Cells(surface, face -> Math.min(lengths[face] / 4, scan.size() / 60));
    area = IntStream.range(0, cells.count()).mapToDouble(cells::area).sum();
    if (!(area > 0)) {
      throw new InputException("the cage's surface has no area, so it cannot be fitted");
    }
    usualLength = Math.sqrt(area / lengths.length);
    int count = Math.max(LEAST_PROBES, PROBES_PER_FACE * lengths.length);
    probes.addAll(scan.spread(count));
    probes.addAll(scan.points(scan.mesh().isPresent() ? count : 4 * count));
    probes.addAll(missed);
    emphasis = new double[cells.count()];
    Arrays.fill(emphasis, 1);
    isAtBorder = new boolean[surface.patchCount()];
    Seams seams = surface.seams();
    IntStream.range(0, seams.count())
        .filter(seams::isBorder)
        .forEach(seam -> isAtBorder[seams.patch(2 * seam)] = true);
    facing = agreement() < 0 ? -1 : 1;
  }

  /** Returns the row of each cell's centre. */
  List<SparseRow> rows(CoefficientMap map) {
    var rows = new SparseRow[cells.count()];
    Workers.forEach(
        rows.length,
        cell -> {
          Cells.Spot at = cells.centre(cell);
          rows[cell] = map.pointRow(at.patch(), at.u(), at.v());
        });
    return List.of(rows);
  }

  /**
   * Pairs the surface as it is now.
   *
   * @param tolerance cells that miss it count for more in each round
   */
  Round round(double tolerance, Progress progress) {
    cells.update();
    List<Optional<Match>> matches =
        new ArrayList<>(Collections.nCopies(cells.count() + probes.size(), Optional.empty()));
    Workers.run(
        matches.size(),
        () -> {
          SurfaceEvaluator evaluator = surface.evaluator();
          return k ->
              matches.set(
                  k,
                  k < cells.count()
                      ? fromCell(k, evaluator)
                      : fromProbe(probes.get(k - cells.count()), evaluator));
        },
        progress);
    List<Pull> pulls = Stream.generate(Pull::new).limit(cells.count()).toList();
    double[] worst = new double[cells.count()];
    double squares = 0;
    double total = 0;
    for (int k = 0; k < matches.size(); k++) {
      if (matches.get(k).isPresent()) {
        Match match = matches.get(k).get();
        double share = k < cells.count() ? cells.area(k) : area / probes.size();
        double length = lengths[cells.face(match.cell)];
        double weight = emphasis[match.cell] * share / (usualLength * length);
        double height = Math.abs(Vectors.dot(match.gap, match.normal));
        Pull pull = pulls.get(match.cell);
        pull.toPlane(match.gap, match.normal, weight);
        // The farther off a point is, the less its tangent plane says of where to go.
        pull.toLine(match.gap, match.normal, weight * Math.min(1, height / length));
        worst[match.cell] = Math.max(worst[match.cell], height);
        squares += share * height * height;
        total += share;
      }
    }
    if (total == 0) {
      throw new InputException("no part of the cage faces the scan; move the cage onto it first");
    }
    for (int cell = 0; cell < worst.length; cell++) {
      double excess = Math.max(0.9, Math.min(2, worst[cell] / (0.7 * tolerance)));
      emphasis[cell] = Math.max(1, Math.min(30, emphasis[cell] * excess * excess));
    }
    return new Round(
        pulls, Math.sqrt(squares / total) / usualLength, DoubleStream.of(worst).max().orElse(0));
  }

  private Optional<Match> fromCell(int cell, SurfaceEvaluator evaluator) {
    SurfacePoint at = cells.centre(cell).on(evaluator);
    double[] point = at.position();
    double[] normal = at.normal();
    return scan.triangles()
        .nearestFacing(point, Vectors.times(facing, normal), usualLength)
        .filter(hit -> !scan.isOnBorder(hit))
        .map(hit -> new Match(cell, Vectors.minus(hit.point(), point), normal))
        .filter(match -> scan.mesh().isPresent() || isClearOfCloud(match));
  }

  /** Close to a cloud, and over its holes, the nearest point says nothing of the distance. */
  private boolean isClearOfCloud(Match match) {
    double spacing = Math.sqrt(area / scan.pointCount());
    return !isAside(match) && Vectors.length(match.gap) > 2 * spacing;
  }

  private Optional<Match> fromProbe(Scan.Probe probe, SurfaceEvaluator evaluator) {
    return cells
        .foot(probe.point(), Vectors.times(facing, probe.normal()), usualLength, evaluator)
        .flatMap(
            foot -> {
              double[] gap = Vectors.minus(probe.point(), foot.point());
              var match = new Match(foot.cell(), gap, foot.normal());
              boolean isPastBorder =
                  !foot.isInside()
                      && isAtBorder[cells.centre(foot.cell()).patch()]
                      && isAside(match);
              return isPastBorder ? Optional.empty() : Optional.of(match);
            });
  }

  private static boolean isAside(Match match) {
    return Math.abs(Vectors.dot(match.gap, match.normal)) < ASIDE * Vectors.length(match.gap);
  }

  /** Is negative if the scan's faces look the other way than the cage's. */
  private double agreement() {
    SurfaceEvaluator evaluator = surface.evaluator();
    double sum = 0;
    for (int cell = 0; cell < cells.count(); cell += 1 + cells.count() / 2000) {
      SurfacePoint at = cells.centre(cell).on(evaluator);
      int nearest =
          scan.triangles().nearest(at.position(), Double.MAX_VALUE).orElseThrow().triangle();
      sum += cells.area(cell) * Vectors.dot(at.normal(), scan.triangles().normal(nearest));
    }
    return sum;
  }
}
