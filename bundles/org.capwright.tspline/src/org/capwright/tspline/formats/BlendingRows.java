package org.capwright.tspline.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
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

  /**
   * Returns the functions of each patch.
   *
   * @throws InputException here or later, if the surface is not linear in its nodes
   */
  static IntFunction<Map<Integer, double[]>> of(
      BuiltSpline spline, PatchSurface patches, Progress progress) {
    if (spline.content() instanceof TSpline own) {
      return extracted(own, progress);
    }
    IntFunction<Map<Integer, double[]>> shares =
        spline
            .built()
            .map()
            .map(BlendingRows::mapped)
            .orElseGet(() -> probed(spline, patches, progress));
    return patch -> weighted(shares.apply(patch), patches.layout(), patch);
  }

  /**
   * The file holds a T-spline's weights apart from its functions, whereas a map has them in one.
   */
  private static IntFunction<Map<Integer, double[]>> extracted(TSpline spline, Progress progress) {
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

  private static IntFunction<Map<Integer, double[]>> mapped(CoefficientMap map) {
    return patch -> {
      int columns = map.layout().degreeV(patch) + 1;
      int size = (map.layout().degreeU(patch) + 1) * columns;
      var rows = new TreeMap<Integer, double[]>();
      for (int k = 0; k < size; k++) {
        SparseRow row = map.coefficientRow(patch, k / columns, k % columns);
        for (int term = 0; term < row.nodes().length; term++) {
          rows.computeIfAbsent(row.nodes()[term], node -> new double[size])[k] =
              row.weights()[term];
        }
      }
      return rows;
    };
  }

  /** Moves one node at a time, for a scheme from another bundle that has no map. */
  private static IntFunction<Map<Integer, double[]>> probed(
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

    return rows::get;
  }

  /** Checks that the shares sum to 1, and takes a rational patch's weights into them. */
  private static Map<Integer, double[]> weighted(
      Map<Integer, double[]> rows, PatchLayout layout, int patch) {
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
    return rows;
  }
}
