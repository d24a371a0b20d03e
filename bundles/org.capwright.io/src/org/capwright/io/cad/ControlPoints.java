package org.capwright.io.cad;

import java.util.List;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.DisjointSets;

/** Numbers the control points of some faces, so that those which two faces share come once. */
final class ControlPoints {
  private final List<BSplineSurface> faces;

  /** Where each face's points start among the {@link #numbers}. */
  private final int[] starts;

  private final int[] numbers;
  private final int count;

  /** Takes how far apart rounding may have left the coordinates of one point. */
  ControlPoints(List<BSplineSurface> faces, Seams edges, double rounding) {
    this.faces = faces;
    starts = new int[faces.size() + 1];
    for (int face = 0; face < faces.size(); face++) {
      starts[face + 1] = starts[face] + faces.get(face).points().length / 3;
    }
    numbers = new int[starts[faces.size()]];
    var same = new DisjointSets(numbers.length);
    for (int seam = 0; seam < edges.count(); seam++) {
      if (!edges.isBorder(seam) && !edges.isPole(seam)) {
        joinAlong(edges, 2 * seam, rounding, same);
      }
    }
    count = same.number(numbers);
  }

  /** Returns x, y and z of each distinct point, as the first face that has it gives them. */
  double[] coordinates() {
    double[] all = new double[3 * count];
    for (int face = faces.size() - 1; face >= 0; face--) {
      double[] points = faces.get(face).points();
      for (int k = 0; k < points.length / 3; k++) {
        System.arraycopy(points, 3 * k, all, 3 * number(face, k), 3);
      }
    }
    return all;
  }

  /** Returns the place of a face's control point among the distinct ones. */
  int number(int face, int point) {
    return numbers[starts[face] + point];
  }

  private void joinAlong(Seams edges, int use, double rounding, DisjointSets same) {
    BSplineSurface first = faces.get(edges.patch(use));
    BSplineSurface second = faces.get(edges.patch(use + 1));
    int[] forwards = SideCurve.pointsAlong(first, edges.side(use));
    int[] backwards = SideCurve.pointsAlong(second, edges.side(use + 1));
    for (int k = 0; k < Math.min(forwards.length, backwards.length); k++) {
      int own = forwards[k];
      int other = backwards[backwards.length - 1 - k];
      boolean isSame = true;
      for (int axis = 0; axis < 3; axis++) {
        isSame &=
            Math.abs(first.points()[3 * own + axis] - second.points()[3 * other + axis])
                <= rounding;
      }
      if (isSame) {
        same.join(starts[edges.patch(use)] + own, starts[edges.patch(use + 1)] + other);
      }
    }
  }
}
