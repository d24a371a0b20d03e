package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.Meshes.assertRefused;
import static org.capwright.mesh.edit.Meshes.cube;
import static org.capwright.mesh.edit.Meshes.edge;
import static org.capwright.mesh.edit.Meshes.grid;
import static org.capwright.mesh.edit.Meshes.loop;
import static org.capwright.mesh.edit.Meshes.node;
import static org.capwright.mesh.edit.Meshes.shifted;
import static org.capwright.mesh.edit.Meshes.union;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.List;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.LooseFaces;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.junit.jupiter.api.Test;

/** How edits carry soft creases and holes. */
class SharpnessTest {
  private final ControlMesh grid = grid(4);

  @Test
  void theScaleRunsFromZeroToTen() {
    assertEquals(
        grid, soft(soft(grid, 2, MeshSelection.ofEdges(1)), -0.0, MeshSelection.ofEdges(1)));
    assertEquals(List.of(Sharpness.FULL), values(soft(grid, 10, MeshSelection.ofEdges(1))));
    assertThrows(InputException.class, () -> MeshOperations.setSharpness(-1));
    assertThrows(
        InputException.class, () -> grid.topology().withSharpness(at -> Double.NaN, at -> 0));
  }

  @Test
  void sharpMarksLeaveSoftValuesElsewhere() {
    Topology mesh =
        soft(grid, 2, edge(grid, 1, 1, 2, 1).with(MeshSelection.ofNodes(3, 4))).topology();
    Topology marked = mesh.withSharp(mesh.sharpEdges(), BitSet.valueOf(new long[] {1 << 3}));
    assertEquals(List.of(2.0), values(grid.withTopology(marked)));
    assertEquals(Sharpness.FULL, marked.nodeSharpness(3));
    assertEquals(2, marked.nodeSharpness(4));
  }

  @Test
  void bothHalvesOfASplitEdgeKeepTheValue() {
    ControlMesh creased = soft(grid, 2.5, edge(grid, 1, 1, 2, 1));
    ControlMesh cut = MeshOperations.insertLoop(0.5).apply(creased, edge(grid, 1, 1, 2, 1)).mesh();
    assertEquals(List.of(2.5, 2.5), values(cut));
  }

  @Test
  void whatIsMergedTakesTheHigherValue() {
    ControlMesh uneven = soft(soft(grid, 1, edge(grid, 1, 1, 2, 1)), 3, edge(grid, 2, 1, 3, 1));
    MeshSelection across = loop(grid, edge(grid, 2, 1, 2, 2));
    assertEquals(List.of(3.0), values(MeshOperations.removeLoop().apply(uneven, across).mesh()));

    ControlMesh left = soft(grid, 1, edge(grid, 4, 1, 4, 2));
    ControlMesh right = shifted(soft(grid, 2, edge(grid, 0, 1, 0, 2)), 4, 0, 0);
    assertEquals(List.of(2.0), values(LooseFaces.weld(joined(left, right), 0).mesh()));
  }

  @Test
  void aStepLowersTheValuesOfItsOwnPartOnly() {
    ControlMesh two = union(cube(), shifted(cube(), 5, 0, 0));
    ControlMesh marked =
        soft(soft(two, 2.5, MeshSelection.ofEdges(0, 24)), 0.5, MeshSelection.ofEdges(2));
    assertEquals(
        List.of(1.5, 1.5, 2.5),
        values(MeshOperations.refineParts().apply(marked, MeshSelection.ofFaces(0)).mesh()));
  }

  @Test
  void theOtherHalfGetsValuesAndHoles() {
    ControlMesh half =
        hole(
            soft(grid, 1.5, edge(grid, 1, 1, 2, 1).with(MeshSelection.ofNodes(node(grid, 3, 3)))),
            5);
    ControlMesh whole = Mirror.X.symmetrize(half).mesh();
    assertEquals(List.of(1.5, 1.5), values(whole));
    assertEquals(1.5, whole.topology().nodeSharpness(node(whole, -3, 3)));
    assertEquals(2, whole.topology().holes().cardinality());
    ControlMesh lopsided = soft(whole, 1.6, edge(whole, 1, 1, 2, 1));
    assertRefused("not symmetric", () -> Symmetry.of(lopsided, Mirror.X));
  }

  @Test
  void piecesOfAHoleAreHolesAndAMergedFaceOnlyIfAllWere() {
    ControlMesh cut =
        MeshOperations.subdivide().apply(hole(grid, 5), MeshSelection.ofFaces(5)).mesh();
    assertEquals(4, cut.topology().holes().cardinality());
    for (int face : new int[] {5, 6}) {
      ControlMesh merged =
          MeshOperations.dissolve().apply(hole(grid, face), MeshSelection.ofFaces(5, 6)).mesh();
      assertEquals(0, merged.topology().holes().cardinality());
    }
    assertRefused("no face", () -> hole(grid(1), 0));
  }

  private static ControlMesh joined(ControlMesh first, ControlMesh second) {
    ControlMesh both = union(first, second);
    int count = first.topology().cornerCount();
    return both.withTopology(
        both.topology()
            .withSharpness(
                at -> (at < count ? first : second).topology().edgeSharpness(at % count), at -> 0));
  }

  private static ControlMesh soft(ControlMesh mesh, double sharpness, MeshSelection selection) {
    return MeshOperations.setSharpness(sharpness).apply(mesh, selection).mesh();
  }

  private static ControlMesh hole(ControlMesh mesh, int face) {
    return MeshOperations.markHole(true).apply(mesh, MeshSelection.ofFaces(face)).mesh();
  }

  private static List<Double> values(ControlMesh mesh) {
    return Edge.sharpIn(mesh.topology()).values().stream().sorted().toList();
  }
}
