package org.capwright.kernel.map;

/**
 * The steps for a run of patches. It reads nodes and its own points only, so blocks are computed
 * side by side, and one can be kept when the mesh changes elsewhere.
 *
 * @param firstOwn the number of its first own point; lower numbers are nodes
 * @param derived the steps that give its own points, each from nodes and earlier ones
 * @param outputs the steps that give the coefficients
 */
public record Block(int firstOwn, Steps derived, Steps outputs) {}
