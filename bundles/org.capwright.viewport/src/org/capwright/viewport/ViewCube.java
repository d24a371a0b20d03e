package org.capwright.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A small cube in a corner of the view that turns with the model. A click on a face, an edge or a
 * corner looks from there.
 */
public final class ViewCube {
  /** Half of its edge, in points. */
  private static final double HALF = 25;

  /**
   * How far its middle is from the right and from the bottom, which leaves room for the grid's
   * label.
   */
  private static final double FROM_RIGHT = 58;

  private static final double FROM_BOTTOM = 76;

  /** How far its top can be from the bottom of the view. */
  static final double REACH = FROM_BOTTOM + Math.sqrt(3) * HALF;

  /** Where a face's middle, its edges and its corners begin and end. */
  private static final double[] BOUNDS = {-1, -0.6, 0.6, 1};

  private final Camera camera;

  /** A ninth of a face, and the direction from which it has the camera look. */
  private record Zone(Outline outline, Vector3dc direction) {}

  public ViewCube(Camera camera) {
    this.camera = camera;
  }

  /** Returns the direction, from the model to the eye, for a screen position on the cube. */
  public Optional<double[]> directionAt(double x, double y) {
    return faces()
        .flatMap(this::zones)
        .filter(zone -> zone.outline.surrounds(x, y))
        .findFirst()
        .map(zone -> new double[] {zone.direction.x(), zone.direction.y(), zone.direction.z()});
  }

  /** Draws it, with the zones of one direction marked. */
  void sketch(Sketch sketch, double[] hot, Function<StandardView, String> names) {
    faces()
        .forEach(
            view -> {
              Vector3dc[] frame = camera.frameOf(view);
              Outline face = patch(frame, -1, 1, -1, 1);
              double facing = frame[2].dot(camera.back());
              sketch
                  .colour(Palette.PAPER, 0.92)
                  .fill(face)
                  .colour(Palette.CAGE, 0.05 + 0.2 * (1 - facing))
                  .fill(face);
              zones(view)
                  .filter(
                      zone -> hot.length > 0 && zone.direction.distance(new Vector3d(hot)) < 1e-6)
                  .forEach(zone -> sketch.colour(Palette.HOVER, 0.55).fill(zone.outline));
              sketch
                  .colour(Palette.INK, 0.55)
                  .stroke(face, 1)
                  .colour(Palette.INK, Math.min(1, 2.5 * facing - 0.25));
              label(sketch, frame, names.apply(view));
            });
  }

  private void label(Sketch sketch, Vector3dc[] frame, String name) {
    double width = StrokeFont.width(name);
    double scale = Math.min(1 / HALF, 1.7 / width);
    for (Outline stroke : StrokeFont.strokes(name, -width / 2, StrokeFont.HEIGHT / 2)) {
      sketch.stroke(
          new Outline(
              stroke.points().stream()
                  .map(at -> point(frame, scale * at.x(), -scale * at.y()))
                  .toList()),
          1.1);
    }
  }

  private Stream<StandardView> faces() {
    return Stream.of(StandardView.values())
        .filter(
            view ->
                view != StandardView.ISOMETRIC
                    && camera.frameOf(view)[2].dot(camera.back()) > 0.01);
  }

  private Stream<Zone> zones(StandardView view) {
    Vector3dc[] frame = camera.frameOf(view);
    return IntStream.range(0, 9)
        .mapToObj(
            k ->
                new Zone(
                    patch(
                        frame, BOUNDS[k % 3], BOUNDS[k % 3 + 1], BOUNDS[k / 3], BOUNDS[k / 3 + 1]),
                    new Vector3d(frame[2])
                        .fma(k % 3 - 1, frame[0])
                        .fma(k / 3 - 1, frame[1])
                        .normalize()));
  }

  private Outline patch(Vector3dc[] frame, double left, double right, double bottom, double top) {
    return new Outline(
            List.of(
                point(frame, left, bottom),
                point(frame, right, bottom),
                point(frame, right, top),
                point(frame, left, top)))
        .closed();
  }

  private Vector3dc point(Vector3dc[] frame, double across, double up) {
    return camera
        .toView(new Vector3d(frame[2]).fma(across, frame[0]).fma(up, frame[1]))
        .mul(HALF, -HALF, 0)
        .add(camera.width() - FROM_RIGHT, camera.height() - FROM_BOTTOM, 0);
  }
}
