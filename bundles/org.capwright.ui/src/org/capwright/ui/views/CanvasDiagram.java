package org.capwright.ui.views;

import org.capwright.ui.parameters.Diagram;
import org.capwright.ui.parameters.Ink;
import org.capwright.ui.support.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Draws a diagram on an SWT canvas. */
record CanvasDiagram(GC graphics, Framing framing, Point size) implements Diagram {
  private static final int FILL_ALPHA = 60;

  /** Keeps far-off points within what graphics systems can draw. */
  private static final double FARTHEST = 30_000;

  CanvasDiagram {
    graphics.setAntialias(SWT.ON);
  }

  @Override
  public double unitsPerPoint() {
    return 1 / framing.scale();
  }

  @Override
  public void line(double x0, double y0, double x1, double y1, Ink ink) {
    int[] ends = onScreen(x0, y0, x1, y1);
    if (shows(ends)) {
      graphics.setForeground(colour(ink));
      graphics.setLineWidth(width(ink));
      graphics.drawLine(ends[0], ends[1], ends[2], ends[3]);
    }
  }

  @Override
  public void dot(double x, double y, Ink ink) {
    int[] place = onScreen(x, y);
    if (shows(place)) {
      int radius = 1 + width(ink);
      graphics.setBackground(colour(ink));
      graphics.fillOval(place[0] - radius, place[1] - radius, 2 * radius + 1, 2 * radius + 1);
    }
  }

  @Override
  public void fill(double[] corners, Ink ink) {
    int[] outline = onScreen(corners);
    if (shows(outline)) {
      graphics.setBackground(colour(ink));
      graphics.setAlpha(FILL_ALPHA);
      graphics.fillPolygon(outline);
      graphics.setAlpha(255);
    }
  }

  @Override
  public void label(double x, double y, String text) {
    int[] place = onScreen(x, y);
    graphics.setForeground(colour(Ink.MESH));
    graphics.drawString(text, place[0] + 4, place[1] - graphics.stringExtent(text).y, true);
  }

  private int[] onScreen(double... coordinates) {
    int[] screen = new int[coordinates.length];
    for (int k = 0; k < screen.length; k++) {
      double exact = framing.toScreen(k % 2, coordinates[k]);
      screen[k] = (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, exact)));
    }
    return screen;
  }

  private boolean shows(int[] screen) {
    int beyond = 0b1111;
    for (int k = 0; k < screen.length; k += 2) {
      beyond &= beyond(screen[k], size.x) | beyond(screen[k + 1], size.y) << 2;
    }
    return beyond == 0;
  }

  private static int beyond(int coordinate, int extent) {
    return (coordinate < 0 ? 1 : 0) | (coordinate > extent ? 2 : 0);
  }

  private static Color colour(Ink ink) {
    return switch (ink) {
      case MESH -> Theme.colour(0x37404a, 0xd5dbe3);
      case FAINT -> Theme.colour(0xa9b2bc, 0x68727e);
      case ACCENT -> Theme.colour(0x1f77d0, 0x5fabf5);
      case SELECTED -> Theme.colour(0xf08a00, 0xffa030);
    };
  }

  private static int width(Ink ink) {
    return switch (ink) {
      case MESH, FAINT -> 1;
      case ACCENT -> 2;
      case SELECTED -> 3;
    };
  }
}
