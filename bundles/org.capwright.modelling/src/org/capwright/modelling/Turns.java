package org.capwright.modelling;

import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;

/** Rotations of points and vectors, each an array of x, y and z. */
public final class Turns {
  private Turns() {}

  /** Turns a vector counter-clockwise about an axis of length 1. */
  public static double[] about(double[] axis, double angle, double[] vector) {
    double[] along = Vectors.times(Vectors.dot(axis, vector) * (1 - Math.cos(angle)), axis);
    double[] across = Vectors.cross(axis, vector);
    return Vectors.plus(Vectors.plus(along, Math.cos(angle), vector), Math.sin(angle), across);
  }

  /** Turns vectors by the least rotation that takes one direction to another. */
  public static double[][] carried(double[] from, double[] to, double[][] vectors) {
    double[] axis = Vectors.unit(Vectors.cross(from, to));
    double angle = Vectors.length(axis) == 0 ? 0 : Vectors.angle(from, to);
    return Stream.of(vectors).map(vector -> about(axis, angle, vector)).toArray(double[][]::new);
  }

  /** Returns the angle about an axis that best takes some vectors to as many others. */
  public static double angle(double[] axis, double[][] from, double[][] to) {
    double sine = 0;
    double cosine = 0;
    for (int k = 0; k < from.length; k++) {
      sine += Vectors.det(axis, from[k], to[k]);
      cosine += Vectors.dot(across(axis, from[k]), to[k]);
    }
    return Math.atan2(sine, cosine);
  }

  /** Returns the part of a vector that is at right angles to an axis of length 1. */
  public static double[] across(double[] axis, double[] vector) {
    return Vectors.plus(vector, -Vectors.dot(axis, vector), axis);
  }

  /** Returns the direction of x, y or z. */
  public static double[] axis(String name) {
    double[] axis = new double[3];
    axis["xyz".indexOf(name)] = 1;
    return axis;
  }

  /** Returns how much wider than its circle a cubic B-spline's polygon is, given its turn. */
  public static double cageFactor(double step) {
    return 3 / (2 + Math.cos(step));
  }
}
