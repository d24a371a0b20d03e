package org.capwright.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;

/** Rings of quads around a fan of triangles, whose pole is node 0. */
final class PolarNets {
  private PolarNets() {}

  /** Spreads the fan over a whole turn, or over half of one with the pole on the boundary. */
  static ControlMesh onDome(int triangles, boolean isHalf) {
    var dome = new Dome();
    int perTurn = isHalf ? 2 * triangles : triangles;
    IntBinaryOperator node =
        (ring, spoke) -> {
          double angle = 2 * Math.PI * spoke / perTurn;
          return dome.node(
              List.of(ring, ring == 0 ? 0 : spoke % perTurn),
              ring * Math.cos(angle),
              ring * Math.sin(angle));
        };
    for (int k = 0; k < triangles; k++) {
      dome.face(node.applyAsInt(0, 0), node.applyAsInt(1, k), node.applyAsInt(1, k + 1));
    }
    dome.quads(Specimens.LAYERS, triangles, (ring, spoke) -> node.applyAsInt(ring + 1, spoke));
    return dome.mesh();
  }

  static ControlMesh onSphere(int around, int rings) {
    int south = 1 + around * rings;
    double[] positions = new double[3 * south + 3];
    positions[2] = 1;
    positions[3 * south + 2] = -1;
    IntBinaryOperator node =
        (ring, spoke) -> ring == 0 ? 0 : Math.min(south, 1 + (ring - 1) * around + spoke % around);
    List<int[]> faces = new ArrayList<>();
    for (int ring = 0; ring <= rings; ring++) {
      double latitude = Math.PI * ring / (rings + 1);
      for (int k = 0; k < around; k++) {
        int at = node.applyAsInt(ring, k);
        positions[3 * at] = Math.sin(latitude) * Math.cos(2 * Math.PI * k / around);
        positions[3 * at + 1] = Math.sin(latitude) * Math.sin(2 * Math.PI * k / around);
        positions[3 * at + 2] = Math.cos(latitude);
        faces.add(
            IntStream.of(
                    at,
                    node.applyAsInt(ring + 1, k),
                    node.applyAsInt(ring + 1, k + 1),
                    node.applyAsInt(ring, k + 1))
                .distinct()
                .toArray());
      }
    }
    return ControlMesh.of(positions, faces);
  }
}
