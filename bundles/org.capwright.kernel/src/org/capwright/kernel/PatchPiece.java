package org.capwright.kernel;

import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/** A patch or a rectangle in it, with a box around its points and a cone around its normals. */
final class PatchPiece {
  /** A triangle of the net with less than this share of the piece's area has no normal. */
  private static final double NO_AREA = 1e-9;

  private static final double FLAT = Math.toRadians(15);
  private static final int MAX_DEPTH = 10;
  private static final double MOST_ASPECT = 8;

  final int patch;
  final Box box;

  /** The unit axis of the cone. */
  final double[] axis = new double[3];

  /** The angle from the axis to the cone's rim, as the normals of the control net give it. */
  final double spread;

  private final PatchSurface surface;

  /** Null for a whole patch, whose points are the surface's own array. */
  private final @Nullable BezierNet net;

  private final double[] points;
  private final int start;
  private final int end;
  private final int row;
  private final int depth;

  private PatchPiece(PatchSurface surface, int patch, @Nullable BezierNet net, int depth) {
    this.depth = depth;
    this.surface = surface;
    this.patch = patch;
    this.net = net;
    PatchLayout layout = surface.layout();
    row = 3 * (layout.degreeV(patch) + 1);
    points = net == null ? surface.coefficients() : net.cartesian();
    start = net == null ? 3 * layout.firstCoefficient(patch) : 0;
    end = start + row * (layout.degreeU(patch) + 1);
    box = Box.around(points, start / 3, end / 3);
    spread = fitCone(netNormals());
  }

  static PatchPiece whole(PatchSurface surface, int patch) {
    return new PatchPiece(surface, patch, null, 0);
  }

  /** Returns the patch parameter in the middle of the piece; direction 0 is u, 1 is v. */
  double middle(int direction) {
    BezierNet known = net;
    return known == null ? 0.5 : known.parameter(direction, 0.5);
  }

  /** Tells whether the piece is flat enough for Newton's method, or too small to halve. */
  boolean isFinal() {
    return spread < FLAT || depth == MAX_DEPTH;
  }

  /** Halves the piece across the direction in which it bends clearly more, or else each in turn. */
  PatchPiece[] halves() {
    BezierNet known = net;
    BezierNet whole = known == null ? new BezierNet(surface, patch) : known;
    double alongU = turning(start + row / 6 * 3, row, (end - start) / row);
    double alongV = turning(start + (end - start) / row / 2 * row, 3, row / 3);
    boolean isClear = Math.max(alongU, alongV) > Math.max(2 * Math.min(alongU, alongV), spread);
    // Slivers would all reach a pole that the piece has, however thin they got.
    double aspect = whole.width(0) / whole.width(1);
    boolean followsBend = isClear && aspect < MOST_ASPECT && aspect > 1 / MOST_ASPECT;
    BezierNet[] nets = whole.split((followsBend ? alongU > alongV : aspect >= 1) ? 0 : 1);
    return new PatchPiece[] {
      new PatchPiece(surface, patch, nets[0], depth + 1),
      new PatchPiece(surface, patch, nets[1], depth + 1)
    };
  }

  /** Returns the angle between the first and the last leg of a line of the net. */
  private double turning(int first, int step, int count) {
    double[] leaving = new double[3];
    double[] arriving = new double[3];
    difference(first, first + step, leaving);
    difference(first + (count - 2) * step, first + (count - 1) * step, arriving);
    Vectors.normalize(leaving);
    Vectors.normalize(arriving);
    return angle(Vectors.dot(leaving, arriving));
  }

  boolean sharesCorner(PatchPiece other, double slack) {
    for (int own : corners()) {
      for (int at : other.corners()) {
        if (Math.abs(points[own] - other.points[at]) <= slack
            && Math.abs(points[own + 1] - other.points[at + 1]) <= slack
            && Math.abs(points[own + 2] - other.points[at + 2]) <= slack) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] corners() {
    return new int[] {start, end - row, end - 3, start + row - 3};
  }

  /** Tells whether every normal of this piece is within an angle of every normal of another. */
  boolean isAlignedWith(PatchPiece other, double angle) {
    double left = angle - spread - other.spread;
    return left > 0 && Vectors.dot(axis, other.axis) > Math.cos(left);
  }

  /** Tells whether a plane is found that leaves more than {@code slack} between the two. */
  boolean isApartFrom(PatchPiece other, double slack) {
    return !box.meets(other.box, slack) || hasPlane(other, slack) || other.hasPlane(this, slack);
  }

  /** Tries the planes that stand on this piece along its sides, and the one that it lies in. */
  private boolean hasPlane(PatchPiece other, double slack) {
    int[] corners = corners();
    double[] side = new double[3];
    double[] direction = new double[3];
    for (int k = 0; k < 4; k++) {
      difference(corners[k], corners[(k + 1) % 4], side);
      Vectors.normalize(Vectors.cross(side, axis, direction));
      if (other.isBeyond(highest(direction) + slack, direction)) {
        return true;
      }
    }
    double[] back = {-axis[0], -axis[1], -axis[2]};
    return other.isBeyond(highest(axis) + slack, axis)
        || other.isBeyond(highest(back) + slack, back);
  }

  private double highest(double[] direction) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int at = start; at < end; at += 3) {
      double height = height(at, direction);
      highest = height > highest ? height : highest;
    }
    return highest;
  }

  private boolean isBeyond(double level, double[] direction) {
    for (int at = start; at < end; at += 3) {
      if (height(at, direction) <= level) {
        return false;
      }
    }
    return true;
  }

  private double height(int at, double[] direction) {
    return points[at] * direction[0]
        + points[at + 1] * direction[1]
        + points[at + 2] * direction[2];
  }

  /** Returns the area vectors of two triangles in each cell of the net. */
  private double[][] netNormals() {
    double[][] normals = new double[2 * ((end - start) / row - 1) * (row / 3 - 1)][];
    double[] alongU = new double[3];
    double[] alongV = new double[3];
    int count = 0;
    for (int line = start; line < end - row; line += row) {
      for (int at = line; at < line + row - 3; at += 3) {
        difference(at, at + row, alongU);
        difference(at, at + 3, alongV);
        normals[count++] = Vectors.cross(alongU, alongV, new double[3]);
        difference(at + 3, at + row + 3, alongU);
        difference(at + row, at + row + 3, alongV);
        normals[count++] = Vectors.cross(alongU, alongV, new double[3]);
      }
    }
    return normals;
  }

  private double fitCone(double[][] normals) {
    for (double[] normal : normals) {
      axis[0] += normal[0];
      axis[1] += normal[1];
      axis[2] += normal[2];
    }
    double area = Vectors.normalize(axis);
    double least = 1;
    for (double[] normal : normals) {
      double length = Vectors.length(normal);
      double height = Vectors.dot(normal, axis);
      least = length > NO_AREA * area && height < least * length ? height / length : least;
    }
    return angle(least);
  }

  private void difference(int from, int to, double[] result) {
    result[0] = points[to] - points[from];
    result[1] = points[to + 1] - points[from + 1];
    result[2] = points[to + 2] - points[from + 2];
  }

  private static double angle(double cosine) {
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }
}
