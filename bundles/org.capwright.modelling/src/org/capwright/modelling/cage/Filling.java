package org.capwright.modelling.cage;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.support.Points;
import org.capwright.modelling.Quads;

/** The faces for one hole. Its new nodes all lie at the hole's centre, to be spread later. */
final class Filling {
  private final ControlMesh control;
  private final Draft draft;
  private final int[] rim;
  private final double[] centre;

  Filling(ControlMesh control, Draft draft, int[] rim) {
    this.control = control;
    this.draft = draft;
    this.rim = rim;
    centre = Points.mean(control, rim);
  }

  void add(boolean withPole, boolean isFlat) {
    int count = rim.length;
    for (int k = 0; k < count; k++) {
      if (isFlat) {
        draft.markSharp(rim[k], rim[(k + 1) % count]);
      } else {
        draft.clearSharpness(rim[k], rim[(k + 1) % count]);
      }
      if (isFlat && control.topology().facesAround(rim[k]) == 1) {
        draft.markSharp(rim[k]);
      }
    }
    int[] corners =
        IntStream.range(0, count).filter(k -> control.topology().facesAround(rim[k]) > 2).toArray();
    if (withPole) {
      addFan(ringInside(ringInside(rim)));
    } else if (corners.length == 4
        && corners[2] - corners[0] == count / 2
        && corners[3] - corners[1] == count / 2) {
      addGrid(rim, corners[0], corners[1] - corners[0]);
    } else {
      // The ring keeps the grid's corners off the rim, which they would pinch.
      int[] best =
          IntStream.rangeClosed(Math.max(1, count / 4 - 1), Math.min(count / 2 - 1, count / 4 + 1))
              .boxed()
              .flatMap(
                  width ->
                      IntStream.range(0, count / 2).mapToObj(start -> new int[] {start, width}))
              .max(Comparator.comparingDouble(grid -> merit(grid[0], grid[1])))
              .orElseThrow();
      addGrid(ringInside(rim), best[0], best[1]);
    }
  }

  /** Prefers corners that keep the rim's symmetries, and then those that span the most. */
  private double merit(int start, int width) {
    int half = rim.length / 2;
    double[][] corners =
        IntStream.of(0, width, half, half + width)
            .mapToObj(
                step -> Vectors.minus(control.position(rim[(start + step) % rim.length]), centre))
            .toArray(double[][]::new);
    double size =
        IntStream.of(rim)
            .mapToDouble(node -> Vectors.distance(control.position(node), centre))
            .max()
            .orElseThrow();
    double area =
        Vectors.length(
                Vectors.cross(
                    Vectors.minus(corners[0], corners[2]), Vectors.minus(corners[1], corners[3])))
            / 2;
    return IntStream.range(0, 3).filter(axis -> isSymmetric(corners, axis, 1e-6 * size)).count()
        + area / (4 * size * size);
  }

  private static boolean isSymmetric(double[][] points, int axis, double tolerance) {
    return Stream.of(points)
        .allMatch(
            point -> {
              double[] image = point.clone();
              image[axis] = -image[axis];
              return Stream.of(points)
                  .anyMatch(other -> Vectors.distance(other, image) <= tolerance);
            });
  }

  private int[] ringInside(int[] outer) {
    int[] inner = IntStream.of(outer).map(node -> draft.addNode(centre)).toArray();
    for (int k = 0; k < outer.length; k++) {
      int next = (k + 1) % outer.length;
      draft.selectFace(draft.addFace(outer[k], outer[next], inner[next], inner[k]));
    }
    return inner;
  }

  private void addFan(int[] ring) {
    int pole = draft.addNode(centre);
    for (int k = 0; k < ring.length; k++) {
      draft.selectFace(draft.addFace(ring[k], ring[(k + 1) % ring.length], pole));
    }
  }

  private void addGrid(int[] ring, int start, int width) {
    int height = ring.length / 2 - width;
    int[][] grid = new int[width + 1][height + 1];
    for (int i = 0; i <= width; i++) {
      for (int j = 0; j <= height; j++) {
        if (j == 0 || i == width) {
          grid[i][j] = ring[(start + i + j) % ring.length];
        } else {
          grid[i][j] =
              i == 0 || j == height
                  ? ring[Math.floorMod(start - i - j, ring.length)]
                  : draft.addNode(centre);
        }
      }
    }
    Quads.between(draft, grid);
  }
}
