package org.capwright.tspline;

import java.util.Arrays;
import org.capwright.kernel.Progress;
import org.capwright.kernel.map.Block;
import org.capwright.kernel.map.LivePatches;
import org.capwright.kernel.map.Rule;
import org.capwright.kernel.map.Steps;

/** Gives one patch of a T-spline from the control points of its element. */
final class ElementRule extends Rule {
  private final Extraction.Element element;
  private final double[] weights;
  private final ElementLayout layout;
  private final int patch;

  private ElementRule(
      Extraction.Element element, double[] weights, ElementLayout layout, int patch) {
    super(element.points.length, layout.firstCoefficient(1));
    this.element = element;
    this.weights = weights;
    this.layout = layout;
    this.patch = patch;
  }

  static ElementSurface surface(TSpline spline, Progress progress) {
    Extraction extraction = spline.extract(progress);
    var layout = new ElementLayout(spline, extraction);
    double[] weights = spline.points().stream().mapToDouble(ControlPoint::weight).toArray();
    var steps = new Steps();
    for (Extraction.Element element : extraction.elements()) {
      steps.add(new ElementRule(element, weights, layout, steps.size()), element.points);
    }
    var block = new Block(weights.length, new Steps(), steps);
    return new ElementSurface(
        LivePatches.of(block, layout, spline.positions(), Progress.NONE), layout);
  }

  @Override
  public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
    Arrays.fill(target, at, at + 3 * size(), 0);
    int first = layout.firstCoefficient(patch);
    for (int function = 0; function < inputCount(); function++) {
      int output = 0;
      for (double inS : element.rowsS[function]) {
        for (double inT : element.rowsT[function]) {
          double share =
              weights[element.points[function]] * inS * inT / layout.weight(first + output);
          for (int axis = 0; axis < 3; axis++) {
            target[at + 3 * output + axis] += share * points[3 * inputs[from + function] + axis];
          }
          output++;
        }
      }
    }
  }

  @Override
  public void addWeights(int output, double factor, double[] sums) {
    int columns = layout.degreeV(patch) + 1;
    double share = factor / layout.weight(layout.firstCoefficient(patch) + output);
    for (int function = 0; function < inputCount(); function++) {
      sums[function] +=
          share
              * weights[element.points[function]]
              * element.coefficient(function, output / columns, output % columns);
    }
  }
}
