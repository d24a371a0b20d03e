package org.capwright.viewport;

import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.joml.Vector3d;

/** Small scenes, 320 by 240 points, with nothing but the model in them. */
final class Scenes {
  static final int WIDTH = 320;
  static final int HEIGHT = 240;
  static final int[] NONE = {};
  private static final Surfacer SURFACER = Surfacer.fromClassPath();

  private Scenes() {}

  static MeshSurface surfaceOf(ControlMesh mesh) {
    return SURFACER.build(mesh, SurfaceOptions.DEFAULT, Progress.NONE);
  }

  static ControlMesh torus() {
    return Primitives.torus(3, 1.2, 12, 8);
  }

  /** A cube from −1 to 1, with 2 by 2 faces on each side. */
  static ControlMesh cube() {
    return Primitives.box(2, 2, 2, 2, 2, 2);
  }

  /** Nodes on z = a x² + b y²; away from the border their spline is that, lifted a little. */
  static ControlMesh quadric(double a, double b) {
    ControlMesh plane = Primitives.plane(2, 2, 8, 8);
    double[] at = plane.positions();
    for (int k = 0; k < at.length; k += 3) {
      at[k + 2] = a * at[k] * at[k] + b * at[k + 1] * at[k + 1];
    }
    return plane.withPositions(at);
  }

  static Scene of(PatchSurface surface, ControlMesh cage, double scaling) {
    var scene = new Scene();
    scene.setSurface(surface);
    scene.setCage(cage);
    scene.show(Layer.TRIAD, false);
    scene.show(Layer.LEGEND, false);
    scene.camera().resize((int) (WIDTH * scaling), (int) (HEIGHT * scaling), scaling);
    scene.fit();
    return scene;
  }

  static Scene ofSurface(ControlMesh mesh, Colouring shading) {
    Scene scene = of(surfaceOf(mesh).surface(), null, 1);
    scene.setColouring(shading);
    return scene;
  }

  /** Mean or Gauss curvature, from −2 to 2. */
  static ValueMap curvature(boolean isMean) {
    return ValueMap.local(
        "Curvature",
        "",
        new Range(-2, 2),
        isMean ? SurfacePoint::meanCurvature : SurfacePoint::gaussCurvature);
  }

  static void lookFlat(Scene scene, StandardView view) {
    scene.camera().setPerspective(false);
    scene.camera().look(view);
    scene.fit();
  }

  static int nodeAt(ControlMesh mesh, double... position) {
    return IntStream.range(0, mesh.topology().nodeCount())
        .filter(node -> new Vector3d(mesh.position(node)).distance(new Vector3d(position)) < 1e-9)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the largest difference between two colours' channels. */
  static int difference(int rgb, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((rgb >> shift & 255) - (other >> shift & 255)))
        .max()
        .orElseThrow();
  }

  static int pixelsDiffering(Picture first, Picture second, int threshold) {
    int count = 0;
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        count += difference(first.rgb(x, y), second.rgb(x, y)) > threshold ? 1 : 0;
      }
    }
    return count;
  }
}
