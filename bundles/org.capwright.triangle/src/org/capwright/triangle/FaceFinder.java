package org.capwright.triangle;

import java.util.Random;
import org.capwright.kernel.Location;
import org.capwright.mesh.Topology;

/** Finds the face under a point of a convex disk, by walking there from the last one found. */
final class FaceFinder {
  private final KnotMesh mesh;

  /** A walk that tries the sides in a fixed order can go round in circles. */
  private final Random order = new Random(0);

  private int face;

  FaceFinder(KnotMesh mesh) {
    this(mesh, 0);
  }

  /** Starts at a face, and so keeps to that part of the mesh. */
  FaceFinder(KnotMesh mesh, int face) {
    this.mesh = mesh;
    this.face = face;
  }

  /** Returns the face and the parameters in it; for a point outside, those of one on the border. */
  Location find(double s, double t) {
    Topology triangles = mesh.triangles();
    double[] shares = new double[3];
    for (int tried = 0, side = 0; tried < 3; side = (side + 1) % 3) {
      int corner = 3 * face + side;
      double share = mesh.leftOf(corner, s, t);
      shares[(side + 2) % 3] = Math.max(0, share);
      tried++;
      if (share < 0 && triangles.twin(corner) != Topology.NONE) {
        face = triangles.face(triangles.twin(corner));
        side = order.nextInt(3);
        tried = 0;
      }
    }
    double sum = shares[0] + shares[1] + shares[2];
    return new Location(face, shares[1] / sum, shares[2] / sum, 0);
  }
}
