package org.capwright.viewport;

import java.math.BigDecimal;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The ground grid, whose spacing is a power of ten that follows the zoom. It lies behind the model
 * from every side, so that it never crosses the stripes. A view along another axis gets it in the
 * plane that faces it.
 */
final class Grid {
  /** The least distance between lines at the target, in points. */
  private static final double LEAST_GAP = 9;

  /** Each line is drawn in so many pieces, so that it can fade. */
  private static final int PIECES = 12;

  private final Camera camera;
  private final int normal;
  private final int exponent;
  private final double spacing;
  private final double reach;
  private final Vector3d middle;

  Grid(Camera camera) {
    this.camera = camera;
    int facing = camera.back().maxComponent();
    boolean faceOn = Math.abs(camera.back().get(facing)) > 1 - 1e-9;
    int ground = camera.isYUp() ? 1 : 2;
    normal = faceOn ? facing : ground;
    double unit = camera.unitsPerPoint(camera.distance());
    exponent = (int) Math.ceil(Math.log10(LEAST_GAP * unit));
    spacing = Math.pow(10, exponent);
    reach = (faceOn ? 1 : 0.6) * unit * Math.max(camera.width(), camera.height());
    middle = new Vector3d(camera.target()).setComponent(normal, 0);
  }

  /** Says how far apart the lines are, as in "10 mm". */
  String label(String unit) {
    return (BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString() + " " + unit).strip();
  }

  Sketch sketch(Tones tones) {
    var sketch = new Sketch(camera.pixelsPerPoint());
    for (int turn = 1; turn <= 2; turn++) {
      int along = (normal + turn) % 3;
      int across = 3 - normal - along;
      double first = Math.ceil((middle.get(across) - reach) / spacing);
      for (int k = 0; k <= 2 * reach / spacing; k++) {
        line(
            sketch,
            tones,
            along,
            new Vector3d(middle).setComponent(across, (first + k) * spacing),
            first + k);
      }
    }
    return sketch;
  }

  private void line(Sketch sketch, Tones tones, int along, Vector3dc through, double number) {
    Vector3d half = new Vector3d().setComponent(along, reach / PIECES);
    double strength = number == 0 ? 0.7 : number % 10 == 0 ? 0.32 : 0.13;
    for (int piece = 1 - PIECES; piece < PIECES; piece += 2) {
      Vector3d at = new Vector3d(through).fma(piece, half);
      double fade = 1 - at.distanceSquared(middle) / (reach * reach);
      Vector3d from = camera.project(at.sub(half, new Vector3d()));
      Vector3d to = camera.project(at.add(half));
      if (fade > 0
          && (!camera.isPerspective() || Math.min(from.z, to.z) > camera.distance() / 50)) {
        sketch
            .colour(number == 0 ? Palette.axis(along) : tones.cage(), strength * fade)
            .stroke(Outline.of(from.x, from.y, to.x, to.y), 1);
      }
    }
  }
}
