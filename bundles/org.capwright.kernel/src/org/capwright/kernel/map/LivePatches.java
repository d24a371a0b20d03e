package org.capwright.kernel.map;

import java.util.List;
import java.util.function.Consumer;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Workers;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link StepMap} applied to nodes: patches that follow them. For one thread at a time. */
public final class LivePatches {
  private final StepMap map;
  private final double[] points;
  private final PatchSurface surface;
  private final StepRunner runner;
  private @Nullable Dependents dependents;

  /** Only makes room; {@link #fill} comes next. */
  public LivePatches(StepMap map) {
    this.map = map;
    PatchLayout layout = map.layout();
    points = new double[Math.multiplyExact(3, map.pointCount)];
    int coefficients = layout.firstCoefficient(layout.patchCount());
    surface = new PatchSurface(layout, new double[Math.multiplyExact(3, coefficients)]);
    runner = newRunner();
  }

  /** Computes all patches, on several threads, from x, y and z of each node. Returns this. */
  public LivePatches fill(double[] positions, Progress progress) {
    return fill(target -> System.arraycopy(positions, 0, target, 0, 3 * map.nodeCount), progress);
  }

  /** Does the same, given what writes the nodes to the start of an array. */
  public LivePatches fill(Consumer<double[]> positions, Progress progress) {
    positions.accept(points);
    Workers.run(map.blockCount, () -> newRunner()::runBlock, progress);
    return this;
  }

  /** Computes the patches of a map that is one block. */
  public static LivePatches of(
      Block block, PatchLayout layout, double[] positions, Progress progress) {
    return new LivePatches(new StepMap(block.firstOwn(), List.of(block), layout))
        .fill(positions, progress);
  }

  /**
   * Returns x, y and z of the nodes and then of the derived points. Callers must not write to it.
   */
  public double[] points() {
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
    int[] steps = dependents().stepsAfter(nodes);
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(positions, 3 * k, points, 3 * nodes[k], 3);
    }
    for (int step : steps) {
      runner.run(step);
    }
    return dependents().patches(steps);
  }

  /** Returns the patches that a node influences, in ascending order. */
  public int[] patchesOf(int node) {
    return dependents().patches(dependents().stepsAfter(new int[] {node}));
  }

  private StepRunner newRunner() {
    return new StepRunner(map, points, surface.coefficients());
  }

  private Dependents dependents() {
    Dependents index = dependents;
    if (index == null) {
      index = new Dependents(map);
      dependents = index;
    }
    return index;
  }
}
