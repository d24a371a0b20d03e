package org.capwright.tspline.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.capwright.io.ExportOptions;
import org.capwright.io.Formats;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.BuiltSpline;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.GtScheme;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Shape;
import org.capwright.tspline.Splines;
import org.capwright.tspline.TSpline;
import org.capwright.tspline.patches.PatchScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchFormatsTest {
  private final Formats formats = Formats.fromClassPath();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.iga", "a.bv"})
  void aRefinedTorusComesBackSewn(String name) {
    TSpline torus =
        Shape.TORUS
            .make(2, 2, 1, 8)
            .refine(0.3, 0.4, Direction.S)
            .spline()
            .refine(2.5, 1.7, Direction.T)
            .spline();
    PatchSurface read = roundTrip(torus, name);
    assertArrayEquals(torus.patches().coefficients(), read.coefficients(), 1e-13);
    Splines.assertWatertight(read, 1e-11);
    assertEquals(2 * Math.PI * Math.PI * 8 * 4, Measures.of(read).volume(), 1e-6);
  }

  @Test
  void extractsAGtSurfaceWithItsCaps() {
    ControlMesh cube = Primitives.box(1, 2, 3, 3, 3, 3);
    PatchSurface read = roundTrip(new GtScheme().adopt(cube).orElseThrow(), "a.iga");
    assertArrayEquals(
        Surfacer.fromClassPath().build(cube).surface().coefficients(), read.coefficients(), 1e-12);
    assertEquals(0, SeamQuality.of(read).borderCount());
  }

  @Test
  void writesAnElementWithSRunningFastest() throws IOException {
    roundTrip(Shape.plane(2, 1, 1).withWeight(2, 3), "a.iga");
    List<String> lines = Files.readAllLines(folder.resolve("a.iga"));
    assertEquals(List.of("type plane", "nodeN 6", "elemN 1"), lines.subList(0, 3));
    assertEquals("node 0.0 -1.0 0.0 3.0", lines.get(5));
    assertEquals(
        List.of("belem 6 2 1", "0 1 2 3 4 5", "1.0 0.0 0.0 0.0 0.0 0.0", "0.0 0.0 0.0 1.0 0.0 0.0"),
        lines.subList(9, 13));
    assertEquals("set 1 side border_bottom 0 BOTTOM", lines.get(17));
  }

  @Test
  void turnsAPatchThatFacesTheOtherWayAndReadsTriangles() throws IOException {
    String squares =
        "Group 1 two words\n4 1 0 0 0 0 1 0\n1 0 0 1 1 0 5 1 1 1 0 0 2 0 0 1 1 0 2 1 0\n";
    PatchSurface read =
        open(
            Files.writeString(
                folder.resolve("a.bv"), squares + "3 2  5 0 0 6 0 0 7 0 0  5 1 0 6 1 0  5 2 0"));
    assertEquals(9, SeamQuality.of(read).borderCount());
    assertEquals(0, SeamQuality.of(read).worst().normalJump(), 1e-9);
    assertEquals(4, Measures.of(read).area(), 1e-9);
  }

  @Test
  void savesFixedPatchesAsADocument() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.bv"),
            "8 1 1 0 0 0 1 0 2 0 2 1 0 0 1 1 1 1 1\n4 1 0 0 5 0 1 5 1 0 5 1 1 6");
    var records = new RecordReader("a.capw", Splines.text(read(file)), Progress.NONE);
    assertEquals(read(file), new PatchScheme().read(records));
  }

  @ParameterizedTest
  @CsvSource({
    "a.bv, 4 1 0 0 0, a.bv:1: the file stops",
    "a.bv, 4 999999999, a.bv:1: a degree must be",
    "a.bv, 8 1 1 0 0 0 0, a.bv:1: a weight must be positive",
    "a.bv, 9 1 1, cannot be read",
    "a.bv, 1 2000000000 1 0 0, the file stops",
    "a.iga, type volume, a.iga:1: only the types",
    "a.iga, node 0 0 0 1 belem 1 1 1 4, a.iga:1: a node must be from 0 to 0",
    "a.iga, elemN 2 node 0 0 0 1 belem 1 1 1 0 1 1 1 1, cut short"
  })
  void namesTheLineOfAFault(String name, String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Splines.assertRefused(message, () -> open(file));
  }

  private PatchSurface roundTrip(Content spline, String name) {
    Path file = folder.resolve(name);
    LiveSurface live = build(spline);
    double[] before = live.patches().orElseThrow().coefficients().clone();
    Object content = name.endsWith(".iga") ? new BuiltSpline(spline, live) : live.surface();
    formats.forWriting(file, content).write(content, file, ExportOptions.DEFAULT, Progress.NONE);
    assertArrayEquals(before, live.patches().orElseThrow().coefficients());
    return open(file);
  }

  private Content read(Path file) {
    return new PatchScheme()
        .adopt(formats.forReading(file).read(file, Progress.NONE).content())
        .orElseThrow();
  }

  private PatchSurface open(Path file) {
    return build(read(file)).patches().orElseThrow();
  }

  private static LiveSurface build(Content content) {
    return content.build(Surfacer.fromClassPath(), SurfaceOptions.DEFAULT, Progress.NONE);
  }
}
