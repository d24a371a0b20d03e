package org.capwright.io.polygon;

import java.util.Arrays;
import java.util.BitSet;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Vectors;

/** The triangles of a surface as STL wants them: those of closed parts face out of the material. */
final class Facets {
  private final double[] positions;
  private final int[] triangles;
  private final BitSet turned = new BitSet();

  Facets(Surface surface, Tessellation mesh, Progress progress) {
    positions = mesh.positions();
    triangles = mesh.triangles();
    Bodies bodies = Bodies.of(surface, progress);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      boolean turns = bodies.facesMaterial(bodies.partOf(patch));
      turned.set(mesh.firstTriangle(patch), mesh.firstTriangle(patch + 1), turns);
    }
  }

  int count() {
    return triangles.length / 3;
  }

  /** Returns x, y and z of the unit normal, then of each corner, counter-clockwise. */
  double[] normalAndCorners(int facet) {
    boolean turn = turned.get(facet);
    double[][] corners = {corner(facet, 0), corner(facet, 1), corner(facet, 2)};
    double[] values = new double[12];
    for (int k = 0; k < 3; k++) {
      System.arraycopy(corners[turn ? 2 - k : k], 0, values, 3 + 3 * k, 3);
    }
    double[] normal =
        Vectors.cross(Vectors.minus(corners[1], corners[0]), Vectors.minus(corners[2], corners[0]));
    double length = Math.sqrt(Arrays.stream(normal).map(value -> value * value).sum());
    for (int axis = 0; length > 0 && axis < 3; axis++) {
      values[axis] = normal[axis] / (turn ? -length : length);
    }
    return values;
  }

  private double[] corner(int facet, int corner) {
    int vertex = triangles[3 * facet + corner];
    return Arrays.copyOfRange(positions, 3 * vertex, 3 * vertex + 3);
  }
}
