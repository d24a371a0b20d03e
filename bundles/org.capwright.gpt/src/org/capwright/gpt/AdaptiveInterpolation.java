package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Defects;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;

/**
 * A C1 bicubic spline that interpolates a function over a rectangle. Cells are quartered where it
 * strays, until it meets a tolerance at 49 samples in each cell. Cells that fold are then given
 * gentler tangents, or quartered too, for as long as that helps.
 */
public final class AdaptiveInterpolation {
  private static final int FIRST_CELLS = 4;
  private static final int MOST_CELLS = 100_000;
  private static final double SMALLEST_CELL = 0x1p-40;
  private static final int SAMPLES = 7;

  /** The step of a finite difference, as a share of the cells around the vertex. */
  private static final double STEP = 1.0 / 16;

  /** How many rounds of unfolding in a row may fail to help. The shape itself may fold. */
  private static final int PATIENCE = 3;

  private final PatchSurface surface;
  private final List<Cell> cells;
  private final int[] folding;
  private final double deviation;
  private final double tolerance;

  /** A surface given point by point. */
  @FunctionalInterface
  public interface Shape {
    /** Returns x, y and z. The caller does not keep the array. */
    double[] position(double u, double v);
  }

  private AdaptiveInterpolation(Fit fit, double deviation) {
    surface = CellMap.surface(fit.data, Progress.NONE);
    cells = fit.cells.stream().map(fit::inDomain).toList();
    folding =
        Defects.of(surface).stream()
            .filter(defect -> defect.kind() == Defect.Kind.FOLD)
            .mapToInt(Defect::patch)
            .toArray();
    this.deviation = deviation;
    tolerance = fit.tolerance;
  }

  /**
   * Fits a shape, which is asked only for points of the domain. Refinement stops short of the
   * tolerance at 100,000 cells, and at cells of 2<sup>-40</sup> of the domain's sides.
   *
   * @throws InputException if the tolerance is not positive, or the shape not finite
   */
  public static AdaptiveInterpolation of(
      Shape shape, Cell domain, double tolerance, Progress progress) {
    return of(shape, domain, List.of(), tolerance, progress);
  }

  /**
   * Fits a shape with detail so small that a cell's samples could miss it.
   *
   * @param checks u and v of further points at which to meet the tolerance
   */
  public static AdaptiveInterpolation of(
      Shape shape, Cell domain, List<double[]> checks, double tolerance, Progress progress) {
    if (!(tolerance > 0)) {
      throw new InputException("The tolerance must be more than 0, not " + tolerance);
    }
    var fit = new Fit(shape, domain, tolerance);
    checks.forEach(fit::addCheck);
    var best = new AdaptiveInterpolation(fit, fit.meetTolerance(progress));
    AdaptiveInterpolation latest = best;
    for (int failures = 0; failures < PATIENCE && fit.unfold(latest.folding); failures++) {
      latest = new AdaptiveInterpolation(fit, fit.meetTolerance(progress));
      if (latest.folds() < best.folds() && latest.isWithinTolerance()) {
        best = latest;
        failures = -1;
      }
    }
    return best;
  }

  /** Returns the number of patches that still fold. */
  public int folds() {
    return folding.length;
  }

  /** Returns the bicubic patches that were fitted. */
  public PatchSurface surface() {
    return surface;
  }

  /** Returns the part of the domain that each patch covers. */
  public List<Cell> cells() {
    return cells;
  }

  /** Returns the largest distance found between the shape and the spline at equal parameters. */
  public double deviation() {
    return deviation;
  }

  /** Tells whether the fit met its tolerance before the cells could be split no further. */
  public boolean isWithinTolerance() {
    return deviation <= tolerance;
  }

  private static double share(int round) {
    return round / (round + 4.0);
  }

  /** The fit so far, over the unit square, where halving is exact. */
  private static final class Fit {
    final double tolerance;
    List<Cell> cells = new ArrayList<>();
    VertexData data;

    private final Shape shape;
    private final Cell domain;
    private final Map<Tiling.Place, double[]> known = new HashMap<>();
    private Map<Cell, Measured> measured = new HashMap<>();

    private final Map<Cell, List<double[]>> checks = new HashMap<>();

    /** The vertices that take secants for their tangents. */
    private final Set<Tiling.Place> gentle = new HashSet<>();

    private List<Tiling.Place> places = List.of();
    private int round;

    private record Measured(double[] net, double deviation) {}

    Fit(Shape shape, Cell domain, double tolerance) {
      this.shape = shape;
      this.domain = domain;
      this.tolerance = tolerance;
      double size = 1.0 / FIRST_CELLS;
      for (double u = 0; u < 1; u += size) {
        for (double v = 0; v < 1; v += size) {
          cells.add(new Cell(u, v, u + size, v + size));
        }
      }
      data = interpolate();
    }

    void addCheck(double[] at) {
      double s = Math.max(0, Math.min(1, (at[0] - domain.u0()) / domain.width()));
      double t = Math.max(0, Math.min(1, (at[1] - domain.v0()) / domain.height()));
      file(new double[] {s, t}, new Cell(0, 0, 1, 1), FIRST_CELLS);
    }

    /** Splits cells until none strays or there are too many, and returns the deviation. */
    double meetTolerance(Progress progress) {
      while (true) {
        var strays = new BitSet();
        double deviation = measure(strays, progress.part(share(round), share(round + 1)));
        round++;
        if (strays.isEmpty() || !hasRoomFor(strays)) {
          return deviation;
        }
        split(strays);
      }
    }

    /** Tells whether anything could be done about the cells that fold. */
    boolean unfold(int[] folding) {
      var strays = new BitSet();
      var junctions = new Junctions(data);
      var chosen = new HashSet<Tiling.Place>();
      for (int cell : folding) {
        int[] corners = new int[4];
        Arrays.setAll(corners, side -> data.mesh.origin(data.mesh.corner(cell, side)));
        List<Tiling.Place> steep =
            IntStream.of(junctions.withSources(corners))
                .filter(data.mesh::isBasis)
                .mapToObj(places::get)
                .filter(place -> !gentle.contains(place))
                .toList();
        chosen.addAll(steep);
        if (steep.isEmpty() && cells.get(cell).width() > SMALLEST_CELL) {
          mark(cell, strays);
        }
      }
      if (chosen.isEmpty() && strays.isEmpty() || !hasRoomFor(strays)) {
        return false;
      }
      gentle.addAll(chosen);
      split(strays);
      return true;
    }

    private boolean hasRoomFor(BitSet strays) {
      return cells.size() + 3 * strays.cardinality() <= MOST_CELLS;
    }

    /** Marks the cells to split, and returns the largest deviation. */
    private double measure(BitSet strays, Progress progress) {
      Map<Cell, Measured> before = measured;
      measured = new HashMap<>();
      double worst = 0;
      for (int k = 0; k < cells.size(); k++) {
        progress.report((double) k / cells.size());
        Cell cell = cells.get(k);
        double[] net = data.bicubic(k);
        Measured result = before.get(cell);
        if (result == null || !Arrays.equals(result.net, net)) {
          result = new Measured(net, deviation(cell, net));
        }
        measured.put(cell, result);
        worst = Math.max(worst, result.deviation);
        if (result.deviation > tolerance && cell.width() > SMALLEST_CELL) {
          mark(k, strays);
        }
      }
      return worst;
    }

    private void split(BitSet strays) {
      List<Cell> finer = new ArrayList<>();
      for (int k = 0; k < cells.size(); k++) {
        Cell cell = cells.get(k);
        if (strays.get(k)) {
          checksIn(cell).forEach(at -> file(at, cell, 2));
          checks.remove(cell);
          double half = cell.width() / 2;
          for (int quarter = 0; quarter < 4; quarter++) {
            double u = cell.u0() + quarter / 2 * half;
            double v = cell.v0() + quarter % 2 * half;
            finer.add(new Cell(u, v, u + half, v + half));
          }
        } else {
          finer.add(cell);
        }
      }
      cells = finer;
      data = interpolate();
    }

    Cell inDomain(Cell cell) {
      return new Cell(u(cell.u0()), v(cell.v0()), u(cell.u1()), v(cell.v1()));
    }

    private List<double[]> checksIn(Cell cell) {
      return checks.getOrDefault(cell, List.of());
    }

    /** Files a check point under its part of a cell that is cut into parts by parts. */
    private void file(double[] at, Cell cell, int parts) {
      double size = cell.width() / parts;
      double u = cell.u0() + size * Math.min(parts - 1, Math.floor((at[0] - cell.u0()) / size));
      double v = cell.v0() + size * Math.min(parts - 1, Math.floor((at[1] - cell.v0()) / size));
      checks.computeIfAbsent(new Cell(u, v, u + size, v + size), part -> new ArrayList<>()).add(at);
    }

    /** A cell inherits the error along a larger neighbour's side, so that is split too. */
    private void mark(int cell, BitSet strays) {
      TMesh mesh = data.mesh;
      strays.set(cell);
      for (int side = 0; side < 4; side++) {
        int host = mesh.host(mesh.origin(mesh.corner(cell, side)));
        if (host != TMesh.NONE && !strays.get(mesh.cell(host))) {
          mark(mesh.cell(host), strays);
        }
      }
    }

    private VertexData interpolate() {
      var tiling = new Tiling(cells);
      places = tiling.places;
      var differences = new Differences(this::position);
      var result = new VertexData(tiling.mesh, 3);
      for (int vertex = 0; vertex < tiling.mesh.vertexCount(); vertex++) {
        if (tiling.mesh.isBasis(vertex)) {
          double size = smallestAround(tiling.mesh, vertex);
          Tiling.Place place = places.get(vertex);
          double[] values =
              gentle.contains(place)
                  ? differences.secants(place, size / 2)
                  : known.computeIfAbsent(place, at -> differences.derivatives(at, STEP * size));
          System.arraycopy(values, 0, result.values, result.at(vertex, 0), values.length);
        }
      }
      new Junctions(result).solveAll();
      return result;
    }

    private static double smallestAround(TMesh mesh, int vertex) {
      double size = 1;
      for (int edge = mesh.firstEdge(vertex); edge != TMesh.NONE; edge = mesh.nextAround(edge)) {
        size = Math.min(size, mesh.sideLength(mesh.cell(edge), 0));
      }
      return size;
    }

    private double deviation(Cell cell, double[] net) {
      double worst = 0;
      for (int k = 0; k < SAMPLES * SAMPLES; k++) {
        double s = k / SAMPLES / (SAMPLES - 1.0);
        double t = k % SAMPLES / (SAMPLES - 1.0);
        worst = Math.max(worst, deviation(cell, net, s, t));
      }
      for (double[] at : checksIn(cell)) {
        double s = (at[0] - cell.u0()) / cell.width();
        worst = Math.max(worst, deviation(cell, net, s, (at[1] - cell.v0()) / cell.height()));
      }
      return worst;
    }

    private double deviation(Cell cell, double[] net, double s, double t) {
      double[] fitted = Nets.position(net, s, t);
      double[] exact = position(cell.u0() + s * cell.width(), cell.v0() + t * cell.height());
      return Nets.distanceBound(fitted, exact, 3);
    }

    private double[] position(double s, double t) {
      double[] point = Arrays.copyOf(shape.position(u(s), v(t)), 3);
      if (!Double.isFinite(point[0] + point[1] + point[2])) {
        throw new InputException("The surface has no point at (" + u(s) + ", " + v(t) + ")");
      }
      return point;
    }

    private double u(double s) {
      return s >= 1 ? domain.u1() : domain.u0() + s * domain.width();
    }

    private double v(double t) {
      return t >= 1 ? domain.v1() : domain.v0() + t * domain.height();
    }
  }
}
