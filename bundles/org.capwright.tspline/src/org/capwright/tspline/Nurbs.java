package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Vectors;

/** Exact conversion between T-splines and tensor-product B-spline surfaces. */
public final class Nurbs {
  /** Opposite borders that are this near, for the surface's size, are one. */
  private static final double COINCIDENT = 1e-13;

  private Nurbs() {}

  /**
   * Returns the same surface with the same control points, v running fastest. Where opposite
   * borders coincide, the T-spline is closed and has their points once.
   *
   * @throws InputException if an inner knot comes more often than the degree
   */
  public static TSpline toTSpline(BSplineSurface given) {
    BSplineSurface surface = given.clamped();
    var degrees = new Degrees(surface.u().degree(), surface.v().degree());
    boolean closedS = isClosed(surface, Direction.S);
    boolean closedT = isClosed(surface, Direction.T);
    List<Knot> linesS = lines(surface.u(), closedS);
    List<Knot> linesT = lines(surface.v(), closedT);
    Basis basis = Basis.of(degrees, grid(linesS, linesT, closedS, closedT));
    var byIndex = new TreeMap<Integer, Integer>();
    for (int point = 0; point < basis.blends.size(); point++) {
      Blend blend = basis.blends.get(point);
      int i = Collections.binarySearch(linesS, blend.s().get((degrees.s() + 1) / 2));
      int j = Collections.binarySearch(linesT, blend.t().get((degrees.t() + 1) / 2));
      byIndex.put(i * surface.v().functionCount() + j, point);
    }
    return new TSpline(
        basis.reordered(byIndex.values().stream().mapToInt(point -> point).toArray()),
        SharedList.copyOf(byIndex.keySet().stream().map(index -> point(surface, index)).toList()));
  }

  /**
   * Returns the same surface with every knot line running right across. A closed one is cut open.
   *
   * @throws InputException unless the knot mesh fills a rectangle
   */
  public static BSplineSurface of(TSpline spline, String name) {
    return new FullGrid(spline).surface(name, Long.MAX_VALUE);
  }

  private static ControlPoint point(BSplineSurface surface, int index) {
    double[] weights = surface.weights();
    return ControlPoint.of(surface.points(), index, weights == null ? 1 : weights[index]);
  }

  private static boolean isClosed(BSplineSurface surface, Direction direction) {
    int rows = surface.u().functionCount();
    int columns = surface.v().functionCount();
    boolean inS = direction == Direction.S;
    double slack = COINCIDENT * Box.around(surface.points(), 0, rows * columns).diagonal();
    int toLast = inS ? (rows - 1) * columns : columns - 1;
    return (inS ? rows : columns) > 3
        && IntStream.range(0, inS ? columns : rows)
            .map(k -> inS ? k : k * columns)
            .allMatch(
                first -> coincide(point(surface, first), point(surface, first + toLast), slack));
  }

  private static boolean coincide(ControlPoint a, ControlPoint b, double slack) {
    return Vectors.distance(a.position(), b.position()) <= slack
        && Math.abs(a.weight() - b.weight()) <= COINCIDENT * a.weight();
  }

  /** Returns the knots that bound faces. If the surface is closed, the last is the first again. */
  private static List<Knot> lines(KnotVector knots, boolean closed) {
    int degree = knots.degree();
    int dropped = (degree + 1) / 2;
    int end = knots.functionCount() + degree + 1 - dropped - (closed && degree % 2 == 0 ? 1 : 0);
    var lines = new ArrayList<>(List.of(Knot.of(knots.start(), -(degree / 2))));
    for (int k = dropped + 1; k < end; k++) {
      boolean repeated = knots.knot(k) == knots.knot(k - 1);
      lines.add(repeated ? lines.get(lines.size() - 1).plus(Knot.STEP) : Knot.of(knots.knot(k), 0));
    }
    return lines;
  }

  private static KnotMesh grid(List<Knot> s, List<Knot> t, boolean closedS, boolean closedT) {
    var mesh = new MeshBuilder();
    int columns = s.size() - 1;
    int rows = t.size() - 1;
    for (int face = 0; face < columns * rows; face++) {
      int i = face % columns;
      int j = face / columns;
      mesh.addFace(
          new Rectangle(new Place(s.get(i), t.get(j)), new Place(s.get(i + 1), t.get(j + 1))));
    }
    for (int face = 0; face < columns * rows; face++) {
      int i = face % columns;
      int j = face / columns;
      if (closedS || i + 1 < columns) {
        mesh.join(face, Direction.S, j * columns + (i + 1) % columns);
      }
      if (closedT || j + 1 < rows) {
        mesh.join(face, Direction.T, (j + 1) % rows * columns + i);
      }
    }
    return mesh.build();
  }
}
