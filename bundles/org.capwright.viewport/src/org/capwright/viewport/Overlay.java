package org.capwright.viewport;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.colouring.Swatch;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Sketches what lies flat on the screen: marks, gizmo, rubber band, triad, view cube, legend and
 * caption.
 */
final class Overlay {
  private static final double MARGIN = 14;
  private static final double PADDING = 10;
  private static final double SWATCH = 14;
  private static final double SWATCH_PITCH = 20;
  private static final double TRIAD_SIZE = 32;

  private final Camera camera;
  private final Sketch sketch;
  private final Tones tones;

  private Overlay(Scene scene) {
    camera = scene.camera();
    tones = scene.tones();
    sketch = new Sketch(camera.pixelsPerPoint());
  }

  static Sketch background(Camera camera, Tones tones) {
    return new Sketch(camera.pixelsPerPoint())
        .blend(new Rectangle(0, 0, camera.width(), camera.height()), tones.sky(), tones.ground());
  }

  static Sketch foreground(Scene scene) {
    var overlay = new Overlay(scene);
    Feedback feedback = scene.feedback();
    overlay.marks(feedback.marks);
    feedback.curves.forEach(overlay::polyline);
    overlay.polyline(feedback.polyline);
    scene
        .sectionHandle()
        .flatMap(SectionHandle::arrow)
        .ifPresent(shaft -> overlay.arrow(shaft, feedback.isPlaneHot));
    if (feedback.gizmo != null) {
      overlay.gizmo(feedback.gizmo, feedback.hot);
    }
    overlay.corners(scene);
    if (scene.views().isActive()) {
      overlay.doings(feedback, scene.views().all().size() > 1);
    }
    return overlay.sketch;
  }

  private void corners(Scene scene) {
    if (scene.shows(Layer.GRID)) {
      String label = scene.term("Grid") + " " + new Grid(camera).label(scene.unit());
      sketch
          .colour(tones.ink(), 0.8)
          .text(label, camera.width() - MARGIN - StrokeFont.width(label), camera.height() - MARGIN);
    }
    if (scene.shows(Layer.TRIAD)) {
      triad();
    }
    if (scene.shows(Layer.CUBE)) {
      Feedback feedback = scene.feedback();
      new ViewCube(camera)
          .sketch(
              sketch,
              feedback.hotCube == camera ? feedback.hotDirection : new double[0],
              scene.views()::name);
    }
    if (scene.shows(Layer.LEGEND) && scene.views().isFirst() && !scene.legend().isEmpty()) {
      legend(scene.legend(), scene.shows(Layer.CUBE));
    }
  }

  /** These belong to the view in which the user works, which is framed if there are others. */
  private void doings(Feedback feedback, boolean isFramed) {
    if (feedback.rubberBand != null) {
      Outline band = feedback.rubberBand.outline();
      sketch.colour(Palette.HOVER, 0.12).fill(band).colour(Palette.HOVER, 1).stroke(band, 1);
    }
    if (!feedback.caption.isEmpty()) {
      panel(MARGIN, StrokeFont.width(feedback.caption), StrokeFont.HEIGHT);
      sketch.text(feedback.caption, MARGIN + PADDING, MARGIN + PADDING + StrokeFont.HEIGHT / 2);
    }
    if (isFramed) {
      sketch
          .colour(Palette.HOVER, 0.8)
          .stroke(new Rectangle(0, 0, camera.width(), camera.height()).outline(), 4);
    }
  }

  private void marks(double[] points) {
    for (Vector3dc at : inFront(points)) {
      sketch.colour(Palette.MARK, 1).stroke(Outline.circle(at.x(), at.y(), 8), 2);
      sketch.stroke(Outline.of(at.x() - 13, at.y(), at.x() + 13, at.y()), 1);
      sketch.stroke(Outline.of(at.x(), at.y() - 13, at.x(), at.y() + 13), 1);
    }
  }

  private void polyline(double[] points) {
    List<Vector3dc> shown = inFront(points);
    shown.forEach(at -> sketch.colour(Palette.SELECTED, 1).fill(Outline.circle(at.x(), at.y(), 4)));
    sketch.stroke(new Outline(shown), 2);
  }

  private List<Vector3dc> inFront(double[] points) {
    return IntStream.range(0, points.length / 3)
        .<Vector3dc>mapToObj(point -> camera.project(Ray.point(points, point)))
        .filter(at -> at.z() >= camera.near())
        .toList();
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

  private void legend(Legend legend, boolean hasCube) {
    double indent = SWATCH + PADDING;
    double width = StrokeFont.width(legend.title());
    for (Swatch entry :
        Stream.concat(legend.ticks().stream(), legend.swatches().stream()).toList()) {
      width = Math.max(width, indent + StrokeFont.width(entry.label()));
    }
    double top = MARGIN + PADDING + 30;
    double pitch = Math.max(14, Math.min(36, (camera.height() - 230) / 4));
    double ramp = pitch * Math.max(0, legend.ticks().size() - 1);
    double first = legend.ticks().isEmpty() ? top : top + ramp + SWATCH_PITCH + 4;
    double last =
        legend.swatches().isEmpty()
            ? top + ramp
            : first + SWATCH_PITCH * (legend.swatches().size() - 1);
    boolean meetsCube = hasCube && last + SWATCH / 2 + PADDING > camera.height() - ViewCube.REACH;
    double left = meetsCube ? MARGIN + PADDING : camera.width() - MARGIN - PADDING - width;
    panel(left - PADDING, width, last + SWATCH / 2 - MARGIN - PADDING);
    sketch.text(legend.title(), left, MARGIN + PADDING + StrokeFont.HEIGHT / 2);
    for (int k = 0; k < legend.bar().size(); k++) {
      double slice = ramp / legend.bar().size();
      int rgb = legend.bar().get(k);
      sketch.blend(
          new Rectangle(left, top + k * slice, left + SWATCH, top + (k + 1) * slice), rgb, rgb);
    }
    for (int k = 0; k < legend.ticks().size(); k++) {
      sketch.text(legend.ticks().get(k).label(), left + indent, top + k * pitch);
    }
    for (int k = 0; k < legend.swatches().size(); k++) {
      Swatch swatch = legend.swatches().get(k);
      double y = first + k * SWATCH_PITCH;
      sketch.blend(Rectangle.around(left + SWATCH / 2, y, SWATCH / 2), swatch.rgb(), swatch.rgb());
      sketch.text(swatch.label(), left + indent, y);
    }
  }

  private void arrow(Outline shaft, boolean isHot) {
    Vector3dc root = shaft.points().get(0);
    Vector3dc tip = shaft.points().get(1);
    sketch.colour(Palette.PAPER, 0.55).stroke(shaft, 5);
    sketch
        .colour(isHot ? Palette.HOT : Palette.CUT_LINE, 1)
        .stroke(shaft, 2.5)
        .fill(Outline.circle(root.x(), root.y(), 5));
    if (root.distance(tip) > 12) {
      Vector3d way = tip.sub(root, new Vector3d()).normalize();
      Outline head =
          Outline.of(
                  tip.x() + 4 * way.x,
                  tip.y() + 4 * way.y,
                  tip.x() - 9 * way.x - 5 * way.y,
                  tip.y() - 9 * way.y + 5 * way.x,
                  tip.x() - 9 * way.x + 5 * way.y,
                  tip.y() - 9 * way.y - 5 * way.x)
              .closed();
      sketch.fill(head).stroke(head, 1);
    }
  }

  /** Paints a panel at the top for content of a size, and takes up the ink to write on it. */
  private void panel(double left, double width, double height) {
    var box =
        new Rectangle(left, MARGIN, left + width + 2 * PADDING, MARGIN + height + 2 * PADDING);
    sketch.colour(tones.paper(), 0.85).fill(box.outline());
    sketch.colour(tones.ink(), 0.15).stroke(box.outline(), 1).colour(tones.ink(), 1);
  }
}
