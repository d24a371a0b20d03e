package org.capwright.modelling.cage;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
      addGrid(ringInside(rim), bestStart(), count / 4);
    }
  }

  /** Puts the grid's corners far out and, on a round rim, between the axes, to keep a symmetry. */
  private int bestStart() {
    int count = rim.length;
    IntToDoubleFunction merit =
        start ->
            IntStream.of(0, count / 4, count / 2, count / 2 + count / 4)
                .mapToObj(
                    step -> Vectors.minus(control.position(rim[(start + step) % count]), centre))
                .mapToDouble(
                    to -> Vectors.length(to) + 0.1 * DoubleStream.of(to).map(Math::abs).sum())
                .sum();
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(merit::applyAsDouble))
        .orElseThrow();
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
