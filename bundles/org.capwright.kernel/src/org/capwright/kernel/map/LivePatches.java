package org.capwright.kernel.map;

import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Lazy;
import org.capwright.kernel.support.Workers;

/** A {@link StepMap} applied to nodes: patches that follow them. For one thread at a time. */
public final class LivePatches {
  private final StepMap map;
  private final PatchSurface surface;
  private final Lazy<Dependents> dependents;

  /** Only the nodes, until the derived points are asked for. */
  private double[] points;

  /**
   * Computes all patches, on several threads.
   *
   * @param nodes x, y and z of each, which the caller must then leave alone
   */
  public LivePatches(StepMap map, double[] nodes, Progress progress) {
    this.map = map;
    points = nodes;
    dependents = new Lazy<>(() -> new Dependents(map));
    PatchLayout layout = map.layout();
    int count = layout.firstCoefficient(layout.patchCount());
    double[] coefficients = new double[Math.multiplyExact(3, count)];
    surface = new PatchSurface(layout, coefficients);
    Workers.run(map.blockCount, () -> new BlockRunner(map, nodes, coefficients)::run, progress);
  }

  /** Computes the patches of a map that is one block. */
  public static LivePatches of(
      Block block, PatchLayout layout, double[] positions, Progress progress) {
    var map = new StepMap(block.firstOwn(), List.of(block), layout);
    return new LivePatches(map, Arrays.copyOf(positions, 3 * block.firstOwn()), progress);
  }

  /**
   * Returns x, y and z of the nodes and then of the derived points. Callers must not write to it.
   */
  public double[] points() {
    if (points.length < 3L * map.pointCount) {
      var runner = new BlockRunner(map, points, surface.coefficients());
      points = Arrays.copyOf(points, Math.multiplyExact(3, map.pointCount));
      for (int block = 0; block < map.blockCount; block++) {
        runner.derive(block, points);
      }
    }
    return points;
  }

  public CoefficientMap map() {
    return map;
  }

  /** Returns the patches. {@link #move} changes their coefficients in place. */
  public PatchSurface surface() {
    return surface;
  }

  /**
   * Moves nodes, and returns the patches that changed, in ascending order. But for the first call,
   * the time depends on their number and not on the size of the surface.
   */
  public int[] move(int[] nodes, double[] positions) {
    if (positions.length != 3 * nodes.length) {
      throw new IllegalArgumentException(
          nodes.length + " nodes need three numbers each, not " + positions.length);
    }
    int[] steps = dependents.get().stepsAfter(nodes);
    double[] all = points();
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(positions, 3 * k, all, 3 * nodes[k], 3);
    }
    for (int step : steps) {
      run(step, all);
    }
    return dependents.get().patches(steps);
  }

  /** Returns the patches that a node influences, in ascending order. */
  public int[] patchesOf(int node) {
    return dependents.get().patches(dependents.get().stepsAfter(new int[] {node}));
  }

  /** Runs one step, by the map's number for it. */
  private void run(int number, double[] all) {
    int index = map.stageOf(number);
    Stage stage = map.stages.get(index);
    int step = number - stage.firstStep();
    int[] inputs = new int[stage.steps().inputCount(step)];
    for (int input = 0; input < inputs.length; input++) {
      inputs[input] = stage.input(step, input);
    }
    double[] target = index < map.blockCount ? all : surface.coefficients();
    stage.steps().rule(step).apply(all, inputs, 0, target, 3 * stage.output(step));
  }
}
