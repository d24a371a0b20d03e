package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Workers;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.ShortSections;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.junit.jupiter.api.Test;

/** A mesh is planned in sections, on several threads and again after edits; none of it shows. */
class SectionsTest {
  private static final List<ConstructionInfo> BUILT_IN = Fixtures.SURFACER.constructions();

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theirLengthChangesOnlyTheOrderOfPatches(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int length, @ForAll boolean direct) {
    ControlMesh mesh = RandomMeshes.of(seed);
    SurfaceOptions options = direct ? Fixtures.DIRECT : Fixtures.LOCALIZED;
    MeshSurface whole = Fixtures.build(mesh, options);
    MeshSurface cut = ShortSections.of(BUILT_IN, length).build(mesh, options, Progress.NONE);

    Fixtures.assertSmooth(cut);
    assertEquals(Set.copyOf(whole.report().caps()), Set.copyOf(cut.report().caps()));
    assertEquals(whole.report().fallbacks(), cut.report().fallbacks());
    assertEquals(whole.surface().seams().vertexCount(), cut.surface().seams().vertexCount());
    List<String> names = names(cut.surface());
    assertEquals(Set.copyOf(names(whole.surface())), Set.copyOf(names));
    for (int patch = 0; patch < names.size(); patch++) {
      int same = names.indexOf(name(whole.surface(), patch));
      assertArrayEquals(
          whole.surface().coefficients(patch), cut.surface().coefficients(same), 1e-13);
    }
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void aRebuildEqualsAFreshBuild(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    Surfacer surfacer = ShortSections.of(BUILT_IN, size);
    var random = new Random(seed);
    ControlMesh mesh = RandomMeshes.of(seed);
    MeshSurface built = surfacer.build(mesh);
    for (int edits = 0; edits < 4; edits++) {
      mesh = edited(mesh, random);
      built = surfacer.rebuild(built, mesh, Fixtures.DIRECT, Progress.NONE);
      assertSame(surfacer.build(mesh), built);
    }
    Fixtures.assertSmooth(built);
  }

  @Test
  void aRebuildFollowsChoicesAndOptions() {
    Surfacer surfacer = ShortSections.of(BUILT_IN, 2);
    ControlMesh mesh = Fixtures.mesh("meshes/t2");
    MeshSurface direct = surfacer.build(mesh);
    int face = direct.report().caps().get(0).face();
    for (SurfaceOptions options :
        List.of(
            Fixtures.DIRECT.withFaceChoices(Map.of(face, "t2-localized")),
            Fixtures.CATMULL_CLARK,
            Fixtures.DIRECT.withMaxDegree(3))) {
      MeshSurface rebuilt = surfacer.rebuild(direct, mesh, options, Progress.NONE);
      assertNotEquals(direct.report(), rebuilt.report());
      assertSame(surfacer.build(mesh, options, Progress.NONE), rebuilt);
      assertSame(direct, surfacer.rebuild(rebuilt, mesh, Fixtures.DIRECT, Progress.NONE));
    }
  }

  @Test
  void anEditIsPlannedWhereItHappened() {
    var offers = new AtomicInteger();
    var counter =
        new Construction() {
          @Override
          public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
            offers.incrementAndGet();
          }
        };
    List<ConstructionInfo> all = new ArrayList<>(BUILT_IN);
    all.add(
        new ConstructionInfo(
            "counter", "Counter", 999, 3, ConstructionInfo.Continuity.G1, true, () -> counter));
    Surfacer surfacer = ShortSections.of(all, 16);
    ControlMesh mesh = studded();
    MeshSurface built = surfacer.build(mesh);
    int forTheWhole = offers.getAndSet(0);

    ControlMesh cut = MeshOperations.split().apply(mesh, MeshSelection.ofEdges(2000)).mesh();
    surfacer.rebuild(built, cut, Fixtures.DIRECT, Progress.NONE);

    assertTrue(offers.get() > 0 && offers.get() < forTheWhole / 10, offers + " of " + forTheWhole);
  }

  @Test
  void threadsChangeNoBit() {
    ControlMesh mesh = studded();
    MeshSurface alone = withThreads(1, () -> Fixtures.SURFACER.build(mesh));
    MeshSurface shared = withThreads(3, () -> Fixtures.SURFACER.build(mesh));
    assertSame(alone, shared);

    Tessellation first = withThreads(1, () -> alone.surface().tessellate(4));
    Tessellation second = withThreads(3, () -> shared.surface().tessellate(4));
    assertArrayEquals(first.positions(), second.positions());
    assertArrayEquals(first.normals(), second.normals());
    assertArrayEquals(first.triangles(), second.triangles());
  }

  /** A build runs caps in batches, and a move runs them one by one. */
  @Test
  void aMoveGivesTheBitsOfABuild() {
    ControlMesh mesh = studded();
    double[] positions = new Random(1).doubles(mesh.positions().length).toArray();
    MeshSurface moved = Fixtures.SURFACER.build(mesh);
    moved.move(IntStream.range(0, positions.length / 3).toArray(), positions);
    assertSame(Fixtures.SURFACER.build(mesh.withPositions(positions)), moved);
  }

  /** Returns a torus of several sections, with a hundred extruded faces. */
  private static ControlMesh studded() {
    int[] faces = IntStream.range(0, 100).map(k -> k / 10 * 250 + k % 10 * 5).toArray();
    return MeshOperations.extrude(0.1)
        .apply(Primitives.torus(4, 2, 50, 50), MeshSelection.ofFaces(faces))
        .mesh();
  }

  private static ControlMesh edited(ControlMesh mesh, Random random) {
    int corner = random.nextInt(mesh.topology().cornerCount());
    var edge = MeshSelection.ofEdges(corner);
    var face = MeshSelection.ofFaces(mesh.topology().face(corner));
    var node = MeshSelection.ofNodes(mesh.topology().node(corner));
    try {
      return (switch (random.nextInt(10)) {
            case 0 -> MeshOperations.dissolve().apply(mesh, edge);
            case 1 -> MeshOperations.split().apply(mesh, edge);
            case 2 -> MeshOperations.insertLoop(0.5).apply(mesh, edge);
            case 3 -> MeshOperations.markSharp(true).apply(mesh, edge);
            case 4 -> MeshOperations.markSharp(true).apply(mesh, node);
            case 5 -> MeshOperations.extrude(0.3).apply(mesh, face);
            case 6 -> MeshOperations.setSharpness(random.nextDouble(7)).apply(mesh, edge);
            case 7 -> MeshOperations.setSharpness(random.nextDouble(3)).apply(mesh, node);
            case 8 -> MeshOperations.markHole(true).apply(mesh, face);
            default -> MeshOperations.delete().apply(mesh, face);
          })
          .mesh();
    } catch (InputException refused) {
      return mesh;
    }
  }

  private static <T> T withThreads(int count, Supplier<T> work) {
    System.setProperty(Workers.THREADS, Integer.toString(count));
    try {
      return work.get();
    } finally {
      System.clearProperty(Workers.THREADS);
    }
  }

  private static void assertSame(MeshSurface expected, MeshSurface actual) {
    assertEquals(expected.report(), actual.report());
    assertEquals(names(expected.surface()), names(actual.surface()));
    assertArrayEquals(expected.surface().coefficients(), actual.surface().coefficients());
  }

  private static List<String> names(PatchSurface surface) {
    return IntStream.range(0, surface.patchCount()).mapToObj(p -> name(surface, p)).toList();
  }

  private static String name(PatchSurface surface, int patch) {
    return surface.layout().name(patch) + " " + surface.layout().construction(patch);
  }
}
