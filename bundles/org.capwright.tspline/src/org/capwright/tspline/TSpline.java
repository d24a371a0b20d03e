package org.capwright.tspline;

import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Lazy;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordWriter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A rational T-spline surface of any degrees. Immutable; a changed copy shares most of its parts.
 *
 * <p>Its knots are those of a mesh of rectangles in the parameter plane. Each control point is
 * anchored on that mesh: at a vertex if both degrees are odd, in a face if both are even, and else
 * on an edge. The surface is the sum of weight times blending function times point, divided by the
 * sum of weight times blending function.
 *
 * <p>Get one from {@link Nurbs}, an {@link IntervalMesh} or a {@link StepMesh}.
 */
public final class TSpline implements Content {
  /** Beyond this ratio, the smaller of two intervals or weights drowns in rounding. */
  private static final double WIDEST_RANGE = 1e12;

  /** How many faces away a new knot looks for one to line up with. */
  private static final int SNAP_STEPS = 12;

  private final Basis basis;
  private final SharedList<ControlPoint> points;
  private final Lazy<Optional<ControlMesh>> mesh;

  TSpline(Basis basis, SharedList<ControlPoint> points) {
    this.basis = basis;
    this.points = points;
    mesh = new Lazy<>(() -> basis.cage().topology.map(cage -> new ControlMesh(cage, positions())));
  }

  /** Returns the degree in a direction. */
  public int degree(Direction direction) {
    return basis.degrees.get(direction);
  }

  /** Returns the control points, as a list that cannot be changed. */
  public List<ControlPoint> points() {
    return points;
  }

  /** Returns the faces of the knot mesh. Those without area stand for repeated knots. */
  public List<Rectangle> faces() {
    return new AbstractList<>() {
      @Override
      public Rectangle get(int face) {
        return basis.mesh.face(face).extent();
      }

      @Override
      public int size() {
        return basis.mesh.size();
      }
    };
  }

  /** Returns the edges around a face of the knot mesh, counter-clockwise from the bottom left. */
  public List<KnotEdge> edges(int face) {
    List<Place> vertices = basis.mesh.face(face).vertices();
    return IntStream.range(0, vertices.size())
        .mapToObj(
            k ->
                new KnotEdge(
                    face,
                    Rectangle.spanning(vertices.get(k), vertices.get((k + 1) % vertices.size()))))
        .toList();
  }

  /** Returns the rectangle around the knot mesh, which need not fill it. */
  public Rectangle domain() {
    return basis.mesh.index().bounds();
  }

  /** Returns a face that has area and holds a point, inside or on a side. */
  public OptionalInt faceAt(double s, double t) {
    return basis.mesh.index().find(s, t);
  }

  /** Returns where on the knot mesh a control point sits. */
  public Place anchor(int point) {
    return basis.blends.get(point).anchor();
  }

  /** Returns the knots of a control point's blending function: two more than the degree. */
  public List<Knot> knots(int point, Direction direction) {
    return basis.blends.get(point).knots(direction);
  }

  /** Tells whether the two differ in nothing but their control points. */
  public boolean hasKnotsOf(TSpline other) {
    return basis == other.basis
        || basis.blends.equals(other.basis.blends)
            && basis.mesh.faces().equals(other.basis.mesh.faces());
  }

  /**
   * Returns x, y and z at a point of the knot mesh. The first call takes time in proportion to the
   * number of control points.
   *
   * @throws InputException if the point is off the mesh
   */
  public double[] position(double s, double t) {
    double[] sum = new double[4];
    blendingValues(s, t).forEach((point, value) -> points.get(point).addTo(sum, value));
    return ControlPoint.ofHomogeneous(sum).position();
  }

  /** Returns the value of each blending function that reaches a point. They need not sum to 1. */
  public Map<Integer, Double> blendingValues(double s, double t) {
    int face = requireFace(s, t);
    var values = new TreeMap<Integer, Double>();
    for (Basis.Term term : basis.terms(face)) {
      Blend blend = basis.blends.get(term.point());
      values.merge(
          term.point(),
          blend.valueAt(basis.mesh.face(face).extent(), term.shift(), s, t),
          Double::sum);
    }
    return values;
  }

  /**
   * Inserts a knot at a point and keeps the shape, in a time that grows only with the logarithm of
   * the number of control points. Direction S cuts the face there along its line of constant s. On
   * an edge, it adds just a vertex if the degree across that edge is odd.
   *
   * @throws InputException if the point is off the mesh, or has that knot already
   */
  public Refinement refine(double s, double t, Direction direction) {
    return refine(requireFace(s, t), s, t, direction);
  }

  /** Refines in a given face, which matters where the mesh lies over itself in the plane. */
  public Refinement refine(int face, double s, double t, Direction direction) {
    Rectangle extent = basis.mesh.face(face).extent();
    if (!extent.hasArea() || !extent.contains(s, t)) {
      throw new InputException(
          basis.mesh.describe(face) + " does not hold the point " + s + "," + t);
    }
    var place = new Place(knotIn(face, Direction.S, s), knotIn(face, Direction.T, t));
    if (Ray.stopsAt(basis.mesh.face(face), place, direction)) {
      throw new InputException(
          "there is a knot in "
              + direction
              + " at "
              + place
              + " already; choose a point inside a face");
    }
    return new Refiner(this, face).refine(place, direction);
  }

  /**
   * Raises the degree in a direction, and keeps the shape, the parameters and any holes. Each knot
   * line comes to run from border to border, and the control points are numbered afresh.
   *
   * @throws InputException if that degree is lower or above 25, or a knot line spirals without end
   */
  public TSpline withDegree(Direction direction, int degree) {
    return withDegree(direction, degree, warning -> {});
  }

  /** Raises a degree, and warns if that makes a crease longer, as it does at a concave corner. */
  public TSpline withDegree(Direction direction, int degree, Consumer<String> warnings) {
    if (degree < degree(direction) || degree > Degrees.HIGHEST) {
      throw new InputException(
          "the degree in "
              + direction
              + " is "
              + degree(direction)
              + " and can only rise, up to "
              + Degrees.HIGHEST
              + "; it cannot become "
              + degree);
    }
    if (degree == degree(direction)) {
      return this;
    }
    return Elevation.of(this, basis.degrees.with(direction, degree), warnings);
  }

  /** Returns a copy with another position or weight for one control point. */
  public TSpline withPoint(int index, ControlPoint point) {
    return new TSpline(basis, points.with(Objects.checkIndex(index, points.size()), point));
  }

  /**
   * Changes one weight.
   *
   * @throws InputException unless it is from 1e-12 to 1e12
   */
  public TSpline withWeight(int point, double weight) {
    if (!(weight >= 1 / WIDEST_RANGE && weight <= WIDEST_RANGE)) {
      throw new InputException(
          "the weight of node "
              + (point + 1)
              + " must be positive, from 1e-12 to 1e12, not "
              + weight);
    }
    return withPoint(point, ControlPoint.of(points.get(point).position(), 0, weight));
  }

  /**
   * Gives an edge another knot interval, and stretches the band of the mesh across it to match. The
   * control points stay, so the shape changes.
   *
   * @throws InputException if the interval is negative, or the surface would tear
   */
  public TSpline withInterval(KnotEdge edge, double interval) {
    double size = domain().size(edge.along()).value();
    if (interval != 0 && !(interval >= size / WIDEST_RANGE && interval <= size * WIDEST_RANGE)) {
      throw new InputException(
          "a knot interval of "
              + basis.mesh.describe(edge.face())
              + " must be zero, or positive and within a factor of 1e12 of the mesh's size, not "
              + interval);
    }
    return interval == edge.interval()
        ? this
        : new TSpline(Stretch.apply(basis, edge, interval), points);
  }

  /** Returns the Bézier extraction, which does not depend on where the control points are. */
  public Extraction extract(Progress progress) {
    return new Extraction(this, progress);
  }

  /** Returns the surface as Bézier patches. */
  public PatchSurface patches() {
    return ElementRule.surface(this, Progress.NONE).surface();
  }

  @Override
  public double[] positions() {
    return points.stream().map(ControlPoint::position).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public TSpline withPositions(double[] positions) {
    SharedList<ControlPoint> moved = points;
    for (int index = 0; index < points.size(); index++) {
      ControlPoint point = ControlPoint.of(positions, index, points.get(index).weight());
      if (!point.equals(points.get(index))) {
        moved = moved.with(index, point);
      }
    }
    return new TSpline(basis, moved);
  }

  /**
   * Returns the control mesh, unless it closes so tightly that two points would be joined twice.
   */
  @Override
  public Optional<ControlMesh> mesh() {
    return mesh.get();
  }

  @Override
  public Optional<BSplineSurface> asNurbs(int mostPoints) {
    return Optional.of(new FullGrid(this).surface(TSplineScheme.ID, mostPoints));
  }

  /** The history may keep the other spline whole, as that shares all that is the same. */
  @Override
  public UnaryOperator<Content> differenceTo(Content other) {
    return content -> other;
  }

  @Override
  public void write(RecordWriter records) throws IOException {
    TSplineRecords.write(this, records);
  }

  @Override
  public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
    return ElementRule.surface(this, progress);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof TSpline other && points.equals(other.points) && hasKnotsOf(other);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  Basis basis() {
    return basis;
  }

  SharedList<ControlPoint> pointList() {
    return points;
  }

  int requireFace(double s, double t) {
    return faceAt(s, t)
        .orElseThrow(
            () ->
                new InputException(
                    "the point "
                        + s
                        + ","
                        + t
                        + " is off the knot mesh, which lies between "
                        + domain().low()
                        + " and "
                        + domain().high()));
  }

  /** Takes a knot along the line for a value that is all but equal, so that no sliver arises. */
  private Knot knotIn(int face, Direction direction, double value) {
    KnotMesh mesh = basis.mesh;
    double slack = domain().size(direction).value() / WIDEST_RANGE;
    Rectangle extent = mesh.face(face).extent();
    for (Knot end : List.of(extent.low(direction), extent.high(direction))) {
      if (Math.abs(end.value() - value) <= slack) {
        return end;
      }
    }
    Predicate<Rectangle> onLine =
        edge ->
            edge.low(direction).value() <= value + slack
                && value - slack <= edge.high(direction).value();
    return mesh.reach(Placed.itself(face), SNAP_STEPS, onLine).stream()
        .flatMap(placed -> mesh.face(placed.id()).vertices().stream().map(placed.shift()::plus))
        .map(vertex -> vertex.get(direction))
        .filter(knot -> Math.abs(knot.value() - value) <= slack)
        .findFirst()
        .orElse(Knot.of(value, 0));
  }
}
