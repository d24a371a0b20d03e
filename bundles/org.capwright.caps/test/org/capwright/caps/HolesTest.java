package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.G2;
import static org.capwright.caps.Fixtures.assertG2;
import static org.capwright.caps.Fixtures.assertVariationBelow;
import static org.capwright.caps.Fixtures.build;
import static org.capwright.caps.Fixtures.shaken;
import static org.capwright.caps.Fixtures.variation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.SurfacePoint;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The G2 caps of T0 to T3 faces. */
class HolesTest {
  private static final double MARGIN = 1.02;
  private static final SurfaceOptions LOCALIZED = G2.withWithout(List.of("hole-g2"));

  /**
   * The figures are those of OpenSubdiv's limit surface, and of an implementation of the direct cap
   * in NumPy.
   */
  @ParameterizedTest
  @CsvSource({
    "t0, 3.45, 3.02, 12",
    "t1, 4.72, 4.04, 18",
    "t2, 6.35, 4.93, 36",
    "t3, 8.80, 3.57, 24"
  })
  void holesHaveTheReferenceVariation(
      String name, double catmullClark, double direct, int patches) {
    ControlMesh mesh = single(name);
    assertVariationBelow(MARGIN * direct, mesh, G2);
    assertVariationBelow(catmullClark, mesh, LOCALIZED);
    assertEquals(patches, Fixtures.patchesMadeBy(build(mesh, G2).surface(), "hole-g2").length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t1", "t3"})
  void aLocalizedHoleIsFairerThanThePublishedCap(String name) {
    assertVariationBelow(variation(single(name), DIRECT), single(name), LOCALIZED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t0", "t1", "t2", "t3"})
  void holesAreConvexOnADomeAndG2Anywhere(String name) {
    for (SurfaceOptions options : List.of(G2, LOCALIZED)) {
      assertG2(build(shaken(single(name)), options));
      double lowest =
          ConvexityTest.aroundTGon(single(name), options, SurfacePoint::gaussCurvature).getMin();
      assertTrue(lowest > 0, lowest + " with " + options);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tight1", "tight2", "tight3", "ring", "bracelet"})
  void closedMeshesWithTGonsNeedNoFallback(String name) {
    for (SurfaceOptions options : List.of(G2, LOCALIZED)) {
      assertG2(build(shaken(Fixtures.mesh("meshes/" + name)), options));
    }
  }

  @Test
  void aRingStaysBicubicAndIsFairerThanByDefault() {
    ControlMesh ring = Fixtures.mesh("meshes/ring");
    for (SurfaceOptions options : List.of(G2, LOCALIZED)) {
      assertEquals(3, Fixtures.highestDegree(build(ring, options).surface()));
      assertVariationBelow(variation(ring, DIRECT), ring, options);
    }
  }

  /** A 1 is a T1 and a 3 a T3; with no side layers, the row ends on the boundary. */
  @ParameterizedTest
  @CsvSource({
    "11, 3",
    "131, 3",
    "11111111, 3",
    "111111111111, 3",
    "1, 0",
    "1111, 0",
    "13, 0",
    "131313131313, 0"
  })
  void aRowIsG2InEitherFormAndFairestInTheDirectOne(String kinds, int sideLayers) {
    ControlMesh row =
        Specimens.tGonRow(
            sideLayers,
            kinds
                .chars()
                .mapToObj(c -> TGon.Kind.valueOf("T" + (char) c))
                .toArray(TGon.Kind[]::new));
    double refined = variation(row, G2.withWithout(List.of("hole-g2", "hole-localized-g2")));
    assertVariationBelow(refined, row, G2);
    assertVariationBelow(variation(row, DIRECT), row, G2);
    for (SurfaceOptions options : List.of(G2, LOCALIZED)) {
      MeshSurface built = build(shaken(row), options);
      assertG2(built);
      assertEquals(kinds.length(), built.report().caps().size());
      for (int node = 0; node < row.topology().nodeCount(); node++) {
        assertNotEquals(0, built.patchesOf(node).length);
      }
    }
  }

  private static ControlMesh single(String name) {
    return name.equals("t0") ? Specimens.t0() : Fixtures.mesh("meshes/" + name);
  }
}
