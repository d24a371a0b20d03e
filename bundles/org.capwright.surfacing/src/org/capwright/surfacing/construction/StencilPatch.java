package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A tensor-product Bézier patch whose coefficients are stencils. Immutable. */
public final class StencilPatch {
  /** A rule for the coefficient, or B-spline node, at place i along u and j along v. */
  @FunctionalInterface
  public interface Grid {
    Stencil at(int i, int j);
  }

  private final List<StencilCurve> columns = new ArrayList<>();

  private StencilPatch(int degreeU, IntFunction<StencilCurve> column) {
    for (int i = 0; i <= degreeU; i++) {
      columns.add(column.apply(i));
    }
  }

  /** Makes a patch from a rule for its coefficients, which is asked once for each. */
  public static StencilPatch of(int degreeU, int degreeV, Grid coefficient) {
    return new StencilPatch(degreeU, i -> StencilCurve.of(degreeV, j -> coefficient.at(i, j)));
  }

  /** Returns the patch of a uniform bicubic B-spline that has the given 4×4 nodes. */
  public static StencilPatch ofBSpline(Grid node) {
    return of(3, 3, node).mapBothWays(nodes -> StencilCurve.ofBSpline(nodes::get));
  }

  /** Returns the bicubic that continues two cubic borders, both running along u. */
  public static StencilPatch between(Border bottom, Border top) {
    var rows = List.of(bottom.edge(), bottom.innerLayer(3), top.innerLayer(3), top.edge());
    return of(3, 3, (i, j) -> rows.get(j).get(i));
  }

  /** Returns the degree along u. */
  public int degreeU() {
    return columns.size() - 1;
  }

  /** Returns the degree along v. */
  public int degreeV() {
    return column(0).degree();
  }

  /** Returns coefficient i along u and j along v. */
  public Stencil get(int i, int j) {
    return column(i).get(j);
  }

  /** Returns the coefficients with first index {@code i}, as a curve along v. */
  public StencilCurve column(int i) {
    return columns.get(i);
  }

  /** Returns the coefficients with second index {@code j}, as a curve along u. */
  public StencilCurve row(int j) {
    return StencilCurve.of(degreeU(), i -> get(i, j));
  }

  /** Returns the side v = 0, with the derivative that points into this patch. */
  public Border bottom() {
    return new Border(row(0), row(1).plus(-1, row(0)).times(degreeV()));
  }

  /** Returns the side v = 1, running along u, with the derivative that points into this patch. */
  public Border top() {
    return mapColumns(StencilCurve::reversed).bottom();
  }

  /** Returns the patch with u and v swapped. */
  public StencilPatch transposed() {
    return new StencilPatch(degreeV(), this::row);
  }

  /** Returns the patch with u running backwards. */
  public StencilPatch mirrored() {
    return new StencilPatch(degreeU(), i -> column(degreeU() - i));
  }

  /** Returns the same patch with its origin moved counter-clockwise by so many corners. */
  public StencilPatch turned(int corners) {
    return corners % 4 == 0 ? this : mirrored().transposed().turned(corners - 1);
  }

  /** Returns a copy with one coefficient replaced. */
  public StencilPatch with(int i, int j, Stencil coefficient) {
    return of(degreeU(), degreeV(), (x, y) -> x == i && y == j ? coefficient : get(x, y));
  }

  /** Returns the patch with a change made to every coefficient. */
  public StencilPatch map(UnaryOperator<Stencil> change) {
    return of(degreeU(), degreeV(), (i, j) -> change.apply(get(i, j)));
  }

  /** Returns the patch with a change made to each curve along v. */
  public StencilPatch mapColumns(UnaryOperator<StencilCurve> change) {
    return new StencilPatch(degreeU(), i -> change.apply(column(i)));
  }

  /** Returns the patch with a change made to each curve along u. */
  public StencilPatch mapRows(UnaryOperator<StencilCurve> change) {
    return transposed().mapColumns(change).transposed();
  }

  /** Applies a rule for curves, such as raising the degree, along v and then along u. */
  public StencilPatch mapBothWays(UnaryOperator<StencilCurve> change) {
    return mapColumns(change).mapRows(change);
  }

  /** Returns the patch over the rectangle from (u0, v0) to (u1, v1). */
  public StencilPatch part(double u0, double v0, double u1, double v1) {
    return mapColumns(column -> column.part(v0, v1)).mapRows(row -> row.part(u0, u1));
  }

  /** Returns this plus {@code factor} times {@code other}, at the higher of their degrees. */
  public StencilPatch plus(double factor, StencilPatch other) {
    int degreeU = Math.max(degreeU(), other.degreeU());
    StencilPatch a = mapRows(row -> row.raised(degreeU));
    StencilPatch b = other.mapRows(row -> row.raised(degreeU));
    return new StencilPatch(degreeU, i -> a.column(i).plus(factor, b.column(i)));
  }

  /** Returns all coefficients, with v running fastest. */
  List<Stencil> coefficients() {
    return columns.stream().flatMap(column -> column.coefficients().stream()).toList();
  }
}
