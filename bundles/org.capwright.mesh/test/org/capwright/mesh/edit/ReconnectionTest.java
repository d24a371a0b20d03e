package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.Meshes.assertRefused;
import static org.capwright.mesh.edit.Meshes.edge;
import static org.capwright.mesh.edit.Meshes.face;
import static org.capwright.mesh.edit.Meshes.grid;
import static org.capwright.mesh.edit.Meshes.node;
import static org.capwright.mesh.edit.Meshes.oddFaces;
import static org.capwright.mesh.edit.Meshes.shape;
import static org.capwright.mesh.edit.Meshes.sharpLength;
import static org.capwright.mesh.edit.Meshes.sharpened;
import static org.capwright.mesh.edit.Meshes.t1;
import static org.capwright.mesh.edit.Meshes.t2;
import static org.capwright.mesh.edit.Meshes.triangle;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconnectionTest {
  private static final MeshOperation FORWARD = MeshOperations.slideJunction(true);
  private static final MeshOperation BACK = MeshOperations.slideJunction(false);

  private final ControlMesh triangle = triangle();
  private final MeshSelection theTriangle = face(triangle, 4.1, 4.3);

  @Test
  void triangleBecomesAT1OrAT3() {
    ControlMesh t1 = MeshOperations.makeT1().apply(triangle, theTriangle).mesh();
    ControlMesh t3 = MeshOperations.makeT3().apply(triangle, theTriangle).mesh();
    assertEquals(List.of("T1"), oddFaces(t1));
    assertEquals(List.of("T3"), oddFaces(t3));
    assertEquals(0, Crowding.unsoundFaces(t1.topology()) + Crowding.unsoundFaces(t3.topology()));
    assertArrayEquals(triangle.positions(), t3.positions());
  }

  @Test
  void creaseBesideATriangleIsKept() {
    ControlMesh creased = sharpened(triangle, edge(triangle, 4, 4, 4, 5));
    assertEquals(1, sharpLength(MeshOperations.makeT1().apply(creased, theTriangle).mesh()));
    assertRefused("two smooth edges", () -> MeshOperations.makeT3().apply(creased, theTriangle));
    assertRefused(
        "not a triangle", () -> MeshOperations.makeT1().apply(creased, MeshSelection.ofFaces(0)));
  }

  @Test
  void t3BecomesAT1AndAQuad() {
    MeshEdit t3 = MeshOperations.makeT3().apply(triangle, theTriangle);
    ControlMesh parted = MeshOperations.separateTGon().apply(t3.mesh(), t3.selection()).mesh();
    assertEquals(List.of("T1"), oddFaces(parted));
    assertEquals(0, Crowding.unsoundFaces(parted.topology()));
  }

  @Test
  void t2BecomesTwoT1FacesThatDoNotTouch() {
    ControlMesh parted = MeshOperations.separateTGon().apply(t2(), face(t2(), 4.5, 4.5)).mesh();
    assertEquals(List.of("T1", "T1"), oddFaces(parted));
    assertEquals(0, Crowding.unsoundFaces(parted.topology()));
    assertRefused("neither", () -> MeshOperations.separateTGon().apply(t1(), face(t1(), 4.5, 4.5)));
  }

  @Test
  void junctionSlidesThereAndBack() {
    MeshEdit there = FORWARD.apply(t1(), face(t1(), 4.5, 4.5));
    assertEquals(MeshSelection.ofNodes(node(there.mesh(), 4.5, 5)), there.selection());
    assertEquals(List.of("T1"), oddFaces(there.mesh()));
    assertEquals(shape(t1()), shape(BACK.apply(there.mesh(), there.selection()).mesh()));
  }

  @ParameterizedTest
  @CsvSource({"true, 72", "false, 64"})
  void junctionRunsOutAtTheBorder(boolean forward, int faces) {
    MeshOperation slide = MeshOperations.slideJunction(forward);
    MeshEdit edit = slide.apply(t1(), face(t1(), 4.5, 4.5));
    for (int step = 1; step < 4; step++) {
      edit = slide.apply(edit.mesh(), edit.selection());
    }
    assertTrue(edit.selection().isEmpty());
    assertEquals(List.of(), oddFaces(edit.mesh()));
    assertEquals(faces, edit.mesh().topology().faceCount());
  }

  @Test
  void slidingNeedsOneJunctionAndQuads() {
    assertRefused("one T-junction", () -> FORWARD.apply(t2(), face(t2(), 4.5, 4.5)));
    ControlMesh blocked = MeshOperations.split().apply(t1(), edge(t1(), 4, 6, 5, 6)).mesh();
    assertRefused("no quad", () -> FORWARD.apply(blocked, face(blocked, 4.5, 4.5)));
  }

  @Test
  void remedyForATriangleIsToMakeAT1() {
    int face = theTriangle.faces()[0];
    Remedy remedy = Remedy.forFace(triangle, face).orElseThrow();
    assertEquals("Make T1 on face " + (face + 1), remedy.advice());
    assertEquals(
        List.of("T1"), oddFaces(remedy.operation().apply(triangle, remedy.selection()).mesh()));
  }

  @Test
  void remedyForTouchingT1FacesIsToSlideOne() {
    ControlMesh crowded = FORWARD.apply(t2(), MeshSelection.ofNodes(node(t2(), 4.5, 4))).mesh();
    assertEquals(2, Crowding.unsoundFaces(crowded.topology()));
    Remedy remedy = Remedy.forFace(crowded, face(crowded, 4.5, 5.5).faces()[0]).orElseThrow();
    ControlMesh mended = remedy.operation().apply(crowded, remedy.selection()).mesh();
    assertEquals(0, Crowding.unsoundFaces(mended.topology()));
  }

  @Test
  void remedyForTwoTrianglesIsToJoinThem() {
    ControlMesh split = MeshOperations.split().apply(grid(4), MeshSelection.ofNodes(6, 12)).mesh();
    assertEquals("Dissolve on faces 6 and 17", Remedy.forFace(split, 5).orElseThrow().advice());
  }

  @Test
  void aPolesFanIsLeftAlone() {
    for (int valence = 3; valence <= 12; valence++) {
      int[] rim = IntStream.range(0, valence).toArray();
      ControlMesh tube = Primitives.cylinder(1, 2, valence, 2);
      ControlMesh pole = MeshOperations.weld().apply(tube, MeshSelection.ofNodes(rim)).mesh();
      assertEquals(Collections.nCopies(valence, "3"), oddFaces(pole));
      for (int face = 0; face < pole.topology().faceCount(); face++) {
        assertEquals(Optional.empty(), Remedy.forFace(pole, face));
      }
    }
  }

  @Test
  void thereIsNoRemedyForSoundOrHopelessFaces() {
    assertEquals(Optional.empty(), Remedy.forFace(t1(), face(t1(), 4.5, 4.5).faces()[0]));
    MeshEdit octagon = MeshOperations.dissolve().apply(grid(4), MeshSelection.ofNodes(12));
    assertEquals(Optional.empty(), Remedy.forFace(octagon.mesh(), octagon.selection().faces()[0]));
  }
}
