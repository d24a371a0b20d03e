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

  private int[] readers = {};

  Dependents(StepMap map) {
    this.map = map;
    reached = new boolean[map.stepCount];
    starts = new int[map.pointCount + 1];
    forEachInput((point, step) -> starts[point]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    readers = new int[starts[map.pointCount]];
    forEachInput((point, step) -> readers[--starts[point]] = step);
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
      int index = map.stageOf(found.get(k));
      if (index < map.blockCount) {
        Stage stage = map.stages.get(index);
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

  /** Returns the patches that some steps write, in ascending order. */
  int[] patches(int[] steps) {
    var patches = new IntList();
    for (int step : steps) {
      int index = map.stageOf(step);
      if (index >= map.blockCount) {
        Stage stage = map.stages.get(index);
        int end = stage.output(step - stage.firstStep() + 1);
        int patch = map.patchOf(stage.output(step - stage.firstStep()));
        while (map.layout().firstCoefficient(patch) < end) {
          patches.add(patch++);
        }
      }
    }
    return patches.distinct();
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
