package org.capwright.viewport;

import java.util.Map;

/** The colours of the viewport, as 0xRRGGBB. */
final class Palette {

  static final int SURFACE = 0xb4c2d4;
  static final int INK = 0x27303b;
  static final int PAPER = 0xffffff;
  static final int CAGE = 0x33415c;
  static final int SHARP = 0xd6246e;
  static final int SELECTED = 0xff8a00;
  static final int HOVER = 0x00b4e6;
  static final int INFLUENCE = 0x7fe6a8;
  static final int NET = 0x0b7a5c;
  static final int MARK = 0xe01e1e;
  static final int HOT = 0xffc400;
  static final int ALERT = 0xe3301f;
  static final int NO_VALUE = 0xc4c7cc;
  static final int GHOST = 0xd98a2b;
  static final int CUT = 0xe9a08c;
  static final int CUT_LINE = 0xb5301a;
  static final int COMB = 0x9440d8;

  /** For each begun unit of a soft sharpness, from blue through violet towards {@link #SHARP}. */
  private static final int[] SOFT = {0x2f8be8, 0x4a66ee, 0x7450e6, 0x9440d8, 0xb032bc, 0xc62a98};

  /** From the edge of a soft selection to its middle. */
  private static final int[] FOLLOWING = {0x4f7fd0, 0x3fb5b0, 0x8fc93a, 0xf0cf20, 0xffa31a};

  private static final int[] AXES = {0xdc3b3b, 0x35a047, 0x2f6fdf};

  /** For constructions that the table below does not know. */
  private static final int[] SPARE = {0xe0b98a, 0x5f8fa3, 0xa3a338, 0x9a6aa8, 0x7fa38a, 0xb84d4d};

  private static final Map<String, Integer> CONSTRUCTIONS =
      Map.ofEntries(
          Map.entry("regular", 0xd9dde3),
          Map.entry("frame", 0x9fd39a),
          Map.entry("t1-direct", 0xef6f5e),
          Map.entry("t2-direct", 0xf5a442),
          Map.entry("t3-direct", 0xf2d649),
          Map.entry("t1-localized", 0xea86b4),
          Map.entry("t2-localized", 0xb98ae0),
          Map.entry("t3-localized", 0x4fc2b0),
          Map.entry("star-fair", 0x4f94e8),
          Map.entry("star-fair-bi4", 0x7cc4f2),
          Map.entry("star-g2", 0x5a63d8),
          Map.entry("boundary-fair", 0x2fae72),
          Map.entry("boundary-fair-bi4", 0xa8d65a),
          Map.entry("boundary-g2", 0x23806a),
          Map.entry("dart-fair", 0xd9609f),
          Map.entry("dart-fair-bi4", 0xeea5bd),
          Map.entry("corner-fair", 0xc4834f),
          Map.entry("corner-fair-bi4", 0xdcae86),
          Map.entry("pole", 0xe8894a),
          Map.entry("pole-bi4", 0xf4bd85),
          Map.entry("pole-g2", 0xc2612a),
          Map.entry("hole-g2", 0xd9483f),
          Map.entry("hole-localized-g2", 0xc77dd6),
          Map.entry("star-bi4", 0x62a8ee),
          Map.entry("star-bi5", 0x7b82e8),
          Map.entry("star-split-bi4", 0x9ad8f0),
          Map.entry("boundary-bi5", 0x3f9a6b),
          Map.entry("boundary-split-bi4", 0xc5e06a),
          Map.entry("dart-bi5", 0xc9509b),
          Map.entry("dart-split-bi4", 0xf3bfc9),
          Map.entry("corner-bi3", 0xb0774a));

  private Palette() {}

  static int following(int level) {
    return FOLLOWING[level];
  }

  static int axis(int axis) {
    return AXES[axis];
  }

  /** Returns a construction's colour, which is the same in every document. */
  static int construction(String id) {
    return CONSTRUCTIONS.getOrDefault(id, SPARE[Math.floorMod(id.hashCode(), SPARE.length)]);
  }

  /** Returns the colour of a sharpness above 0. */
  static int sharpness(double sharpness) {
    return sharpness < SOFT.length ? SOFT[(int) Math.ceil(sharpness) - 1] : SHARP;
  }

  /** Returns the red (0), green (1) or blue (2) share of a colour. */
  static float channel(int rgb, int channel) {
    return (rgb >> 8 * (2 - channel) & 0xff) / 255f;
  }
}
