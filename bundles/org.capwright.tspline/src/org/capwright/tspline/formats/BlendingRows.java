package org.capwright.tspline.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.surfacing.scheme.BuiltSpline;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Extraction;
import org.capwright.tspline.TSpline;

/**
 * For each patch of a spline, the Bernstein coefficients of each node's function, v running
 * fastest.
 */
final class BlendingRows {
  private static final double TOLERANCE = 1e-9;

  private BlendingRows() {}

  static IntFunction<Map<Integer, double[]>> of(TSpline spline, Progress progress) {
    List<Extraction.Element> elements = spline.extract(progress).elements();
    int columns = spline.degree(Direction.T) + 1;
    int size = (spline.degree(Direction.S) + 1) * columns;
    return patch -> {
      Extraction.Element element = elements.get(patch);
      var rows = new TreeMap<Integer, double[]>();
      int[] points = element.points();
      for (int function = 0; function < points.length; function++) {
        double[] row = rows.computeIfAbsent(points[function], point -> new double[size]);
        for (int k = 0; k < size; k++) {
          row[k] += element.coefficient(function, k / columns, k % columns);
        }
      }
      return rows;
    };
  }

  /**
   * Finds the functions of any surface that is linear in its nodes, by moving one node at a time.
   *
   * @throws InputException if the surface is not such
   */
  static IntFunction<Map<Integer, double[]>> probed(
      BuiltSpline spline, PatchSurface patches, Progress progress) {
    double[] positions = spline.content().positions();
    int[] nodes = IntStream.range(0, positions.length / 3).toArray();
    LiveSurface live = spline.built();
    List<Map<Integer, double[]>> rows =
        Stream.<Map<Integer, double[]>>generate(TreeMap::new).limit(patches.patchCount()).toList();
    try {
      live.move(nodes, new double[positions.length]);
      for (int node : nodes) {
        progress.report((double) node / nodes.length);
        for (int patch : live.move(new int[] {node}, new double[] {1, 0, 0})) {
          double[] net = patches.coefficients(patch);
          double[] row = IntStream.range(0, net.length / 3).mapToDouble(k -> net[3 * k]).toArray();
          if (Arrays.stream(row).anyMatch(share -> share != 0)) {
            rows.get(patch).put(node, row);
          }
        }
        live.move(new int[] {node}, new double[3]);
      }
    } finally {
      live.move(nodes, positions);
    }
    for (int patch = 0; patch < rows.size(); patch++) {
      finish(rows.get(patch), patches, patch);
    }
    return rows::get;
  }

  /** Checks that the shares sum to 1, and takes a rational patch's weights into them. */
  private static void finish(Map<Integer, double[]> rows, PatchSurface patches, int patch) {
    PatchLayout layout = patches.layout();
    double[] weights = layout.weights(patch);
    for (int k = 0; k < layout.firstCoefficient(patch + 1) - layout.firstCoefficient(patch); k++) {
      double sum = 0;
      for (double[] row : rows.values()) {
        sum += row[k];
        row[k] *= weights == null ? 1 : weights[k];
      }
      if (!(Math.abs(sum - 1) < TOLERANCE)) {
        throw new InputException(
            "patch "
                + layout.name(patch)
                + " is not a blend of control points, so it has no extraction; write .bv");
      }
    }
  }
}
