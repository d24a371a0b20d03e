package org.capwright.viewport;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A move, rotation or scaling. Coordinates that it should not change stay the same bit for bit.
 *
 * @param change for a share of the motion, the linear part less the identity, whose zeros keep
 *     coordinates exact
 */
public record Motion(
    Vector3dc centre,
    DoubleFunction<Matrix3dc> change,
    Vector3dc shift,
    String verb,
    String amount) {

  static Motion move(Vector3dc shift) {
    return new Motion(shift, share -> new Matrix3d().zero(), shift, "Move", format(shift));
  }

  static Motion rotate(Vector3dc centre, Vector3dc axis, double degrees) {
    return new Motion(
        centre,
        share -> turn(axis, share * degrees),
        new Vector3d(),
        "Rotate",
        Legend.format(degrees) + "°");
  }

  /** Scales along the columns of a frame. */
  static Motion scale(Vector3dc centre, Matrix3dc frame, Vector3dc factors) {
    Matrix3d change =
        frame
            .scale(factors.x() - 1, factors.y() - 1, factors.z() - 1, new Matrix3d())
            .mul(frame.transpose(new Matrix3d()));
    return new Motion(
        centre,
        share -> change.scale(share, new Matrix3d()),
        new Vector3d(),
        "Scale",
        format(factors));
  }

  private static Matrix3dc turn(Vector3dc axis, double degrees) {
    boolean square = degrees % 90 == 0;
    double sine = Math.sin(Math.toRadians(degrees));
    double cosine = Math.cos(Math.toRadians(degrees));
    var change = new Matrix3d();
    for (int column = 0; column < 3; column++) {
      Vector3d across = axis.cross(new Vector3d().setComponent(column, 1), new Vector3d());
      Vector3d inwards = axis.cross(across, new Vector3d());
      across.mul(square ? Math.rint(sine) : sine);
      change.setColumn(column, across.fma(1 - (square ? Math.rint(cosine) : cosine), inwards));
    }
    return change;
  }

  /** Tells whether it turns a body inside out. */
  public boolean reflects() {
    return new Matrix3d().add(change.apply(1)).determinant() < 0;
  }

  /** Returns x, y and z of points that make a share of the way, the angle or the growth. */
  public double[] apply(double[] points, double share) {
    Matrix3dc linear = change.apply(share);
    double[] moved = points.clone();
    for (int point = 0; point < points.length / 3; point++) {
      Vector3d step = linear.transform(Ray.point(points, point).sub(centre)).fma(share, shift);
      for (int axis = 0; axis < 3; axis++) {
        if (step.get(axis) != 0) {
          moved[3 * point + axis] += step.get(axis);
        }
      }
    }
    return moved;
  }

  /** Returns a few words for the user, such as "Rotate 15°". */
  public String describe(UnaryOperator<String> terms) {
    return terms.apply(verb) + " " + amount;
  }

  private static String format(Vector3dc vector) {
    return String.join(
        ", ", Legend.format(vector.x()), Legend.format(vector.y()), Legend.format(vector.z()));
  }
}
