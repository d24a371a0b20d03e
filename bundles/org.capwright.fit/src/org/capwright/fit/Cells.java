package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;

/** A grid of small cells on each patch of a surface, which finds the point nearest to another. */
final class Cells {
  private static final int FEWEST_PER_SIDE = 4;
  private static final int MOST_PER_SIDE = 24;
  private static final int NEWTON_STEPS = 3;

  private final PatchSurface surface;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Spot> vertices = new ArrayList<>();
  private final IntList corners = new IntList();
  private final double[] areas;
  private TriangleTree triangles;

  /** A place in a patch. */
  record Spot(int patch, double u, double v) {
    SurfacePoint on(SurfaceEvaluator evaluator) {
      return evaluator.evaluate(patch, u, v);
    }
  }

  private record Cell(Spot centre, double width, double height) {}

  /**
   * The point of the surface that is nearest to another.
   *
   * @param isInside false if it lies on a side of its patch, where the next may have a nearer one
   */
  record Foot(int cell, double[] point, double[] normal, boolean isInside) {}

  /** Takes the length that the cells of each control face should have. */
  Cells(PatchSurface surface, IntToDoubleFunction lengthInFace) {
    this.surface = surface;
    SurfaceEvaluator evaluator = surface.evaluator();
    Map<Integer, Integer> patchesOfFace = new HashMap<>();
    IntStream.range(0, surface.patchCount())
        .forEach(patch -> patchesOfFace.merge(surface.face(patch), 1, Integer::sum));
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      // However narrow a face is, it can bend across its width.
      double least =
          Math.max(
              1, FEWEST_PER_SIDE / Math.sqrt(patchesOfFace.getOrDefault(surface.face(patch), 1)));
      double[] centre = evaluator.evaluate(patch, 0.5, 0.5).position();
      int[] counts = new int[2];
      for (int axis = 0; axis < 2; axis++) {
        double length = 0;
        for (int end = 0; end < 2; end++) {
          Spot side = axis == 0 ? new Spot(patch, end, 0.5) : new Spot(patch, 0.5, end);
          length += Vectors.distance(centre, side.on(evaluator).position());
        }
        double wanted = length / lengthInFace.applyAsDouble(surface.face(patch));
        counts[axis] = (int) Math.round(Math.max(least, Math.min(MOST_PER_SIDE, wanted)));
      }
      addGrid(patch, counts[0], counts[1]);
    }
    triangles = triangulate();
    areas = new double[cells.size()];
    Arrays.setAll(areas, cell -> triangles.area(2 * cell) + triangles.area(2 * cell + 1));
  }

  int count() {
    return cells.size();
  }

  Spot centre(int cell) {
    return cells.get(cell).centre;
  }

  /** Returns the corners of all cells. */
  List<Spot> vertices() {
    return vertices;
  }

  int face(int cell) {
    return surface.face(centre(cell).patch);
  }

  /** Returns a cell's area when the grid was made. */
  double area(int cell) {
    return areas[cell];
  }

  /** Follows the surface after its nodes have moved. */
  void update() {
    triangles = triangulate();
  }

  /** Returns the nearest point, as {@link TriangleTree#nearestFacing} chooses it. */
  Optional<Foot> foot(double[] point, double[] normal, double detour, SurfaceEvaluator evaluator) {
    return triangles.nearestFacing(point, normal, detour).map(hit -> polish(point, hit, evaluator));
  }

  private Foot polish(double[] point, TriangleTree.Hit hit, SurfaceEvaluator evaluator) {
    Cell cell = cells.get(hit.triangle() / 2);
    double u = 0;
    double v = 0;
    for (int place = 0; place < 3; place++) {
      Spot corner = vertices.get(triangles.corner(hit.triangle(), place));
      u += hit.shares()[place] * corner.u;
      v += hit.shares()[place] * corner.v;
    }
    SurfacePoint at = evaluator.evaluate(cell.centre.patch, unit(u), unit(v));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[] gap = Vectors.minus(point, at.position());
      double[] du = {at.du(0), at.du(1), at.du(2)};
      double[] dv = {at.dv(0), at.dv(1), at.dv(2)};
      double[] normal = Vectors.cross(du, dv);
      double det = Vectors.dot(normal, normal);
      double alongU = Vectors.det(gap, dv, normal) / det;
      double alongV = Vectors.det(du, gap, normal) / det;
      double cellsMoved = Math.abs(alongU) / cell.width + Math.abs(alongV) / cell.height;
      if (!(cellsMoved < 1) || step > 0 && cellsMoved < 1e-3) {
        break;
      }
      u = unit(u + alongU);
      v = unit(v + alongV);
      at = evaluator.evaluate(cell.centre.patch, u, v);
    }
    boolean isInside = Math.min(u, v) > 1e-9 && Math.max(u, v) < 1 - 1e-9;
    return new Foot(hit.triangle() / 2, at.position(), at.normal(), isInside);
  }

  private static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }

  private void addGrid(int patch, int columns, int rows) {
    for (int i = 0; i <= columns; i++) {
      for (int j = 0; j <= rows; j++) {
        int low = vertices.size();
        vertices.add(new Spot(patch, (double) i / columns, (double) j / rows));
        if (i < columns && j < rows) {
          var centre = new Spot(patch, (i + 0.5) / columns, (j + 0.5) / rows);
          cells.add(new Cell(centre, 1.0 / columns, 1.0 / rows));
          corners.addAll(low, low + rows + 1, low + rows + 2, low, low + rows + 2, low + 1);
        }
      }
    }
  }

  private TriangleTree triangulate() {
    SurfaceEvaluator evaluator = surface.evaluator();
    double[] points = new double[3 * vertices.size()];
    for (int k = 0; k < vertices.size(); k++) {
      System.arraycopy(vertices.get(k).on(evaluator).position(), 0, points, 3 * k, 3);
    }
    return new TriangleTree(points, corners.toArray());
  }
}
