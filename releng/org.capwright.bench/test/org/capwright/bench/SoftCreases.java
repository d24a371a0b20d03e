package org.capwright.bench;

import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/**
 * Measures how far OpenSubdiv's points lie from the surface of regular meshes with soft creases.
 */
public final class SoftCreases {
  private static final int MESHES = 200;

  private SoftCreases() {}

  /** Takes the path of the peer program. */
  public static void main(String[] arguments) throws IOException {
    Surfacer surfacer = Surfacer.fromClassPath();
    SurfaceOptions options = SurfaceOptions.DEFAULT.withSharpFrom(10);
    double worst = 0;
    int count = 0;
    for (int seed = 0; seed < MESHES; seed++) {
      ControlMesh mesh = random(seed);
      var locator = new SurfaceLocator(surfacer.build(mesh, options, Progress.NONE).surface());
      for (double[] point : OpenSubdiv.points(arguments[0], mesh)) {
        worst = Math.max(worst, locator.closest(point).orElseThrow().distance());
        count++;
      }
    }
    System.out.printf(
        Locale.ROOT, "%d points on %d meshes, at most %.2g away%n", count, MESHES, worst);
  }

  /** Returns a plane or a torus with creases that cross, turn, change and end, and soft corners. */
  static ControlMesh random(int seed) {
    var random = new Random(new Random(seed).nextLong());
    ControlMesh mesh = seed % 2 == 0 ? Primitives.plane(7, 6, 7, 6) : Primitives.torus(3, 1, 8, 6);
    Topology topology = mesh.topology();
    double[] edges = new double[topology.cornerCount()];
    double[] nodes = new double[topology.nodeCount()];
    int highest = 1 + random.nextInt(9);
    for (int crease = 0; crease < 7; crease++) {
      // OpenSubdiv holds a sharpness in single precision.
      double sharpness = (1 + random.nextInt(8 * highest)) / 8.0;
      int corner = random.nextInt(edges.length);
      nodes[topology.node(corner)] = crease == 0 ? sharpness : 0;
      while (crease > 2
          && topology.twin(topology.previous(corner)) != Topology.NONE
          && seed % 2 == 0) {
        corner = topology.previous(topology.turn(corner));
      }
      for (int left = crease > 2 ? 8 : crease * 2; left > 0 && corner != Topology.NONE; left--) {
        edges[corner] = sharpness;
        corner = topology.turnBack(topology.next(corner));
      }
    }
    double[] positions = mesh.positions();
    for (int at = 0; at < positions.length; at++) {
      positions[at] = Math.rint(100 * positions[at] + random.nextInt(-30, 31)) / 100;
    }
    return new ControlMesh(topology.withSharpness(at -> edges[at], at -> nodes[at]), positions);
  }
}
