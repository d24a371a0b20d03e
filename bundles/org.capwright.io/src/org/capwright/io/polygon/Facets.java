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
    int first = turned.get(facet) ? 2 : 0;
    double[] a = corner(facet, first);
    double[] b = corner(facet, 1);
    double[] c = corner(facet, 2 - first);
    double[] n = Vectors.unit(Vectors.cross(Vectors.minus(b, a), Vectors.minus(c, a)));
    return new double[] {n[0], n[1], n[2], a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]};
  }

  private double[] corner(int facet, int corner) {
    int vertex = triangles[3 * facet + corner];
    return Arrays.copyOfRange(positions, 3 * vertex, 3 * vertex + 3);
  }
}
