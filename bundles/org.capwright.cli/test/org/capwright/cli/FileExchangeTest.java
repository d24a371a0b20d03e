package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Formats;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.PointMerger;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real surfaces through the formats, and meshes as other programs leave them. */
class FileExchangeTest {
  private static final Formats FORMATS = Extensions.installed().formats();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"bracelet, a.step", "bracelet, a.igs", "handle, a.step", "bonnet, a.igs"})
  void packedFacesAreFewAndReadBackAsTheSameSurface(String sample, String name) {
    try (Document document =
        Document.open(Run.sample(sample), Extensions.installed(), Progress.NONE)) {
      PatchSurface patches = patches(document);
      List<BSplineSurface> faces = writtenAndRead(patches, name);
      assertTrue(
          2 * faces.size()
              <= document.state().content().mesh().orElseThrow().topology().faceCount());
      assertSameShape(patches, faces);
    }
  }

  @Test
  void aRegularTorusIsFourFacesWithSimpleKnots() {
    try (Document document = Document.of(Primitives.torus(3, 1, 9, 6), Extensions.installed())) {
      List<BSplineSurface> faces = writtenAndRead(patches(document), "a.step");
      assertEquals(4, faces.size());
      for (BSplineSurface face : faces) {
        assertEquals(face.u().breaks().length + 2, face.u().functionCount());
        assertEquals(face.v().breaks().length + 2, face.v().functionCount());
      }
      assertSameShape(patches(document), faces);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.step", "a.igs"})
  void aRationalSurfaceWithUnevenKnotsPacksIntoItself(String name) {
    var u = new KnotVector(3, 0, 0, 0, 0, 0.13, 0.5, 0.5, 0.71, 1, 1, 1, 1);
    var v = KnotVector.clamped(2, 1, 0, 0.37, 1);
    double[] points = new Random(1).doubles(3 * 32).toArray();
    var given = new BSplineSurface("a", u, v, points, new Random(2).doubles(32, 1, 2).toArray());
    try (Document document =
        Document.of(new BSplineModel(List.of(given)), Extensions.installed())) {
      List<BSplineSurface> faces = writtenAndRead(patches(document), name);
      assertEquals(1, faces.size());
      assertEquals(points.length, faces.get(0).points().length);
      assertSameShape(patches(document), faces);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.step", "a.igs"})
  void anExportedSolidOpensAgainWithItsUnitAndVolume(String name) {
    Path file = folder.resolve(name);
    Run.of("surface", Run.sample("bracelet"), "-o", file, "--unit", "in");
    Run again = Run.of("inspect", file, "--json");
    double volume = Run.of("inspect", Run.sample("bracelet"), "--json").number("measures.volume");
    assertEquals("in", again.text("unit"));
    assertEquals(1, again.number("measures.volume") / volume, 1e-12);
  }

  @Test
  void withoutPackingEachPatchIsAFace() {
    Path step = folder.resolve("a.step");
    Run run = Run.of("surface", Run.sample("bracelet"), "-o", step, "--no-pack", "--json");
    assertEquals(run.number("surface.patches"), read(step).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs", "stl", "ply", "obj", "bv"})
  void theBytesDoNotDependOnTheLocale(String ending) throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
    String plain = converted(cube, ending);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertEquals(plain, converted(cube, ending));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aHeapOfFacesGetsAdviceAndWeldsIntoTheWholeMesh() throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
    var mesh = (ControlMesh) FORMATS.forReading(cube).read(cube, Progress.NONE).content();
    var text = new StringBuilder();
    for (int face = 0; face < 6; face++) {
      for (int node : mesh.topology().faceNodes(face)) {
        double[] point = mesh.position(node);
        text.append("v " + (point[0] + face * 1e-9) + " " + point[1] + " " + point[2] + "\n");
      }
      text.append(face == 2 ? "f -1 -2 -3 -4\n" : "f -4 -3 -2 -1\n");
    }
    Path heap = Files.writeString(folder.resolve("heap.obj"), text);
    assertTrue(Run.of("inspect", heap).err().contains("(--weld 1e-5)"));
    Run welded = Run.of("inspect", heap, "--weld", "1e-5", "--json");
    assertTrue(welded.err().contains("24 nodes into 8") && welded.err().contains("1 flipped face"));
    double volume = Run.of("inspect", cube, "--json").number("measures.volume");
    assertEquals(volume, welded.number("measures.volume"), 1e-7);
    assertEquals(2, Run.of("inspect", heap, "--weld", "-1").exit());
    Run.of("inspect", heap, "--weld", "9").assertBadInput("after welding within 9.0, no face");
  }

  /** Each span of a face must be one patch, in whatever direction its parameters run. */
  private static void assertSameShape(PatchSurface patches, List<BSplineSurface> faces) {
    double[] inner = {0.1, 0.4, 0.6, 0.9};
    var known = new PointMerger(1e-12 * patches.hull().diagonal());
    var evaluator = patches.evaluator();
    for (int k = 0; k < 16 * patches.patchCount(); k++) {
      SurfacePoint point = evaluator.evaluate(k / 16, inner[k / 4 % 4], inner[k % 4]);
      known.add(point.position(0), point.position(1), point.position(2));
    }
    int[] hits = new int[known.count()];
    for (BSplineSurface face : faces) {
      for (double u : within(face.u().breaks(), inner)) {
        for (double v : within(face.v().breaks(), inner)) {
          double[] point = face.position(u, v);
          int number = known.add(point[0], point[1], point[2]);
          assertTrue(number < hits.length, face.name() + " leaves the surface");
          hits[number]++;
        }
      }
    }
    int[] once = new int[hits.length];
    Arrays.fill(once, 1);
    assertArrayEquals(once, hits);
  }

  private static double[] within(double[] breaks, double[] shares) {
    return IntStream.range(1, breaks.length)
        .boxed()
        .flatMapToDouble(
            k -> Arrays.stream(shares).map(t -> (1 - t) * breaks[k - 1] + t * breaks[k]))
        .toArray();
  }

  private static PatchSurface patches(Document document) {
    return document.state().build(Extensions.installed(), Progress.NONE).patches().orElseThrow();
  }

  private List<BSplineSurface> writtenAndRead(PatchSurface patches, String name) {
    Path file = folder.resolve(name);
    FORMATS.forWriting(file, patches).write(patches, file, ExportOptions.DEFAULT, Progress.NONE);
    return read(file);
  }

  private static List<BSplineSurface> read(Path file) {
    return ((BSplineModel) FORMATS.forReading(file).read(file, Progress.NONE).content()).surfaces();
  }

  private String converted(Path mesh, String ending) throws IOException {
    Path file = folder.resolve("out." + ending);
    assertEquals(0, Run.of("surface", mesh, "-o", file, "--chord-tolerance", 0.01).exit());
    return Files.readString(file, StandardCharsets.ISO_8859_1)
        .replaceAll("15H[.\\d]{15}|T[:\\d]{8}Z", "");
  }
}
