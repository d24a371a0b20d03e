package org.capwright.kernel.colouring;

/** A colour, as 0xRRGGBB, and what it means. */
public record Swatch(String label, int rgb) {}
