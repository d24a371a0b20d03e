package org.capwright.surfacing.refine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.Tips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Local Catmull–Clark steps, as deep as a construction asks. */
class RefinementTest {
  private static final ControlMesh CUBE = Primitives.box(2, 2, 2, 1, 1, 1);

  /** Each level below the first adds three regular quads to each of the 24 corners of faces. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 30})
  void eachLevelAddsOneRingThatMeetsTheLastWithoutAGap(int depth) {
    PatchSurface surface = new Tips(depth).surfacer().build(CUBE).surface();
    assertEquals(24 * (3 * (depth - 1) + 1), surface.patchCount());
    assertEquals(
        surface.patchCount(),
        IntStream.range(0, surface.patchCount())
            .mapToObj(surface.layout()::name)
            .distinct()
            .count());
    assertEquals(0, SeamQuality.of(surface).borderCount());
    assertEquals(0, SeamQuality.of(surface).worst().gap(), 1e-14);
    assertEquals(2, surface.seams().vertexCount() - surface.seams().count() + surface.patchCount());
  }

  /** The limit point of a cube's corner is half as far out. */
  @Test
  void aNodeGoesToItsCatmullClarkLimit() {
    PatchSurface surface = new Tips(25).surfacer().build(CUBE).surface();
    int[] tips =
        IntStream.range(0, surface.patchCount())
            .filter(patch -> surface.layout().construction(patch).equals("tip"))
            .toArray();
    assertEquals(24, tips.length);
    for (int patch : tips) {
      for (double coordinate : surface.evaluator().evaluate(patch, 0, 0).position()) {
        assertEquals(0.5, Math.abs(coordinate), 1e-14);
      }
    }
  }

  @Test
  void aDeeperRefinementKeepsThePatchesOfAShallowerOne() {
    PatchSurface shallow = new Tips(3).surfacer().build(CUBE).surface();
    PatchSurface deep = new Tips(6).surfacer().build(CUBE).surface();
    Map<String, double[]> byName =
        IntStream.range(0, deep.patchCount())
            .boxed()
            .collect(Collectors.toMap(deep.layout()::name, deep::coefficients));
    for (int patch = 0; patch < shallow.patchCount(); patch++) {
      if (shallow.layout().construction(patch).equals("regular")) {
        assertArrayEquals(
            shallow.coefficients(patch), byName.get(shallow.layout().name(patch)), 1e-15);
      }
    }
  }

  @Test
  void aConstructionThatNeverStopsRefiningIsNamed() {
    var error = assertThrows(InputException.class, () -> new Tips(99).surfacer().build(CUBE));
    assertTrue(error.getMessage().contains("tip was set aside"), error.getMessage());
  }
}
