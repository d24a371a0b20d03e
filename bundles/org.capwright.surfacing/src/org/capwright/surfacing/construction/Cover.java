package org.capwright.surfacing.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The patches that cover one face or one {@link Region}, as stencils. Immutable: make it once and
 * share it.
 *
 * <p>The face is thought of as the unit square, with its nodes evenly spaced along each side, and
 * the patches as rectangles that tile it. Seams follow from that, so neighbours must run along a
 * shared stretch at proportional speed.
 */
public final class Cover {
  /**
   * One patch and its rectangle, from (u0, v0) to (u1, v1).
   *
   * @param weights those of a rational patch, with v running fastest; otherwise null
   */
  public record Piece(
      int degreeU,
      int degreeV,
      double u0,
      double v0,
      double u1,
      double v1,
      double @Nullable [] weights) {
    /** Returns the number of its Bézier coefficients. */
    public int coefficientCount() {
      return (degreeU + 1) * (degreeV + 1);
    }
  }

  private static final double ROUNDING = 1e-9;

  private final int[] sides;
  private final List<Piece> pieces;
  private final int degree;
  private final Stencils stencils;

  private Cover(Builder builder) {
    sides = builder.sides;
    pieces = List.copyOf(builder.pieces);
    degree = pieces.stream().mapToInt(p -> Math.max(p.degreeU, p.degreeV)).max().orElse(0);
    stencils = new Stencils(builder.coefficients);
  }

  /** Returns the cover of a quad by one patch. */
  public static Cover of(StencilPatch patch) {
    return forQuad().add(patch, 0, 0, 1, 1).build();
  }

  /** Starts the cover of a quad. */
  public static Builder forQuad() {
    return forPolygon(1, 1, 1, 1);
  }

  /** Starts the cover of a triangle. Its side u = 0 is collapsed, at the node of the origin. */
  public static Builder forTriangle() {
    return forPolygon(1, 1, 1, 0);
  }

  /**
   * Starts the cover of a face with so many edges along each side; a T1 has 2, 1, 1, 1. A side with
   * none is collapsed: all its coefficients must be one point.
   */
  public static Builder forPolygon(int bottom, int right, int top, int left) {
    return new Builder(new int[] {bottom, right, top, left});
  }

  /** Returns the number of the face's edges along a side, counter-clockwise from the bottom. */
  public int edgesAlong(int side) {
    return sides[side];
  }

  /** Returns the highest degree of any piece, in either direction. */
  public int degree() {
    return degree;
  }

  /** Returns the patches, in the order in which they were added. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** Returns the coefficients of all pieces in turn, with v running fastest. */
  public Stencils stencils() {
    return stencils;
  }

  /** Collects the patches of a cover. */
  public static final class Builder {
    private final int[] sides;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Stencil> coefficients = new ArrayList<>();

    private Builder(int[] sides) {
      if (Arrays.stream(sides).anyMatch(edges -> edges < 0) || Arrays.stream(sides).sum() < 3) {
        throw new IllegalArgumentException(
            "No face has sides with so many edges: " + Arrays.toString(sides));
      }
      this.sides = sides;
    }

    /** Adds a patch over the rectangle from (u0, v0) to (u1, v1). */
    public Builder add(StencilPatch patch, double u0, double v0, double u1, double v1) {
      if (patch.degreeU() < 1 || patch.degreeV() < 1) {
        throw new IllegalArgumentException("A patch needs at least degree 1 both ways");
      }
      pieces.add(new Piece(patch.degreeU(), patch.degreeV(), u0, v0, u1, v1, null));
      coefficients.addAll(patch.coefficients());
      return this;
    }

    /**
     * Adds the rational patch with the given homogeneous coefficients; each one's weight is the sum
     * of its stencil. Weights may vanish in the first and last column only, next to a corner.
     */
    public Builder addRational(
        StencilPatch homogeneous, double u0, double v0, double u1, double v1) {
      int degreeU = homogeneous.degreeU();
      int degreeV = homogeneous.degreeV();
      double[] weights = new double[(degreeU + 1) * (degreeV + 1)];
      for (int k = 0; k < weights.length; k++) {
        double weight = homogeneous.get(k / (degreeV + 1), k % (degreeV + 1)).sum();
        if (weight < -ROUNDING) {
          throw new IllegalArgumentException("A rational patch has the weight " + weight);
        }
        weights[k] = weight < ROUNDING ? 0 : weight;
      }
      add(
          StencilPatch.of(degreeU, degreeV, (i, j) -> cartesian(homogeneous.column(i), j)),
          u0,
          v0,
          u1,
          v1);
      pieces.set(pieces.size() - 1, new Piece(degreeU, degreeV, u0, v0, u1, v1, weights));
      return this;
    }

    /**
     * Returns the cover.
     *
     * @throws IllegalArgumentException if the rectangles do not tile the square, or a stencil's
     *     weights do not sum to 1
     */
    public Cover build() {
      double area = 0;
      for (int k = 0; k < pieces.size(); k++) {
        Piece piece = pieces.get(k);
        if (!isInSquare(piece) || pieces.stream().limit(k).anyMatch(p -> overlap(p, piece))) {
          throw new IllegalArgumentException("Patch " + k + " overlaps another or leaves the face");
        }
        area += (piece.u1 - piece.u0) * (piece.v1 - piece.v0);
      }
      if (Math.abs(area - 1) > ROUNDING) {
        throw new IllegalArgumentException("The patches leave a hole in the face");
      }
      return new Cover(this);
    }

    /** Where the weight vanishes, the column ends at its nearest coefficient that has one. */
    private static Stencil cartesian(StencilCurve column, int j) {
      int at = j;
      while (column.get(at).sum() < ROUNDING) {
        at += 2 * j < column.degree() ? 1 : -1;
      }
      return column.get(at).times(1 / column.get(at).sum());
    }

    private static boolean isInSquare(Piece piece) {
      return Math.min(piece.u0, piece.v0) > -ROUNDING
          && Math.max(piece.u1, piece.v1) < 1 + ROUNDING
          && Math.min(piece.u1 - piece.u0, piece.v1 - piece.v0) > ROUNDING;
    }

    private static boolean overlap(Piece a, Piece b) {
      return Math.min(a.u1, b.u1) - Math.max(a.u0, b.u0) > ROUNDING
          && Math.min(a.v1, b.v1) - Math.max(a.v0, b.v0) > ROUNDING;
    }
  }
}
