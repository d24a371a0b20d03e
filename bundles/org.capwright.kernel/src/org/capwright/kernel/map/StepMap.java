package org.capwright.kernel.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.SparseRow;

/**
 * Blocks of steps as one map. Points are numbered nodes first, then block by block. So are steps,
 * with those that derive points before all that give coefficients.
 */
public final class StepMap implements CoefficientMap {
  private final PatchLayout layout;
  final int nodeCount;
  final int pointCount;
  final int stepCount;
  final int blockCount;

  /** The most points that one block has numbers for. */
  final int mostPointsOfBlock;

  /** For each block the steps that derive points, then for each block those for coefficients. */
  final List<Stage> stages = new ArrayList<>();

  /** Takes blocks whose outputs, in turn, are the coefficients of the layout. */
  public StepMap(int nodeCount, List<Block> blocks, PatchLayout layout) {
    this.nodeCount = nodeCount;
    this.layout = layout;
    blockCount = blocks.size();
    int step = 0;
    int point = nodeCount;
    for (Block block : blocks) {
      stages.add(new Stage(block.derived(), block.firstOwn(), point, point, step));
      point = Math.addExact(point, block.derived().outputCount());
      step += block.derived().size();
    }
    int coefficient = 0;
    for (int k = 0; k < blockCount; k++) {
      Block block = blocks.get(k);
      stages.add(
          new Stage(
              block.outputs(), block.firstOwn(), stages.get(k).ownStart(), coefficient, step));
      coefficient = Math.addExact(coefficient, block.outputs().outputCount());
      step += block.outputs().size();
    }
    pointCount = point;
    stepCount = step;
    mostPointsOfBlock =
        blocks.stream().mapToInt(b -> b.firstOwn() + b.derived().outputCount()).max().orElse(0);
  }

  @Override
  public PatchLayout layout() {
    return layout;
  }

  @Override
  public SparseRow row(int patch, double[] shares) {
    int first = layout.firstCoefficient(Objects.checkIndex(patch, layout.patchCount()));
    int count = layout.firstCoefficient(patch + 1) - first;
    if (shares.length != count) {
      throw new IllegalArgumentException(
          "The patch has " + count + " coefficients, not " + shares.length);
    }
    var coefficients = new TreeMap<Integer, Double>();
    for (int k = 0; k < count; k++) {
      if (shares[k] != 0) {
        coefficients.put(first + k, shares[k]);
      }
    }
    var points = new TreeMap<Integer, Double>();
    while (!coefficients.isEmpty()) {
      replaceLast(coefficients, stages.subList(blockCount, stages.size()), points);
    }
    while (!points.isEmpty() && points.lastKey() >= nodeCount) {
      replaceLast(points, stages.subList(0, blockCount), points);
    }
    return new SparseRow(
        points.keySet().stream().mapToInt(node -> node).toArray(),
        points.values().stream().mapToDouble(weight -> weight).toArray());
  }

  /** Returns the index among the {@link #stages} of the one that holds a step. */
  int stageOf(int step) {
    return lastAtMost(step, stages.size(), k -> stages.get(k).firstStep());
  }

  /** Takes the outputs of the last step out of a sum, and adds the inputs that they stand for. */
  private static void replaceLast(
      TreeMap<Integer, Double> sum, List<Stage> makers, Map<Integer, Double> points) {
    int last = sum.lastKey();
    Stage stage = makers.get(lastAtMost(last, makers.size(), k -> makers.get(k).firstOutput()));
    int step = lastAtMost(last, stage.steps().size(), stage::output);
    Rule rule = stage.steps().rule(step);
    double[] weights = new double[rule.inputCount()];
    Map<Integer, Double> outputs = sum.tailMap(stage.output(step));
    outputs.forEach(
        (output, share) -> rule.addWeights(output - stage.output(step), share, weights));
    outputs.clear();
    for (int input = 0; input < weights.length; input++) {
      if (weights[input] != 0) {
        points.merge(stage.input(step, input), weights[input], (a, b) -> a + b);
      }
    }
  }

  /** Returns the last index below {@code count} whose start is at most {@code value}. */
  private static int lastAtMost(int value, int count, IntUnaryOperator start) {
    int low = 0;
    int high = count;
    while (high - low > 1) {
      int middle = low + (high - low) / 2;
      if (start.applyAsInt(middle) <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
