package org.capwright.caps;

/**
 * The flat net that a fan tends to under Catmull–Clark steps, with the node's neighbours at
 * distance 1. The caps for it are the layouts over which fairness is measured.
 */
final class IdealNet {
  /** Each step leaves less than two thirds of what is not ideal. */
  private static final int STEPS = 50;

  /** The weights of a cubic B-spline's nodes 0 to 3 in the nodes 1 to 3 of its refinement. */
  private static final double[][] REFINEMENT = {
    {}, {0.125, 0.75, 0.125, 0}, {0, 0.5, 0.5, 0}, {0, 0.125, 0.75, 0.125}
  };

  private final double angle;

  /** The first sector's 4×4 net as [axis][x][y], with the node at the origin and at (1, 1). */
  private double[][][] first = new double[2][4][4];

  private IdealNet(int valence) {
    angle = 2 * Math.PI / valence;
    for (int x = 1; x < 4; x++) {
      for (int y = 1; y < 4; y++) {
        first[0][x][y] = x - 1 + (y - 1) * Math.cos(angle);
        first[1][x][y] = (y - 1) * Math.sin(angle);
      }
    }
    addNeighbours();
    for (int step = 0; step < STEPS; step++) {
      refine();
      addNeighbours();
    }
  }

  /** Returns the x and the y of each input; at a boundary, from half of a star. */
  static double[][] of(FanNet net) {
    var ideal = new IdealNet(net.valence());
    double[][] points = new double[2][net.inputCount()];
    for (int axis = 0; axis < 2; axis++) {
      for (int sector = 0; sector < net.size(); sector++) {
        for (int k = 1; k < 16; k++) {
          points[axis][net.index(sector, k / 4, k % 4)] = ideal.at(axis, sector, k / 4, k % 4);
        }
      }
      if (!net.isClosed()) {
        mirror(net, points[axis]);
      }
    }
    return points;
  }

  private static void mirror(FanNet net, double[] values) {
    int last = net.size() - 1;
    for (int k = 1; k < 4; k++) {
      values[net.index(0, k, 0)] = 2 * values[net.index(0, k, 1)] - values[net.index(0, k, 2)];
      values[net.index(last, 0, k)] =
          2 * values[net.index(last, 1, k)] - values[net.index(last, 2, k)];
    }
  }

  private double at(int axis, int sector, int x, int y) {
    double sine = Math.sin(sector * angle) * (2 * axis - 1);
    return Math.cos(sector * angle) * first[axis][x][y] + sine * first[1 - axis][x][y];
  }

  private void addNeighbours() {
    for (int axis = 0; axis < 2; axis++) {
      for (int k = 1; k < 4; k++) {
        first[axis][k][0] = at(axis, -1, 2, k);
        first[axis][0][k] = at(axis, 1, k, 2);
      }
    }
  }

  private void refine() {
    double distance = refined(0, 2, 1);
    double[][][] finer = new double[2][4][4];
    for (int x = 1; x < 4; x++) {
      for (int y = x == 1 ? 2 : 1; y < 4; y++) {
        finer[0][x][y] = refined(0, x, y) / distance;
        finer[1][x][y] = refined(1, x, y) / distance;
      }
    }
    first = finer;
  }

  private double refined(int axis, int x, int y) {
    double sum = 0;
    for (int k = 0; k < 16; k++) {
      sum += REFINEMENT[x][k / 4] * REFINEMENT[y][k % 4] * first[axis][k / 4][k % 4];
    }
    return sum;
  }
}
