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

  /** Returns the map's number for a step's first output. */
  int output(int step) {
    return firstOutput + steps.firstOutput(step);
  }
}
