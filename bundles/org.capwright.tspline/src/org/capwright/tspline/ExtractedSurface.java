package org.capwright.tspline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;
import org.capwright.surfacing.scheme.LiveSurface;

/** The patches of a T-spline, which follow its control points. */
final class ExtractedSurface implements LiveSurface {
  private final List<Extraction.Element> elements;
  private final ElementLayout layout;
  private final double[] positions;
  private final double[] weights;
  private final double[] coefficients;
  private final PatchSurface surface;
  private final IntList[] patchesOfPoint;

  ExtractedSurface(TSpline spline, Progress progress) {
    Extraction extraction = spline.extract(progress);
    elements = extraction.elements();
    layout = new ElementLayout(spline, extraction);
    positions = spline.positions();
    weights = spline.points().stream().mapToDouble(ControlPoint::weight).toArray();
    coefficients = new double[3 * layout.firstCoefficient(elements.size())];
    surface = new PatchSurface(layout, coefficients);
    patchesOfPoint = Stream.generate(IntList::new).limit(weights.length).toArray(IntList[]::new);
    for (int patch = 0; patch < elements.size(); patch++) {
      update(patch);
      for (int point : elements.get(patch).points) {
        patchesOfPoint[point].add(patch);
      }
    }
  }

  @Override
  public PatchSurface surface() {
    return surface;
  }

  @Override
  public int[] move(int[] nodes, double[] newPositions) {
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(newPositions, 3 * k, positions, 3 * nodes[k], 3);
    }
    int[] changed =
        IntStream.of(nodes)
            .flatMap(node -> IntStream.of(patchesOf(node)))
            .sorted()
            .distinct()
            .toArray();
    IntStream.of(changed).forEach(this::update);
    return changed;
  }

  @Override
  public int[] patchesOf(int node) {
    return IntStream.of(patchesOfPoint[node].toArray()).distinct().toArray();
  }

  private void update(int patch) {
    Extraction.Element element = elements.get(patch);
    int first = layout.firstCoefficient(patch);
    Arrays.fill(coefficients, 3 * first, 3 * layout.firstCoefficient(patch + 1), 0);
    for (int function = 0; function < element.points.length; function++) {
      int point = element.points[function];
      int at = first;
      for (double inS : element.rowsS[function]) {
        for (double inT : element.rowsT[function]) {
          double share = weights[point] * inS * inT / layout.weight(at);
          for (int axis = 0; axis < 3; axis++) {
            coefficients[3 * at + axis] += share * positions[3 * point + axis];
          }
          at++;
        }
      }
    }
  }
}
