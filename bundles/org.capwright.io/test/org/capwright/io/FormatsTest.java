package org.capwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.capwright.io.bv.BezierViewWriter;
import org.capwright.io.cad.IgesWriter;
import org.capwright.io.cad.StepWriter;
import org.capwright.io.polygon.ObjMeshWriter;
import org.capwright.io.polygon.ObjReader;
import org.capwright.io.polygon.ObjSurfaceWriter;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final PatchSurface SURFACE = new Shapes().cushion(1234.5, 1).arch(0.5).build();
  private static final String TIME_STAMP = "[-0-9]{10}T[:0-9]{8}Z|15H[0-9]{8}\\.[0-9]{6}";

  private final Formats formats =
      new Formats(
          List.of(
              format("step", "step, STP", "writer", new StepWriter()),
              format("iges", "iges", "writer", new IgesWriter()),
              format("bv", "bv", "writer", new BezierViewWriter()),
              format("mesh", "obj", "writer", new ObjMeshWriter()),
              format("triangles", "obj", "writer", new ObjSurfaceWriter()),
              format("polygons", "obj", "reader", new ObjReader())));

  @TempDir Path folder;

  @Test
  void choosesByEndingAndContent() {
    var mesh = ControlMesh.of(new double[9], List.of(new int[] {0, 1, 2}));
    assertEquals("step", formats.forWriting(Path.of("a.b.Stp"), SURFACE).id());
    assertEquals("triangles", formats.forWriting(Path.of("a.obj"), SURFACE).id());
    assertEquals("mesh", formats.forWriting(Path.of("a.obj"), mesh).id());
    assertEquals("polygons", formats.forReading(Path.of("A.OBJ")).id());
    assertEquals(
        "a.stl: cannot write a file with this ending; use one of .bv, .iges, .obj, .step, .stp",
        failure(() -> formats.forWriting(Path.of("a.stl"), SURFACE)));
  }

  @Test
  void aMissingFileIsAnInputError() {
    Path file = folder.resolve("a.obj");
    assertTrue(
        failure(() -> formats.forReading(file).read(file, Progress.NONE))
            .startsWith(file + ": cannot read it: there is no such file"));
  }

  @Test
  void aRefusalNamesTheFileAndLeavesNone() {
    Path file = folder.resolve("a.step");
    assertTrue(
        failure(() -> write(new Shapes().arch(0).build(), file)).startsWith(file + ": patch"));
    assertFalse(Files.exists(file));
  }

  @Test
  void aClassOfTheWrongTypeIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> format("x", "x", "reader", "text"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.step", "A.IGES", "a.bv", "a.obj"})
  void theBytesDoNotDependOnTheLocale(String name) throws IOException {
    Locale before = Locale.getDefault();
    String expected = write(SURFACE, folder.resolve(name));
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG", "th-TH-u-ca-buddhist-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, write(SURFACE, folder.resolve(name)), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private String write(PatchSurface surface, Path file) throws IOException {
    formats.forWriting(file, surface).write(surface, file, ExportOptions.DEFAULT, Progress.NONE);
    return Files.readString(file).replaceAll(TIME_STAMP, "");
  }

  private static String failure(Executable action) {
    return assertThrows(InputException.class, action).getMessage();
  }

  private static Format format(String id, String endings, String role, Object instance) {
    Map<String, String> attributes =
        Map.of("id", id, "label", id, "extensions", endings, role, instance.getClass().getName());
    return Format.parse(attributes::get, attribute -> instance);
  }
}
