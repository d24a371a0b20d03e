package org.capwright.viewport;

/** The colours that differ between a light and a dark theme, as 0xRRGGBB. */
record Tones(int sky, int ground, int paper, int ink, int cage, int surface) {
  static final Tones LIGHT =
      new Tones(0xf8fafc, 0xcfd6df, Palette.PAPER, Palette.INK, Palette.CAGE, Palette.SURFACE);
  static final Tones DARK = new Tones(0x3b424c, 0x1d2025, 0x24262a, 0xe3e6ea, 0xe4edfa, 0x7c8ca3);
}
