package org.capwright.mesh.edit;

import static org.capwright.mesh.edit.Meshes.assertRefused;
import static org.capwright.mesh.edit.Meshes.borderEdges;
import static org.capwright.mesh.edit.Meshes.euler;
import static org.capwright.mesh.edit.Meshes.volume;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.support.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrimitivesTest {
  @Test
  void planeFacesUp() {
    ControlMesh plane = Primitives.plane(6, 4, 3, 2);
    assertEquals(10, borderEdges(plane));
    assertArrayEquals(new double[] {-3, -2, 0}, plane.position(0));
    assertArrayEquals(new double[] {0, 0, 1}, Points.normal(plane, 5), 0);
  }

  @Test
  void boxIsClosedAndFacesOutwards() {
    ControlMesh box = Primitives.box(2, 3, 5, 1, 2, 3);
    assertEquals(22, box.topology().faceCount());
    assertEquals(0, borderEdges(box));
    assertEquals(2, euler(box));
    assertEquals(30, volume(box), 1e-12);
  }

  @Test
  void cylinderIsATubeThatFacesOutwards() {
    ControlMesh tube = Primitives.cylinder(1, 2, 4, 3);
    assertEquals(8, borderEdges(tube));
    assertEquals(0, euler(tube));
    assertArrayEquals(Vectors.unit(new double[] {1, 1, 0}), Points.normal(tube, 0), 1e-15);
  }

  @Test
  void fineTorusHasTheVolumeOfARoundOne() {
    ControlMesh torus = Primitives.torus(3, 1, 101, 100);
    assertEquals(0, euler(torus));
    assertEquals(2 * Math.PI * Math.PI * 3, volume(torus), 0.1);
  }

  @ParameterizedTest
  @EnumSource(Mirror.class)
  void areSymmetricBitForBit(Mirror mirror) {
    for (ControlMesh mesh :
        List.of(
            Primitives.box(0.1, 0.7, 1.3, 3, 4, 7),
            Primitives.cylinder(0.3, 1.1, 14, 3),
            Primitives.torus(1.7, 0.3, 12, 7))) {
      assertEquals(mesh, mirror.symmetrize(mesh).mesh());
    }
  }

  @Test
  void refusesImpossibleSizes() {
    assertRefused("above 0", () -> Primitives.plane(Double.NaN, 1, 1, 1));
    assertRefused("at least 3, not 2", () -> Primitives.cylinder(1, 1, 2, 1));
    assertRefused("tube", () -> Primitives.torus(1, 1, 8, 8));
    assertRefused("use fewer", () -> Primitives.box(1, 1, 1, 70_000, 70_000, 1));
  }
}
