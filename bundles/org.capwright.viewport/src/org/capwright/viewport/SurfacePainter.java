package org.capwright.viewport;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.ValueMap;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL21;

/** Draws the surface, its influence region, its outlines and its Bézier nets. */
final class SurfacePainter {
  /** The radius of the ring of light tubes, in diagonals of the model. */
  private static final double RING_RADIUS = 2;

  private static final double ALERT_SLACK = 1e-4;

  private final Map<Finish, Program> programs = new EnumMap<>(Finish.class);
  private final Program values = new Program("surface", "VALUES");
  private final Buffers buffers;
  private final Pen pen;

  SurfacePainter(Buffers buffers, Pen pen) throws OpenGlException {
    this.buffers = buffers;
    this.pen = pen;
    for (Finish finish : Finish.values()) {
      programs.put(finish, new Program("surface", finish.name()));
    }
  }

  void paint(Scene scene, ShownSurface shown) {
    SurfaceMesh mesh = shown.mesh();
    Colouring colouring = scene.drawn(shown);
    mesh.keepValues(colouring, Progress.NONE);
    Program program =
        colouring instanceof ValueMap
            ? values
            : Objects.requireNonNull(
                programs.get(colouring instanceof Finish finish ? finish : Finish.SHADED));
    program.use();
    program.aim(scene.camera(), mesh.vertices.origin);
    setLook(program, scene, shown, colouring);
    if (colouring instanceof ValueMap map) {
      setRamp(map);
    }
    buffers.bind(mesh.vertices);
    Tessellation tessellation = mesh.tessellation;
    GL21.glDisable(GL21.GL_BLEND);
    program.setColour("tint", Palette.INFLUENCE, 0);
    int plain = scene.tones().surface();
    for (Looks.Run run : shown.looks().runs) {
      program.setColour("baseColour", run.rgb() == Palette.SURFACE ? plain : run.rgb());
      buffers.draw(
          GL21.GL_TRIANGLES,
          tessellation.triangles(),
          3 * tessellation.firstTriangle(run.from()),
          3 * tessellation.firstTriangle(run.to()));
    }
    program.setColour("baseColour", plain);
    // The tint is faint where colours carry a meaning.
    program.setColour("tint", Palette.INFLUENCE, colouring instanceof ValueMap ? 0.15 : 0.4);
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
    paintLines(scene, shown, colouring);
    GL21.glDepthMask(true);
  }

  private void paintLines(Scene scene, ShownSurface shown, Colouring colouring) {
    pen.begin(scene.camera(), shown.mesh().vertices);
    if (colouring == Finish.LAYOUT || scene.showsPreview()) {
      pen.colour(Palette.INK, 0.6).lines(shown.lines().outlines(), 1);
    }
    if (colouring instanceof SeamMap map) {
      List<int[]> lines = shown.seamLines(map);
      for (int kind = 0; kind < lines.size(); kind++) {
        // The first kind is the commonest, and would drown the others.
        pen.colour(map.kinds().get(kind).rgb(), 1).lines(lines.get(kind), kind == 0 ? 1.4 : 2.6);
      }
    } else if (scene.shows(Layer.EDGES)) {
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

  private static void setLook(
      Program program, Scene scene, ShownSurface shown, Colouring colouring) {
    Light light = scene.light();
    // A mirrored ray turns twice as fast as the normal, so zebra needs half the tubes.
    double tubes =
        colouring == Finish.HIGHLIGHT
            ? 2 * shown.tubes(light)
            : colouring == Finish.ZEBRA ? shown.tubes(light) : 0;
    program.set("light", Math.cos(light.angle()), Math.sin(light.angle()), light.roll(), tubes);
    Box box = shown.box;
    var middle = new Vector3d(box.centre(0), box.centre(1), box.centre(2));
    Vector3d centre = scene.camera().view(middle).getTranslation(new Vector3d());
    program.set("ring", centre.x, centre.y, centre.z, RING_RADIUS * box.diagonal());
    program.set("setback", scene.camera().setback());
    program.set("pixelsPerPoint", scene.camera().pixelsPerPoint());
    Camera camera = scene.camera();
    Vector3d up = camera.toView(camera.isYUp() ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, 1));
    Vector3d east =
        camera.toView(new Vector3d(1, 0, 0)).rotateAxis(light.angle(), up.x, up.y, up.z);
    program.set("up", up.x, up.y, up.z, 0);
    program.set("east", east.x, east.y, east.z, 0);
  }

  private void setRamp(ValueMap map) {
    for (int stop = 0; stop < map.colours().size(); stop++) {
      values.setColour("ramp[" + stop + "]", map.colours().get(stop));
    }
    values.set("range", map.range().low(), map.range().high(), map.colours().size() - 1, 0);
    // A value that just meets a limit is no fault, but an end of the scale, or 0, is no limit.
    double low = map.alert().map(Range::low).orElse(0.0);
    double high = map.alert().map(Range::high).orElse(0.0);
    double slack = ALERT_SLACK * (high - low);
    values.set(
        "marks",
        low == 0 ? -slack : low + slack,
        high == map.range().high() ? high + slack : high - slack,
        map.line().orElse(0),
        map.line().isPresent() ? 1 : 0);
    values.setColour("alertColour", Palette.ALERT);
    values.setColour("noValueColour", Palette.NO_VALUE);
  }
}
