package org.capwright.kernel.map;

import java.util.IdentityHashMap;
import java.util.Map;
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
    for (int step = 0; step < derived.steps().size(); step++) {
      derived
          .steps()
          .rule(step)
          .apply(points, locate(derived, step), points, 3 * derived.output(step));
    }
    Stage outputs = map.stages.get(map.blockCount + block);
    Map<SparseRule, IntList> alike = new IdentityHashMap<>();
    for (int step = 0; step < outputs.steps().size(); step++) {
      if (outputs.steps().rule(step) instanceof SparseRule table) {
        alike.computeIfAbsent(table, absent -> new IntList()).add(step);
      } else {
        run(outputs, step, coefficients);
      }
    }
    alike.forEach((table, steps) -> runAlike(table, outputs, steps));
  }

  /** Runs one step, by the map's number for it. */
  void run(int step) {
    int index = map.stageOf(step);
    Stage stage = map.stages.get(index);
    run(stage, step - stage.firstStep(), index < map.blockCount ? points : coefficients);
  }

  private void runAlike(SparseRule table, Stage stage, IntList steps) {
    if (steps.size() >= Batch.FEWEST) {
      batch.run(table, stage, steps);
    } else {
      for (int step : steps.toArray()) {
        run(stage, step, coefficients);
      }
    }
  }

  private void run(Stage stage, int step, double[] target) {
    stage.steps().rule(step).apply(points, locate(stage, step), target, 3 * stage.output(step));
  }

  private int[] locate(Stage stage, int step) {
    int count = stage.steps().inputCount(step);
    if (inputs.length < count) {
      inputs = new int[count];
    }
    stage.locateInputs(step, inputs);
    return inputs;
  }
}
