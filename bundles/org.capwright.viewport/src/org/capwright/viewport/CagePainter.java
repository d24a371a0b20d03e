package org.capwright.viewport;

import org.lwjgl.opengl.GL21;

/**
 * Draws the control cage. Its own faces hide it, not the surface: so the whole near side shows,
 * even where it dips under the surface, and what shows is what can be picked.
 */
final class CagePainter {
  private static final double DOT = 6;

  private CagePainter() {}

  static void paint(Pen pen, Scene scene, Cage cage) {
    Camera camera = scene.camera();
    Feedback feedback = scene.feedback();
    int[] nodes = cage.indices(Element.NODE, feedback.nodes);
    int[] edges = cage.indices(Element.EDGE, feedback.edges);
    int[] faces = cage.indices(Element.FACE, feedback.faces);
    pen.begin(camera, cage.vertices);
    pen.hideBehind(cage.faces);
    scene
        .cut()
        .ifPresent(
            cut -> {
              pen.begin(camera, cut.filling.vertices());
              pen.hideAlsoBehind(cut.filling.indices());
              pen.begin(camera, cage.vertices);
            });

    // A hidden selection would still move, so it shows faintly.
    GL21.glDepthFunc(GL21.GL_GREATER);
    pen.colour(Palette.SELECTED, 0.12).triangles(faces);
    pen.colour(Palette.SELECTED, 0.4).lines(edges, 2).dots(nodes, DOT);
    GL21.glDepthFunc(GL21.GL_LEQUAL);

    // A dense cage thins out, or it would blacken the surface.
    double spacing = cage.edgeLength / camera.unitsPerPoint(camera.distance());
    double dot = Math.min(DOT, spacing / 6);
    pen.colour(Palette.SELECTED, 0.42).triangles(faces);
    pen.colour(scene.tones().cage(), Math.min(0.8, spacing / 20)).lines(cage.edges, 1);
    cage.sharpEdges.forEach((colour, sharp) -> pen.colour(colour, 1).lines(sharp, 2));
    pen.colour(Palette.SELECTED, 1).lines(edges, 3);
    if (dot > 2) {
      pen.colour(scene.tones().cage(), 1).dots(cage.nodes, dot);
    }
    cage.sharpNodes.forEach((colour, sharp) -> pen.colour(colour, 1).dots(sharp, DOT + 2));
    for (int level = 0; level < feedback.followers.length; level++) {
      int[] followers = cage.indices(Element.NODE, feedback.followers[level]);
      pen.colour(Palette.following(level), 1).dots(followers, DOT + 0.5 * level);
    }
    pen.colour(Palette.INK, 1)
        .dots(nodes, DOT + 4)
        .colour(Palette.SELECTED, 1)
        .dots(nodes, DOT + 2);

    int[] hover = cage.indices(feedback.hoverKind, feedback.hover);
    switch (feedback.hoverKind) {
      case NODE -> pen.colour(Palette.HOVER, 0.8).dots(hover, DOT + 6);
      case EDGE -> pen.colour(Palette.HOVER, 0.8).lines(hover, 4);
      case FACE -> pen.colour(Palette.HOVER, 0.3).triangles(hover);
    }
    GL21.glDepthMask(true);
  }
}
