package org.capwright.fit;

import org.capwright.kernel.support.Vectors;

/** What is asked of the move m of one point: that mᵀ·stiffness·m − 2 force·m be least. */
final class Pull {
  /** A symmetric matrix, as xx, yy, zz, xy, yz and zx. */
  final double[] stiffness = new double[6];

  final double[] force = new double[3];

  /** Asks for a move by a vector. */
  void toPoint(double[] gap, double weight) {
    hold(weight);
    for (int axis = 0; axis < 3; axis++) {
      force[axis] += weight * gap[axis];
    }
  }

  /** Asks only for the part of a move that lies along a unit vector. */
  void toPlane(double[] gap, double[] normal, double weight) {
    double height = Vectors.dot(gap, normal);
    for (int axis = 0; axis < 3; axis++) {
      stiffness[axis] += weight * normal[axis] * normal[axis];
      stiffness[3 + axis] += weight * normal[axis] * normal[(axis + 1) % 3];
      force[axis] += weight * height * normal[axis];
    }
  }

  /** Asks only for the part of a move that lies across a unit vector. */
  void toLine(double[] gap, double[] tangent, double weight) {
    toPoint(gap, weight);
    toPlane(gap, tangent, -weight);
  }

  /** Resists any move. */
  void hold(double weight) {
    for (int axis = 0; axis < 3; axis++) {
      stiffness[axis] += weight;
    }
  }
}
