package org.capwright.viewport;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.capwright.kernel.Box;
import org.capwright.kernel.Tessellation;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL21;

/** Draws the surface, its influence region, its outlines and its Bézier nets. */
final class SurfacePainter {
  /** The radius of the ring of light tubes, in diagonals of the model. */
  private static final double RING_RADIUS = 2;

  private final Map<Shading, Program> programs = new EnumMap<>(Shading.class);
  private final Buffers buffers;
  private final Pen pen;

  SurfacePainter(Buffers buffers, Pen pen) throws OpenGlException {
    this.buffers = buffers;
    this.pen = pen;
    for (Shading shading : Shading.values()) {
      programs.put(shading, new Program("surface", shading.name()));
    }
  }

  void paint(Scene scene, ShownSurface shown) {
    SurfaceMesh mesh = shown.mesh();
    mesh.keepCurvature(scene.shading().showsCurvature());
    Shading shading = mesh.deviation() == null ? scene.shading() : Shading.MEAN;
    Program program = Objects.requireNonNull(programs.get(shading));
    program.use();
    program.aim(scene.camera(), mesh.vertices.origin);
    setLook(program, scene, shown);
    buffers.bind(mesh.vertices);
    Tessellation tessellation = mesh.tessellation;
    GL21.glDisable(GL21.GL_BLEND);
    program.setColour("tint", Palette.INFLUENCE, 0);
    for (Looks.Run run : shown.looks().runs) {
      program.setColour("baseColour", run.rgb());
      buffers.draw(
          GL21.GL_TRIANGLES,
          tessellation.triangles(),
          3 * tessellation.firstTriangle(run.from()),
          3 * tessellation.firstTriangle(run.to()));
    }
    program.setColour("baseColour", Palette.SURFACE);
    // The tint is faint where colours carry a meaning.
    program.setColour("tint", Palette.INFLUENCE, scene.shading().showsCurvature() ? 0.15 : 0.4);
    BitSet influence = scene.feedback().influence.get(0, mesh.surface.patchCount());
    for (int patch = influence.nextSetBit(0); patch >= 0; ) {
      int end = influence.nextClearBit(patch);
      int from = 3 * tessellation.firstTriangle(patch);
      buffers.draw(
          GL21.GL_TRIANGLES, tessellation.triangles(), from, 3 * tessellation.firstTriangle(end));
      patch = influence.nextSetBit(end);
    }
    GL21.glEnable(GL21.GL_BLEND);
    GL21.glDepthMask(false);
    paintLines(scene, shown);
    GL21.glDepthMask(true);
  }

  void delete() {
    programs.values().forEach(Program::delete);
  }

  private void paintLines(Scene scene, ShownSurface shown) {
    pen.begin(scene.camera(), shown.mesh().vertices);
    if (scene.shading() == Shading.LAYOUT || shown.mesh().deviation() != null) {
      pen.colour(Palette.INK, 0.6).lines(shown.lines().outlines(), 1);
    }
    if (scene.shows(Layer.EDGES)) {
      pen.colour(Palette.INK, 1).lines(shown.lines().edges(), 1.4);
    }
    BezierNets nets = scene.shows(Layer.NETS) ? shown.nets() : null;
    if (nets != null) {
      pen.begin(scene.camera(), nets.vertices);
      // A net hides behind its own cells, not the surface, under which it dips where that is
      // hollow.
      pen.hideBehind(nets.cells);
      pen.colour(Palette.NET, 0.7).lines(nets.lines, 1).colour(Palette.NET, 1).dots(nets.dots, 3);
    }
  }

  private static void setLook(Program program, Scene scene, ShownSurface shown) {
    Light light = scene.light();
    // A mirrored ray turns twice as fast as the normal, so zebra needs half the tubes.
    double tubes =
        switch (scene.shading()) {
          case HIGHLIGHT -> 2 * shown.tubes(light);
          case ZEBRA -> shown.tubes(light);
          default -> 0;
        };
    program.set("light", Math.cos(light.angle()), Math.sin(light.angle()), light.roll(), tubes);
    Box box = shown.box;
    var middle = new Vector3d(box.centre(0), box.centre(1), box.centre(2));
    Vector3d centre = scene.camera().view(middle).getTranslation(new Vector3d());
    program.set("ring", centre.x, centre.y, centre.z, RING_RADIUS * box.diagonal());
    program.set("setback", scene.camera().setback());
    program.set("pixelsPerPoint", scene.camera().pixelsPerPoint());
    if (shown.mesh().deviation() != null) {
      program.set("curvatureLimit", 1);
    } else if (scene.shading().showsCurvature()) {
      CurvatureScale scale = shown.scale();
      program.set(
          "curvatureLimit", scene.shading() == Shading.GAUSS ? scale.gauss() : scale.mean());
    }
    for (int stop = 0; stop < 5; stop++) {
      program.setColour("ramp[" + stop + "]", Palette.ramp(stop));
    }
  }
}
