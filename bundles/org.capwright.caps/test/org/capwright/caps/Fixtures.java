package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.Formats;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;

/** Meshes, options and checks that the tests share. */
final class Fixtures {
  static final Surfacer SURFACER = Surfacer.fromClassPath();
  static final Path DATA = Path.of("testdata");
  static final SurfaceOptions DIRECT = SurfaceOptions.DEFAULT;
  static final SurfaceOptions LOCALIZED =
      DIRECT.withWithout(List.of("t1-direct", "t2-direct", "t3-direct"));
  static final SurfaceOptions CATMULL_CLARK =
      DIRECT.withWithout(
          List.of(
              "t1-direct",
              "t2-direct",
              "t3-direct",
              "t1-localized",
              "t2-localized",
              "t3-localized"));

  static final SurfaceOptions G2 = DIRECT.withContinuity(Continuity.G2);

  private static final Formats FORMATS = Formats.fromClassPath();

  private Fixtures() {}

  static ControlMesh mesh(String name) {
    return FORMATS.read(DATA.resolve(name + ".obj"), ControlMesh.class);
  }

  /** Leaves the nodes to the caps of release 0.1. */
  static SurfaceOptions plain(SurfaceOptions options) {
    Stream<String> fair =
        SURFACER.constructions().stream()
            .map(ConstructionInfo::id)
            .filter(id -> id.contains("-fair"));
    return options.withWithout(Stream.concat(options.without().stream(), fair).toList());
  }

  static MeshSurface build(ControlMesh mesh, SurfaceOptions options) {
    return SURFACER.build(mesh, options, Progress.NONE);
  }

  static List<String> capIds(MeshSurface built) {
    return built.report().caps().stream().map(SurfaceReport.Cap::construction).sorted().toList();
  }

  static int[] patchesMadeBy(PatchSurface surface, String idStart) {
    return IntStream.range(0, surface.patchCount())
        .filter(patch -> surface.layout().construction(patch).startsWith(idStart))
        .toArray();
  }

  static int highestDegree(PatchSurface surface) {
    return IntStream.range(0, surface.patchCount())
        .map(p -> Math.max(surface.layout().degreeU(p), surface.layout().degreeV(p)))
        .max()
        .orElseThrow();
  }

  static double variation(ControlMesh mesh, SurfaceOptions options) {
    return Fairness.of(build(mesh, options).surface()).variation();
  }

  static void assertVariationBelow(double limit, ControlMesh mesh, SurfaceOptions options) {
    double variation = variation(mesh, options);
    assertTrue(variation < limit, variation + " is not below " + limit + " with " + options);
  }

  static ControlMesh shaken(ControlMesh mesh) {
    var random = new Random(1);
    return mesh.withPositions(
        Arrays.stream(mesh.positions()).map(x -> x + random.nextDouble(0.01)).toArray());
  }

  /** Checks that nothing falls back or short, and that no smooth seam has a jump of curvature. */
  static void assertG2(MeshSurface built) {
    assertSmooth(built);
    assertEquals(List.of(), built.report().fallbacks());
    assertEquals(List.of(), built.report().shortfalls());
    assertEquals(0, Fairness.of(built.surface()).worstJump(), 1e-6);
  }

  static void assertSmooth(MeshSurface built) {
    assertEquals(List.of(), built.report().setAside());
    assertSmooth(built.surface());
  }

  static void assertSmooth(PatchSurface surface) {
    SeamJump worst = SeamQuality.of(surface).worst();
    assertTrue(worst.gap() < 1e-12, "gap " + worst.gap());
    assertTrue(worst.normalJump() < 1e-6, "normal jump " + worst.normalJump());
  }
}
