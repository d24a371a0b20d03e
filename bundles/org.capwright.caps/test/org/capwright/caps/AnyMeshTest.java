package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;

/** What holds for every manifold mesh. */
class AnyMeshTest {
  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void isWatertightAndSmooth(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 5) int degree,
      @ForAll boolean localized) {
    ControlMesh mesh = RandomMeshes.of(seed);
    SurfaceOptions options = localized ? Fixtures.LOCALIZED : Fixtures.DIRECT;
    MeshSurface built = Fixtures.build(mesh, options.withMaxDegree(degree));
    Fixtures.assertSmooth(built);
    assertTrue(Fixtures.highestDegree(built.surface()) <= degree);
    assertSameShape(mesh.topology(), built.surface());
  }

  @Property(tries = 120, seed = "5", shrinking = ShrinkingMode.OFF)
  void isG2ButAtTheCapsThatTheReportLists(
      @ForAll long seed, @ForAll boolean localized, @ForAll boolean soft) {
    ControlMesh mesh = soft ? RandomMeshes.softened(seed) : RandomMeshes.of(seed);
    MeshSurface built =
        Fixtures.build(mesh, Fixtures.G2.withWithout(localized ? List.of("hole-g2") : List.of()));
    PatchSurface surface = built.surface();
    Fixtures.assertSmooth(built);
    assertSameShape(mesh.topology(), surface);
    List<String> listed =
        built.report().shortfalls().stream().map(SurfaceReport.Cap::construction).toList();
    for (SurfaceReport.Cap cap : built.report().shortfalls()) {
      boolean mayFallShort =
          cap.construction().matches("(corner|dart)-.*")
              || mesh.topology().valence(cap.node()) == 2;
      assertTrue(mayFallShort, cap.toString());
    }
    for (int seam : Fairness.of(surface).seamsBeyond(1e-6)) {
      assertTrue(
          IntStream.of(2 * seam, 2 * seam + 1)
              .map(surface.seams()::patch)
              .mapToObj(surface.layout()::construction)
              .anyMatch(listed::contains));
    }
  }

  @Property(tries = 120, seed = "6", shrinking = ShrinkingMode.OFF)
  void isSoWithSoftCreasesToo(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int kind) {
    ControlMesh mesh = RandomMeshes.softened(seed);
    SurfaceOptions options =
        List.of(Fixtures.DIRECT, Fixtures.LOCALIZED, Fixtures.DIRECT.withMaxDegree(4)).get(kind);
    MeshSurface built = Fixtures.build(mesh, options);
    Fixtures.assertSmooth(built);
    assertSameShape(mesh.topology(), built.surface());
  }

  @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
  void asBicubicsIsWatertightAndAsSmoothAsReported(@ForAll long seed) {
    ControlMesh mesh = RandomMeshes.of(seed);
    MeshSurface built =
        Fixtures.build(mesh, Fixtures.DIRECT.withMaxDegree(3).withAngleTolerance(0.5));
    SeamJump worst = SeamQuality.of(built.surface()).worst();
    assertEquals(List.of(), built.report().setAside());
    assertEquals(3, Fixtures.highestDegree(built.surface()));
    assertTrue(worst.gap() < 1e-12);
    assertEquals(worst.normalJump(), built.report().worstAngle().orElseThrow(), 1e-6);
    assertEquals(worst.normalJump() <= 0.5, built.report().warnings().isEmpty());
    assertSameShape(mesh.topology(), built.surface());
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void followsAMoveAsIfBuiltAfresh(@ForAll long seed, @ForAll boolean soft) {
    ControlMesh mesh = soft ? RandomMeshes.softened(seed) : RandomMeshes.of(seed);
    MeshSurface built = Fixtures.build(mesh, Fixtures.DIRECT);
    PatchSurface before = built.surface().copy();
    int node = new Random(seed).nextInt(mesh.topology().nodeCount());
    double[] positions = mesh.positions();
    positions[3 * node + 1] += 0.4;

    int[] changed =
        built.move(new int[] {node}, Arrays.copyOfRange(positions, 3 * node, 3 * node + 3));

    PatchSurface fresh = Fixtures.build(mesh.withPositions(positions), Fixtures.DIRECT).surface();
    assertArrayEquals(fresh.coefficients(), built.surface().coefficients());
    assertArrayEquals(built.patchesOf(node), changed);
    assertEquals(names(before), names(fresh));
    for (int patch = 0; patch < fresh.patchCount(); patch++) {
      if (Arrays.binarySearch(changed, patch) < 0) {
        assertArrayEquals(before.coefficients(patch), fresh.coefficients(patch));
      }
    }
  }

  /** Every face is covered, names are unique, and the Euler characteristic is the mesh's. */
  private static void assertSameShape(Topology mesh, PatchSurface surface) {
    int patches = surface.patchCount();
    assertEquals(
        mesh.faceCount(),
        IntStream.range(0, patches).map(surface.layout()::face).distinct().count());
    assertEquals(patches, names(surface).stream().distinct().count());
    long nodes = IntStream.range(0, mesh.cornerCount()).map(mesh::node).distinct().count();
    long edges = IntStream.range(0, mesh.cornerCount()).map(mesh::edge).distinct().count();
    Seams seams = surface.seams();
    long curves = IntStream.range(0, seams.count()).filter(seam -> !seams.isPole(seam)).count();
    assertEquals(nodes - edges + mesh.faceCount(), seams.vertexCount() - curves + patches);
  }

  private static List<String> names(PatchSurface surface) {
    return IntStream.range(0, surface.patchCount()).mapToObj(surface.layout()::name).toList();
  }
}
