package org.capwright.io.polygon;

import java.util.Arrays;
import java.util.BitSet;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;

/** The triangles of a surface as STL wants them: those of closed parts face out of the material. */
final class Facets {
  private final double[] positions;
  private final int[] triangles;
  private final BitSet turned = new BitSet();

  Facets(Surface surface, double chordTolerance, Progress progress) {
    Tessellation mesh = surface.tessellateWithin(chordTolerance);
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
    double[] values = new double[12];
    for (int corner = 0; corner < 3; corner++) {
      int vertex = triangles[3 * facet + (turn ? 2 - corner : corner)];
      System.arraycopy(positions, 3 * vertex, values, 3 + 3 * corner, 3);
    }
    double[] normal = areaVector(facet);
    double length = Math.sqrt(Arrays.stream(normal).map(value -> value * value).sum());
    for (int axis = 0; length > 0 && axis < 3; axis++) {
      values[axis] = normal[axis] / (turn ? -length : length);
    }
    return values;
  }

  private double[] areaVector(int facet) {
    double[] sides = new double[6];
    for (int k = 0; k < sides.length; k++) {
      sides[k] =
          positions[3 * triangles[3 * facet + 1 + k / 3] + k % 3]
              - positions[3 * triangles[3 * facet] + k % 3];
    }
    return new double[] {
      sides[1] * sides[5] - sides[2] * sides[4],
      sides[2] * sides[3] - sides[0] * sides[5],
      sides[0] * sides[4] - sides[1] * sides[3]
    };
  }
}
