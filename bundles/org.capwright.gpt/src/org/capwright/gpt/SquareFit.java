package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.gpt.AdaptiveInterpolation.Shape;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/** The cells and data of one shape's fit so far, over the unit square, where halving is exact. */
abstract class SquareFit {
  static final int FIRST_CELLS = 4;
  private static final double SMALLEST_CELL = 0x1p-40;
  private static final int SAMPLES = 7;

  List<Cell> cells = new ArrayList<>();
  List<Tiling.Place> places = List.of();
  VertexData data;

  /** The cells that are to be split. */
  final BitSet strays = new BitSet();

  /** The cells that stray, but for which a larger neighbour is split. */
  private final BitSet waiting = new BitSet();

  private final RecentPoints shape;
  private final Cell domain;
  private Map<Cell, Measured> measured = new HashMap<>();
  private final Map<Cell, List<double[]>> checks = new HashMap<>();

  private record Measured(double[] net, double deviation) {}

  SquareFit(Shape shape, Cell domain, List<double[]> checks) {
    this.shape = new RecentPoints(shape);
    this.domain = domain;
    double size = 1.0 / FIRST_CELLS;
    for (double u = 0; u < 1; u += size) {
      for (double v = 0; v < 1; v += size) {
        cells.add(new Cell(u, v, u + size, v + size));
      }
    }
    checks.forEach(this::addCheck);
    data = new VertexData(new Tiling(cells).mesh, 3);
  }

  /** Changes the data of cells that fold or marks them, and tells whether it could. */
  abstract boolean unfold(int[] folding);

  /** Returns f, fu, fv and fuv at a vertex whose smallest cell has a size. */
  abstract double[] dataAt(Tiling.Place place, double size);

  /** Returns how far a cell's bicubic is from the shape, or any distance beyond the tolerance. */
  abstract double deviation(Cell cell, double[] net, double tolerance);

  boolean waitsForLargerNeighbour() {
    return false;
  }

  /** Splits cells until one has a corner at a place with dyadic coordinates. */
  void requireVertex(Tiling.Place place) {
    do {
      split();
      for (int k = 0; k < cells.size(); k++) {
        Cell cell = cells.get(k);
        double s = (place.u() - cell.u0()) / cell.width();
        double t = (place.v() - cell.v0()) / cell.height();
        strays.set(k, Math.min(s, t) >= 0 && Math.max(s, t) <= 1 && s % 1 + t % 1 > 0);
      }
    } while (!strays.isEmpty());
  }

  /** Takes the data of the basis vertices from the shape. The junctions are left to be solved. */
  void sample() {
    var tiling = new Tiling(cells);
    places = tiling.places;
    data = new VertexData(tiling.mesh, 3);
    for (int vertex = 0; vertex < tiling.mesh.vertexCount(); vertex++) {
      if (tiling.mesh.isBasis(vertex)) {
        double[] values = dataAt(places.get(vertex), smallestAround(vertex));
        System.arraycopy(values, 0, data.values, data.at(vertex, 0), values.length);
      }
    }
  }

  /** Returns the basis vertices that shape a cell. */
  IntStream sourcesOf(int cell) {
    int[] corners = new int[4];
    Arrays.setAll(corners, side -> data.mesh.origin(data.mesh.corner(cell, side)));
    return IntStream.of(new Junctions(data).withSources(corners)).filter(data.mesh::isBasis);
  }

  /** Returns 4 by 4 points of the shape over a cell, as a net. */
  double[] shapeNet(int cell) {
    return IntStream.range(0, 16)
        .mapToObj(k -> position(cells.get(cell), new double[] {k / 4 / 3.0, k % 4 / 3.0}))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  boolean isWithin(int cell, double tolerance) {
    return deviation(cells.get(cell), data.bicubic(cell), tolerance) <= tolerance;
  }

  /** A cell inherits the error along a larger neighbour's side, so that is split too. */
  void mark(int cell) {
    if (strays.get(cell) || waiting.get(cell) || cells.get(cell).width() <= SMALLEST_CELL) {
      return;
    }
    TMesh mesh = data.mesh;
    boolean inherits = false;
    for (int side = 0; side < 4; side++) {
      int host = mesh.host(mesh.origin(mesh.corner(cell, side)));
      if (host != TMesh.NONE) {
        mark(mesh.cell(host));
        inherits = true;
      }
    }
    (inherits && waitsForLargerNeighbour() ? waiting : strays).set(cell);
  }

  /** Marks the cells to split, and returns the largest deviation. */
  double measure(double tolerance, Progress progress) {
    Map<Cell, Measured> before = measured;
    measured = new HashMap<>();
    double worst = 0;
    for (int k = 0; k < cells.size(); k++) {
      progress.report((double) k / cells.size());
      Cell cell = cells.get(k);
      double[] net = data.bicubic(k);
      Measured result = before.get(cell);
      if (result == null || !Arrays.equals(result.net, net)) {
        result = new Measured(net, deviation(cell, net, tolerance));
      }
      measured.put(cell, result);
      worst = Math.max(worst, result.deviation);
      if (result.deviation > tolerance) {
        mark(k);
      }
    }
    // An atlas may have thousands of squares.
    shape.forget();
    return worst;
  }

  /** Quarters the marked cells. */
  void split() {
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
    unmark();
  }

  void unmark() {
    strays.clear();
    waiting.clear();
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

  private void addCheck(double[] at) {
    double s = Math.max(0, Math.min(1, (at[0] - domain.u0()) / domain.width()));
    double t = Math.max(0, Math.min(1, (at[1] - domain.v0()) / domain.height()));
    file(new double[] {s, t}, new Cell(0, 0, 1, 1), FIRST_CELLS);
  }

  double smallestAround(int vertex) {
    TMesh mesh = data.mesh;
    double size = 1;
    for (int edge = mesh.firstEdge(vertex); edge != TMesh.NONE; edge = mesh.nextAround(edge)) {
      size = Math.min(size, mesh.sideLength(mesh.cell(edge), 0));
    }
    return size;
  }

  /** Returns the places at which a cell is measured, as shares of it. */
  List<double[]> samplesIn(Cell cell) {
    List<double[]> samples = new ArrayList<>();
    for (int k = 0; k < SAMPLES * SAMPLES; k++) {
      samples.add(new double[] {k / SAMPLES / (SAMPLES - 1.0), k % SAMPLES / (SAMPLES - 1.0)});
    }
    for (double[] at : checksIn(cell)) {
      samples.add(
          new double[] {(at[0] - cell.u0()) / cell.width(), (at[1] - cell.v0()) / cell.height()});
    }
    return samples;
  }

  double[] position(Cell cell, double[] shares) {
    return position(cell.u0() + shares[0] * cell.width(), cell.v0() + shares[1] * cell.height());
  }

  double[] position(double s, double t) {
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
