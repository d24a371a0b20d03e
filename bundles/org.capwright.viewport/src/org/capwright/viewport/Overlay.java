package org.capwright.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sketches what lies flat on the screen: marks, gizmo, rubber band, triad, legend and caption. */
final class Overlay {
  private static final double MARGIN = 14;
  private static final double PADDING = 10;
  private static final double SWATCH = 14;
  private static final double TRIAD_SIZE = 32;

  private final Camera camera;
  private final Sketch sketch;

  private Overlay(Camera camera) {
    this.camera = camera;
    sketch = new Sketch(camera.pixelsPerPoint());
  }

  static Sketch background(Camera camera) {
    return new Sketch(camera.pixelsPerPoint())
        .blend(new Rectangle(0, 0, camera.width(), camera.height()), Palette.SKY, Palette.GROUND);
  }

  static Sketch foreground(Scene scene) {
    var overlay = new Overlay(scene.camera());
    Feedback feedback = scene.feedback();
    overlay.marks(feedback.marks);
    overlay.polyline(feedback.polyline);
    if (feedback.gizmo != null) {
      overlay.gizmo(feedback.gizmo, feedback.hot);
    }
    if (feedback.rubberBand != null) {
      Outline band = feedback.rubberBand.outline();
      overlay
          .sketch
          .colour(Palette.HOVER, 0.12)
          .fill(band)
          .colour(Palette.HOVER, 1)
          .stroke(band, 1);
    }
    if (scene.shows(Layer.GRID)) {
      Camera camera = scene.camera();
      String label = new Grid(camera).label(scene.unit());
      overlay
          .sketch
          .colour(Palette.INK, 0.8)
          .text(label, camera.width() - MARGIN - StrokeFont.width(label), camera.height() - MARGIN);
    }
    if (scene.shows(Layer.TRIAD)) {
      overlay.triad();
    }
    if (scene.shows(Layer.LEGEND) && !scene.legend().entries().isEmpty()) {
      overlay.legend(scene.legend());
    }
    if (!feedback.caption.isEmpty()) {
      overlay.panel(MARGIN, StrokeFont.width(feedback.caption), StrokeFont.HEIGHT);
      overlay.sketch.text(
          feedback.caption, MARGIN + PADDING, MARGIN + PADDING + StrokeFont.HEIGHT / 2);
    }
    return overlay.sketch;
  }

  private void marks(double[] points) {
    for (int point = 0; point < points.length / 3; point++) {
      Vector3d at = camera.project(Ray.point(points, point));
      if (at.z >= camera.near()) {
        sketch.colour(Palette.MARK, 1).stroke(Outline.circle(at.x, at.y, 8), 2);
        sketch.stroke(Outline.of(at.x - 13, at.y, at.x + 13, at.y), 1);
        sketch.stroke(Outline.of(at.x, at.y - 13, at.x, at.y + 13), 1);
      }
    }
  }

  private void polyline(double[] points) {
    List<Vector3dc> shown = new ArrayList<>();
    for (int point = 0; point < points.length / 3; point++) {
      Vector3d at = camera.project(Ray.point(points, point));
      if (at.z >= camera.near()) {
        shown.add(at);
        sketch.colour(Palette.SELECTED, 1).fill(Outline.circle(at.x, at.y, 4));
      }
    }
    sketch.stroke(new Outline(shown), 2);
  }

  private void gizmo(Gizmo gizmo, @Nullable Handle hot) {
    List<GizmoShape> shapes = GizmoShape.of(gizmo, camera);
    // A pale rim keeps the handles apart from stripes and curvature colours.
    shapes.forEach(shape -> sketch.colour(Palette.PAPER, 0.55).stroke(shape.outline(), 4.5));
    for (GizmoShape shape : shapes) {
      Handle handle = shape.handle();
      int own = handle == Handle.FREE ? Palette.CAGE : Palette.axis(handle.axis());
      int colour = handle == hot ? Palette.HOT : own;
      if (shape.style() != GizmoShape.Style.LINE) {
        sketch
            .colour(colour, shape.style() == GizmoShape.Style.SOLID ? 1 : 0.3)
            .fill(shape.outline());
      }
      sketch
          .colour(colour, 1)
          .stroke(shape.outline(), shape.style() == GizmoShape.Style.LINE ? 2.5 : 1.2);
    }
  }

  private void triad() {
    double x = MARGIN + TRIAD_SIZE + PADDING;
    double y = camera.height() - x;
    Stream.of(Handle.X, Handle.Y, Handle.Z)
        .sorted(Comparator.comparingDouble(axis -> camera.toView(axis.unit(0)).z))
        .forEachOrdered(
            axis -> {
              Vector3d tip =
                  camera.toView(axis.unit(0)).mul(TRIAD_SIZE, -TRIAD_SIZE, 0).add(x, y, 0);
              Outline disc = Outline.circle(tip.x, tip.y, 9);
              sketch.colour(Palette.axis(axis.axis()), 1).stroke(Outline.of(x, y, tip.x, tip.y), 2);
              sketch.fill(disc).stroke(disc, 1);
              sketch.colour(Palette.PAPER, 1).text(axis.name(), tip.x - 3, tip.y);
            });
  }

  private void legend(Legend legend) {
    List<Legend.Entry> entries = legend.entries();
    double pitch = legend.continuous() ? 36 : 20;
    double indent = SWATCH + PADDING;
    double width = StrokeFont.width(legend.title());
    for (Legend.Entry entry : entries) {
      width = Math.max(width, indent + StrokeFont.width(entry.label()));
    }
    double left = camera.width() - MARGIN - PADDING - width;
    double first = MARGIN + PADDING + 30;
    panel(left - PADDING, width, 30 + (entries.size() - 1) * pitch + SWATCH / 2);
    sketch.text(legend.title(), left, MARGIN + PADDING + StrokeFont.HEIGHT / 2);
    for (int k = 0; k < entries.size(); k++) {
      double y = first + k * pitch;
      int rgb = entries.get(k).rgb();
      if (!legend.continuous()) {
        sketch.blend(Rectangle.around(left + SWATCH / 2, y, SWATCH / 2), rgb, rgb);
      } else if (k > 0) {
        sketch.blend(
            new Rectangle(left, y - pitch, left + SWATCH, y), entries.get(k - 1).rgb(), rgb);
      }
      sketch.text(entries.get(k).label(), left + indent, y);
    }
  }

  /** Paints a panel at the top for content of a size, and takes up the ink to write on it. */
  private void panel(double left, double width, double height) {
    var box =
        new Rectangle(left, MARGIN, left + width + 2 * PADDING, MARGIN + height + 2 * PADDING);
    sketch.colour(Palette.PAPER, 0.85).fill(box.outline());
    sketch.colour(Palette.INK, 0.15).stroke(box.outline(), 1).colour(Palette.INK, 1);
  }
}
