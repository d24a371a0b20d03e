package org.capwright.viewport;

import org.lwjgl.opengl.GL21;

/** Draws the cut of a section plane, the plane's frame, and the curvature combs. */
final class SectionPainter {
  private final Pen pen;
  private final CombPainter sectionComb;
  private final CombPainter edgeComb;

  SectionPainter(Pen pen) {
    this.pen = pen;
    sectionComb = new CombPainter(pen);
    edgeComb = new CombPainter(pen);
  }

  void paintCut(Scene scene, ShownSurface shown) {
    Camera camera = scene.camera();
    scene
        .section()
        .ifPresent(
            plane -> {
              Cut made = shown.cut(plane);
              pen.begin(camera, made.filling.vertices());
              pen.colour(Palette.CUT, 1).triangles(made.filling.indices());
              made.lines.drawLines(pen, camera, Palette.CUT_LINE, 1, 2);
              if (scene.shows(Layer.PLANE)) {
                Figure.of(new SectionHandle(plane, camera).sides())
                    .drawLines(pen, camera, Palette.CUT_LINE, 0.7, 1.2);
              }
            });
  }

  /** Combs lie over everything, since those of a hollow curve point into the material. */
  void paintCombs(Scene scene, ShownSurface shown) {
    GL21.glDisable(GL21.GL_DEPTH_TEST);
    scene
        .section()
        .ifPresent(
            plane -> {
              Section section = shown.cut(plane).section;
              sectionComb.paint(
                  scene, shown, plane, () -> section.curves, (arc, point) -> section.bend(point));
            });
    Cage cage = scene.cage();
    int[] edges = scene.feedback().combed;
    if (cage != null && edges.length > 0) {
      shown
          .mesh()
          .surface
          .patches()
          .ifPresent(
              patches ->
                  edgeComb.paint(
                      scene,
                      shown,
                      edges,
                      () -> new EdgeCurves(patches, cage).along(edges),
                      EdgeCurves::bend));
    }
  }
}
