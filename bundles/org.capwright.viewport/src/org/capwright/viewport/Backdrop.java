package org.capwright.viewport;

/**
 * A picture in a main plane.
 *
 * @param middle x, y and z of its middle
 * @param across the axis that points to its right
 * @param up the axis that points to its top
 */
public record Backdrop(Texture texture, double[] middle, int across, int up, double width) {}
