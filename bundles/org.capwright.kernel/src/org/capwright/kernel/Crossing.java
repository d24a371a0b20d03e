package org.capwright.kernel;

/**
 * A point at which two patches, or two parts of one, pass through each other.
 *
 * @param position x, y and z of the point
 */
public record Crossing(int firstPatch, int secondPatch, double[] position) {}
