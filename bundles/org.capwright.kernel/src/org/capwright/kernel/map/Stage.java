package org.capwright.kernel.map;

/**
 * One of a {@link Block}'s two lists of steps, at its place in a {@link StepMap}.
 *
 * @param firstOwn the block's number for its first own point
 * @param ownStart the map's number for the same point
 * @param firstOutput the map's number for the first point or coefficient that comes out
 * @param firstStep the map's number for the first step
 */
record Stage(Steps steps, int firstOwn, int ownStart, int firstOutput, int firstStep) {
  /** Returns the map's number for an input of a step. */
  int input(int step, int index) {
    int point = steps.input(step, index);
    return point < firstOwn ? point : point - firstOwn + ownStart;
  }

  /** Writes where the x of each input of a range of steps lies among the map's points. */
  void locateInputs(int fromStep, int toStep, int[] places) {
    steps.locateInputs(fromStep, toStep, firstOwn, ownStart - firstOwn, places);
  }

  /** Returns the map's number for a step's first output. */
  int output(int step) {
    return firstOutput + steps.firstOutput(step);
  }
}
