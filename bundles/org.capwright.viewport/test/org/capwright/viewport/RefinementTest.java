package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.surfacing.MeshSurface;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class RefinementTest {
  private final MeshSurface surface = Scenes.surfaceOf(Scenes.torus());
  private final Scene scene = Scenes.of(surface.surface(), null, 1);

  @Test
  void isAskedForOnlyWhenTheViewHasChanged() {
    scene.refine();
    assertTrue(scene.refinement().isEmpty());
    scene.setColouring(Finish.ZEBRA);
    assertTrue(scene.refinement().isPresent());
    scene.refine();
    scene.zoom(3, 190, 160);
    assertTrue(scene.refinement().isPresent());
  }

  @Test
  void slowValuesAreAwaitedWhileTheViewTurnsButNotOnceTheyAreUnwanted() {
    scene.setColouring(ValueMap.of("u", "", new Range(0, 1), (patch, u, v, point) -> u));
    Refinement slow = scene.refinement().orElseThrow();
    scene.camera().orbit(5, 5);
    assertTrue(scene.awaits(slow));
    scene.setColouring(Finish.ZEBRA);
    assertFalse(scene.awaits(slow));
  }

  @Test
  void takesUpMovesMadeWhileItRan() {
    scene.zoom(20, 190, 160);
    Refinement refinement = scene.refinement().orElseThrow();
    refinement.run();
    scene.patchesChanged(surface.move(new int[] {5}, new double[] {1, 2, 3}));
    scene.accept(refinement);
    SurfaceMesh shown = scene.surface().mesh();
    assertSame(refinement.result(), shown);
    var fresh = new SurfaceMesh(surface.surface(), shown.segments, shown.vertices.origin);
    assertArrayEquals(fresh.vertices.values, shown.vertices.values);
  }

  @Test
  void isIgnoredOnceTheSurfaceIsReplaced() {
    Refinement refinement = scene.refinement().orElseThrow();
    refinement.run();
    PatchSurface other = Scenes.surfaceOf(Scenes.cube()).surface();
    scene.setSurface(other);
    scene.accept(refinement);
    assertSame(other, scene.surface().mesh().surface);
  }

  @Test
  void theLogOfChangesMergesRangesAndOverflowsIntoEverything() {
    var vertices = new VertexData(100, 3, new Vector3d());
    vertices.changed(50, 60);
    vertices.changed(10, 20);
    vertices.changed(20, 25);
    vertices.changed(52, 55);
    assertArrayEquals(
        IntStream.concat(IntStream.range(10, 25), IntStream.range(50, 60)).toArray(),
        vertices.changesSince(0).stream().toArray());
    IntStream.range(0, 100_000).forEach(count -> vertices.changed(1, 2));
    assertEquals(100, vertices.changesSince(0).cardinality());
    assertEquals(0, vertices.changesSince(vertices.mark()).cardinality());
  }
}
