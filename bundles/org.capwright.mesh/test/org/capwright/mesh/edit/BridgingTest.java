package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.Meshes.assertRefused;
import static org.capwright.mesh.edit.Meshes.borderEdges;
import static org.capwright.mesh.edit.Meshes.cube;
import static org.capwright.mesh.edit.Meshes.edge;
import static org.capwright.mesh.edit.Meshes.euler;
import static org.capwright.mesh.edit.Meshes.grid;
import static org.capwright.mesh.edit.Meshes.loop;
import static org.capwright.mesh.edit.Meshes.node;
import static org.capwright.mesh.edit.Meshes.oddFaces;
import static org.capwright.mesh.edit.Meshes.shifted;
import static org.capwright.mesh.edit.Meshes.union;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgingTest {
  @ParameterizedTest
  @CsvSource({"8, 8", "8, 9", "12, 8", "6, 12", "4, 9", "3, 31"})
  void joinsTubesWithAT1ForEachExtraEdge(int below, int above) {
    ControlMesh tubes = tubes(below, above);
    MeshEdit edit = MeshOperations.bridge().apply(tubes, facingEdges(tubes));
    ControlMesh joined = edit.mesh();
    assertEquals(Collections.nCopies(Math.abs(above - below), "T1"), oddFaces(joined));
    assertEquals(below + above, borderEdges(joined));
    assertEquals(0, Crowding.unsoundFaces(joined.topology()));
    for (int face : edit.selection().faces()) {
      double[] centre = Points.mean(joined, joined.topology().faceNodes(face));
      double[] outwards = Vectors.unit(new double[] {centre[0], centre[1], 0});
      // So far may the side of the coarser tube itself turn from the radius.
      double least = Math.cos(Math.PI / Math.min(below, above));
      assertTrue(Vectors.dot(outwards, Points.normal(joined, face)) > least, "twisted");
    }
  }

  @Test
  void joinsOpenRuns() {
    ControlMesh apart = union(grid(2), shifted(Primitives.plane(2, 2, 2, 3), 4, 1, 0));
    MeshSelection runs = edge(apart, 2, 0, 2, 1).with(edge(apart, 2, 1, 2, 2));
    for (int k = 0; k < 3; k++) {
      runs = runs.with(edge(apart, 3, k * 2 / 3.0, 3, (k + 1) * 2 / 3.0));
    }
    ControlMesh joined = MeshOperations.bridge().apply(apart, runs).mesh();
    assertEquals(List.of("T1"), oddFaces(joined));
    assertEquals(1, euler(joined));
    assertArrayEquals(new double[] {0, 0, 1}, Points.normal(joined, 11), 1e-15);
  }

  @Test
  void needsTwoBorders() {
    MeshOperation bridge = MeshOperations.bridge();
    assertRefused("two borders", () -> bridge.apply(grid(2), MeshSelection.ofEdges(0)));
    assertRefused("not on a border", () -> bridge.apply(cube(), MeshSelection.ofEdges(0, 9)));
    ControlMesh tubes = tubes(4, 4);
    MeshSelection edges = facingEdges(tubes);
    assertRefused("only part", () -> bridge.apply(tubes, loop(tubes, edges).with(edges)));
  }

  private static ControlMesh tubes(int below, int above) {
    return union(
        Primitives.cylinder(1, 2, below, 2), shifted(Primitives.cylinder(1, 2, above, 2), 0, 0, 6));
  }

  private static MeshSelection facingEdges(ControlMesh tubes) {
    Topology mesh = tubes.topology();
    return MeshSelection.ofEdges(
        mesh.nodeCorner(node(tubes, 1, 0, 1)), mesh.nodeCorner(node(tubes, 1, 0, 5)));
  }
}
