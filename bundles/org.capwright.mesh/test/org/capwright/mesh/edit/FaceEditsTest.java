package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.Meshes.assertRefused;
import static org.capwright.mesh.edit.Meshes.borderEdges;
import static org.capwright.mesh.edit.Meshes.cube;
import static org.capwright.mesh.edit.Meshes.edge;
import static org.capwright.mesh.edit.Meshes.euler;
import static org.capwright.mesh.edit.Meshes.face;
import static org.capwright.mesh.edit.Meshes.grid;
import static org.capwright.mesh.edit.Meshes.loop;
import static org.capwright.mesh.edit.Meshes.node;
import static org.capwright.mesh.edit.Meshes.oddFaces;
import static org.capwright.mesh.edit.Meshes.shape;
import static org.capwright.mesh.edit.Meshes.sharpLength;
import static org.capwright.mesh.edit.Meshes.sharpened;
import static org.capwright.mesh.edit.Meshes.shifted;
import static org.capwright.mesh.edit.Meshes.union;
import static org.capwright.mesh.edit.Meshes.volume;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.junit.jupiter.api.Test;

class FaceEditsTest {
  private final ControlMesh grid = grid(4);

  @Test
  void extrusionAddsAPrism() {
    MeshEdit edit = MeshOperations.extrude(3).apply(cube(), face(cube(), 0, 0, 1));
    assertEquals(8 + 4 * 3, volume(edit.mesh()), 1e-12);
    assertEquals(2, euler(edit.mesh()));
    assertEquals(face(edit.mesh(), 0, 0, 4), edit.selection());
    assertEquals(Topology.NONE, edit.sourceFace(9));
  }

  @Test
  void extrusionLiftsInnerCreasesAndLeavesTheOutlinesBelow() {
    MeshSelection block = MeshSelection.ofFaces(5, 6, 9, 10);
    ControlMesh marked = sharpened(grid, block.with(edge(grid, 1, 2, 2, 2)));
    MeshEdit edit = MeshOperations.extrude(1).apply(marked, block);
    ControlMesh lifted = edit.mesh();
    Topology mesh = lifted.topology();
    assertEquals(9, sharpLength(lifted));
    assertTrue(mesh.isSharpEdge(mesh.findEdge(node(lifted, 1, 2, 1), node(lifted, 2, 2, 1))));
    assertTrue(mesh.isSharpEdge(edge(lifted, 1, 1, 2, 1).edges()[0]));
    assertEquals(node(lifted, 2, 2, 1), edit.newNode(node(grid, 2, 2)));
  }

  @Test
  void facesThatTouchAtANodeAreExtrudedApart() {
    ControlMesh towers = MeshOperations.extrude(1).apply(grid, MeshSelection.ofFaces(5, 10)).mesh();
    assertEquals(25 + 8, towers.topology().nodeCount());
    assertEquals(1, euler(towers));
  }

  @Test
  void borderExtrusionContinuesTheFaces() {
    MeshSelection edges = edge(grid, 1, 0, 2, 0).with(edge(grid, 2, 0, 3, 0));
    MeshEdit edit = MeshOperations.extrude(2).apply(grid, edges);
    assertEquals(3, edit.mesh().topology().valence(node(edit.mesh(), 2, -2)));
    assertArrayEquals(new double[] {0, 0, 1}, Points.normal(edit.mesh(), 17), 0);
    assertEquals(2, edit.selection().edges().length);
  }

  @Test
  void extrusionRefusesWhatHasNoOutline() {
    MeshOperation extrude = MeshOperations.extrude(1);
    assertRefused("closed", () -> extrude.apply(cube(), MeshSelection.ofFaces(0, 1, 2, 3, 4, 5)));
    assertRefused("not on a border", () -> extrude.apply(cube(), MeshSelection.ofEdges(0)));
    assertRefused(
        "finite", () -> MeshOperations.extrude(Double.NaN).apply(grid, MeshSelection.ofFaces(0)));
  }

  @Test
  void splittingOppositeEdgesCutsTheFaceBetween() {
    MeshSelection edges = edge(grid, 1, 1, 2, 1).with(edge(grid, 1, 2, 2, 2));
    MeshEdit edit = MeshOperations.split().apply(grid, edges);
    assertEquals(List.of("T1", "T1"), oddFaces(edit.mesh()));
    assertEquals(5, edit.sourceFace(16));
  }

  @Test
  void dissolvingUndoesSplitting() {
    MeshSelection diagonal = MeshSelection.ofNodes(node(grid, 1, 1), node(grid, 2, 2));
    MeshEdit split = MeshOperations.split().apply(grid, diagonal);
    assertEquals(List.of("3", "3"), oddFaces(split.mesh()));
    assertEquals(
        shape(grid),
        shape(MeshOperations.dissolve().apply(split.mesh(), split.selection()).mesh()));
    MeshEdit halved = MeshOperations.split().apply(grid, edge(grid, 1, 1, 2, 1));
    assertEquals(grid, MeshOperations.dissolve().apply(halved.mesh(), halved.selection()).mesh());
  }

  @Test
  void dissolvingADiagonalKeepsTheCornerOfTheMesh() {
    MeshEdit split = MeshOperations.split().apply(grid, MeshSelection.ofNodes(0, 6));
    MeshEdit joined = MeshOperations.dissolve().apply(split.mesh(), split.selection());
    assertEquals(shape(grid), shape(joined.mesh()));
  }

  @Test
  void splittingNeedsTwoNodesAcrossAFace() {
    MeshOperation split = MeshOperations.split();
    assertRefused(
        "already joins nodes 1 and 2", () -> split.apply(grid, MeshSelection.ofNodes(0, 1)));
    assertRefused("share no face", () -> split.apply(grid, MeshSelection.ofNodes(0, 24)));
  }

  @Test
  void dissolvingANodeJoinsItsFaces() {
    MeshEdit edit = MeshOperations.dissolve().apply(grid, MeshSelection.ofNodes(node(grid, 2, 2)));
    assertEquals(List.of("8"), oddFaces(edit.mesh()));
    assertEquals(
        shape(edit.mesh()),
        shape(MeshOperations.dissolve().apply(grid, MeshSelection.ofFaces(5, 6, 9, 10)).mesh()));
  }

  @Test
  void dissolvingRefusesRingsAndBorders() {
    MeshOperation dissolve = MeshOperations.dissolve();
    MeshSelection ring = MeshSelection.ofFaces(0, 1, 2, 4, 6, 8, 9, 10);
    assertRefused("simple outline", () -> dissolve.apply(grid, ring));
    assertRefused("on a border", () -> dissolve.apply(grid, MeshSelection.ofEdges(0)));
    assertRefused("share an edge", () -> dissolve.apply(grid, MeshSelection.ofFaces(0, 5)));
  }

  @Test
  void closedPartIsNotFlattenedIntoTwoFaces() {
    ControlMesh pyramid = MeshOperations.weld().apply(cube(), face(cube(), 0, 0, 1)).mesh();
    MeshSelection tip = MeshSelection.ofNodes(node(pyramid, 0, 0, 1));
    assertRefused("back to back", () -> MeshOperations.dissolve().apply(pyramid, tip));
  }

  @Test
  void deletingRenumbersOnlyWhatFillsTheGap() {
    MeshEdit edit = MeshOperations.delete().apply(grid, MeshSelection.ofFaces(0));
    assertEquals(Topology.NONE, edit.newNode(0));
    assertEquals(Topology.NONE, edit.newFace(0));
    assertEquals(0, edit.newNode(24));
    assertEquals(0, edit.newFace(15));
    IntStream.range(1, 24).forEach(node -> assertEquals(node, edit.newNode(node)));
    assertEquals(2, new MeshDifference(grid, edit.mesh()).size());
  }

  @Test
  void deletingPartsFacesThatWouldTouchAtANode() {
    ControlMesh marked = sharpened(grid, loop(grid, edge(grid, 1, 2, 2, 2)));
    ControlMesh holed = MeshOperations.delete().apply(marked, MeshSelection.ofFaces(5, 10)).mesh();
    assertEquals(26, holed.topology().nodeCount());
    assertEquals(4, sharpLength(holed));
    assertRefused(
        "no face", () -> MeshOperations.delete().apply(grid(2), MeshSelection.ofNodes(4)));
  }

  @Test
  void weldingAnEdgeCollapsesIt() {
    MeshEdit edit = MeshOperations.weld().apply(grid, edge(grid, 1, 2, 2, 2));
    assertEquals(List.of("3", "3"), oddFaces(edit.mesh()));
    assertEquals(node(edit.mesh(), 1.5, 2), edit.newNode(node(grid, 1, 2)));
    assertEquals(node(edit.mesh(), 1.5, 2), edit.newNode(node(grid, 2, 2)));
    assertRefused(
        "manifold", () -> MeshOperations.weld().apply(grid, MeshSelection.ofNodes(6, 18)));
  }

  @Test
  void weldingByDistanceClosesASeamAndKeepsItsMarks() {
    ControlMesh apart = union(grid, shifted(grid, 4.001, 0, 0));
    ControlMesh marked = sharpened(apart, edge(apart, 4.001, 1, 4.001, 2));
    ControlMesh one = MeshOperations.weldWithin(0.01).apply(marked, MeshSelection.EMPTY).mesh();
    assertEquals(45, one.topology().nodeCount());
    assertEquals(24, borderEdges(one));
    assertEquals(1, sharpLength(one), 1e-12);
    assertRefused(
        "No two", () -> MeshOperations.weldWithin(1e-4).apply(apart, MeshSelection.EMPTY));
  }

  @Test
  void creasesByAngle() {
    ControlMesh box = Primitives.box(1, 2, 3, 2, 2, 2);
    assertEquals(24, sharpLength(SharpMarks.creaseByAngle(box, 89).mesh()));
    assertEquals(0, sharpLength(SharpMarks.creaseByAngle(box, 90).mesh()));
    ControlMesh hexagonal = Primitives.cylinder(1, 1, 6, 1);
    assertEquals(0, sharpLength(SharpMarks.creaseByAngle(hexagonal, 60).mesh()));
    assertRefused("0 to 180", () -> SharpMarks.creaseByAngle(box, -1));
  }

  @Test
  void marksCanBeClearedFromEitherHalfOfAnEdge() {
    ControlMesh marked = sharpened(grid, edge(grid, 1, 1, 2, 1).with(MeshSelection.ofNodes(3)));
    assertTrue(marked.topology().isSharpNode(3));
    MeshSelection other = edge(grid, 2, 1, 1, 1).with(MeshSelection.ofNodes(3));
    assertEquals(grid, MeshOperations.markSharp(false).apply(marked, other).mesh());
  }
}
