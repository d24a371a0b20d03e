package org.capwright.kernel.map;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.capwright.kernel.support.IntList;

/** Runs whole blocks of a map. For one thread. */
final class BlockRunner {
  private final StepMap map;
  private final double[] nodes;
  private final double[] coefficients;

  /** The nodes, and then the own points of one block after another, as its steps number them. */
  private final double[] local;

  private final Batch batch;

  /** How much of {@link #local} holds the nodes. */
  private int intact;

  BlockRunner(StepMap map, double[] nodes, double[] coefficients) {
    this.map = map;
    this.nodes = nodes;
    this.coefficients = coefficients;
    local = new double[Math.multiplyExact(3, map.mostPointsOfBlock)];
    batch = new Batch(local, coefficients);
  }

  /** Computes a block's coefficients. */
  void run(int block) {
    derive(map.stages.get(block));
    runOutputs(map.stages.get(map.blockCount + block));
  }

  /** Computes a block's own points, and writes them to their place among those of the map. */
  void derive(int block, double[] points) {
    Stage stage = map.stages.get(block);
    derive(stage);
    int length = 3 * stage.steps().outputCount();
    System.arraycopy(local, 3 * stage.firstOwn(), points, 3 * stage.ownStart(), length);
  }

  private void derive(Stage stage) {
    // A block that is older than some nodes puts its own points in their places.
    int own = 3 * stage.firstOwn();
    int needed = Math.min(own, nodes.length);
    System.arraycopy(nodes, intact, local, intact, Math.max(0, needed - intact));
    intact = needed;
    for (int step = 0; step < stage.steps().size(); step++) {
      stage.steps().apply(step, local, local, own);
    }
  }

  private void runOutputs(Stage outputs) {
    Steps steps = outputs.steps();
    IntConsumer alone = step -> steps.apply(step, local, coefficients, 3 * outputs.firstOutput());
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
            batch.run(table, outputs, chosen);
          } else {
            Arrays.stream(chosen.toArray()).forEach(alone);
          }
        });
  }
}
