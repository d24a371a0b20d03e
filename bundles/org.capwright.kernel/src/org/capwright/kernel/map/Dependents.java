package org.capwright.kernel.map;

import java.util.Arrays;
import java.util.Objects;
import org.capwright.kernel.support.IntList;

/** Finds what a change of some nodes reaches, in a time that depends on their number only. */
final class Dependents {
  private final StepMap map;
  private final boolean[] reached;

  /** For each point, where the steps that read it start among the {@link #readers}. */
  private final int[] starts;

  /** For each step, and for the end, how many patches the steps before it write. */
  private final int[] firstPatches;

  private int[] readers = {};

  Dependents(StepMap map) {
    this.map = map;
    reached = new boolean[map.stepCount];
    starts = new int[map.pointCount + 1];
    forEachInput((point, step) -> starts[point]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    readers = new int[starts[map.pointCount]];
    forEachInput((point, step) -> readers[--starts[point]] = step);
    firstPatches = new int[map.stepCount + 1];
    int patch = 0;
    for (Stage stage : map.stages.subList(map.blockCount, map.stages.size())) {
      for (int step = 1; step <= stage.steps().size(); step++) {
        while (map.layout().firstCoefficient(patch) < stage.output(step)) {
          patch++;
        }
        firstPatches[stage.firstStep() + step] = patch;
      }
    }
  }

  /** Returns the steps in the order in which they must run. */
  int[] stepsAfter(int[] nodes) {
    for (int node : nodes) {
      Objects.checkIndex(node, map.nodeCount);
    }
    var found = new IntList();
    for (int node : nodes) {
      addReaders(node, node + 1, found);
    }
    for (int k = 0; k < found.size(); k++) {
      if (found.get(k) < map.stages.get(map.blockCount).firstStep()) {
        Stage stage = map.stages.get(map.stageOf(found.get(k)));
        int step = found.get(k) - stage.firstStep();
        addReaders(stage.output(step), stage.output(step + 1), found);
      }
    }
    int[] steps = found.distinct();
    for (int step : steps) {
      reached[step] = false;
    }
    return steps;
  }

  /** Takes steps in ascending order, and returns the patches that they write, also in that. */
  int[] patches(int[] steps) {
    var patches = new IntList();
    for (int step : steps) {
      for (int patch = firstPatches[step]; patch < firstPatches[step + 1]; patch++) {
        patches.add(patch);
      }
    }
    return patches.toArray();
  }

  private void addReaders(int firstPoint, int endPoint, IntList found) {
    for (int at = starts[firstPoint]; at < starts[endPoint]; at++) {
      if (!reached[readers[at]]) {
        reached[readers[at]] = true;
        found.add(readers[at]);
      }
    }
  }

  private void forEachInput(Reading action) {
    for (Stage stage : map.stages) {
      for (int step = 0; step < stage.steps().size(); step++) {
        for (int index = 0; index < stage.steps().inputCount(step); index++) {
          action.accept(stage.input(step, index), stage.firstStep() + step);
        }
      }
    }
  }

  private interface Reading {
    void accept(int point, int step);
  }
}
