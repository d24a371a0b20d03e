package org.capwright.kernel.map;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.capwright.kernel.support.IntList;

/** Runs the steps of a map on points. For one thread. */
final class StepRunner {
  private final StepMap map;
  private final double[] points;
  private final double[] coefficients;
  private final Batch batch;
  private int[] inputs = {};

  /** Takes x, y and z of all points and coefficients, of which the nodes' are given. */
  StepRunner(StepMap map, double[] points, double[] coefficients) {
    this.map = map;
    this.points = points;
    this.coefficients = coefficients;
    batch = new Batch(points, coefficients);
  }

  void runBlock(int block) {
    Stage derived = map.stages.get(block);
    Steps steps = derived.steps();
    locate(derived, 0, steps.size());
    for (int step = 0; step < steps.size(); step++) {
      steps
          .rule(step)
          .apply(points, inputs, steps.firstInput(step), points, 3 * derived.output(step));
    }
    runOutputs(map.stages.get(map.blockCount + block));
  }

  /** Runs one step, by the map's number for it. */
  void run(int number) {
    int index = map.stageOf(number);
    Stage stage = map.stages.get(index);
    int step = number - stage.firstStep();
    locate(stage, step, step + 1);
    double[] target = index < map.blockCount ? points : coefficients;
    stage.steps().rule(step).apply(points, inputs, 0, target, 3 * stage.output(step));
  }

  private void runOutputs(Stage outputs) {
    Steps steps = outputs.steps();
    locate(outputs, 0, steps.size());
    IntConsumer alone =
        step ->
            steps
                .rule(step)
                .apply(
                    points, inputs, steps.firstInput(step), coefficients, 3 * outputs.output(step));
    Map<SparseRule, IntList> alike = new IdentityHashMap<>();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.rule(step) instanceof SparseRule table) {
        alike.computeIfAbsent(table, absent -> new IntList()).add(step);
      } else {
        alone.accept(step);
      }
    }
    alike.forEach(
        (table, chosen) -> {
          if (chosen.size() >= Batch.FEWEST) {
            batch.run(table, outputs, inputs, chosen);
          } else {
            Arrays.stream(chosen.toArray()).forEach(alone);
          }
        });
  }

  private void locate(Stage stage, int fromStep, int toStep) {
    int count = stage.steps().firstInput(toStep) - stage.steps().firstInput(fromStep);
    if (inputs.length < count) {
      inputs = new int[Math.max(count, 2 * inputs.length)];
    }
    stage.locateInputs(fromStep, toStep, inputs);
  }
}
