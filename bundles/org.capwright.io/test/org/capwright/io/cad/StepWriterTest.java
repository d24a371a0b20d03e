package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.LengthUnit;
import org.capwright.io.Shapes;
import org.capwright.kernel.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepWriterTest {
  private static final ExportOptions UNPACKED = ExportOptions.DEFAULT.withPacking(false);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.9, -0.9})
  void aClosedPartIsOneOutwardSolidWithSharedEdges(double height) throws Exception {
    OpenCascade read = readBack(new Shapes().cushion(0, height), UNPACKED);
    assertEquals(
        List.of(1, 5, 13, 10),
        Stream.of("SOLID", "FACE", "EDGE", "VERTEX").map(read::count).toList());
    assertEquals(0.2, read.volume(), 1e-10);
    assertTrue(read.tolerance() < 2e-7, read.output());
  }

  @Test
  void packingJoinsFacesAndTheirEdges() throws Exception {
    OpenCascade read = readBack(new Shapes().cushion(0, -0.9), ExportOptions.DEFAULT);
    assertEquals(
        List.of(1, 2, 4, 4),
        Stream.of("SOLID", "FACE", "EDGE", "VERTEX").map(read::count).toList());
    assertEquals(0.2, read.volume(), 1e-10);
    assertTrue(read.tolerance() < 2e-7, read.output());
  }

  @Test
  void solidsAndSheetsShareAFile() throws Exception {
    Shapes shapes = new Shapes().cushion(0, 1).arch(Math.sqrt(0.5)).cushion(2, -1);
    OpenCascade read = readBack(shapes, UNPACKED);
    assertEquals(List.of(2, 3, 11), Stream.of("SOLID", "SHELL", "FACE").map(read::count).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aRationalSheetHasItsAreaInEveryUnit(LengthUnit unit) throws Exception {
    OpenCascade read =
        readBack(new Shapes().arch(Math.sqrt(0.5)), ExportOptions.DEFAULT.withUnit(unit));
    assertEquals(Math.PI / 2, read.area() / Math.pow(unit.millimetres(), 2), 1e-9);
    assertEquals(List.of(0, 4), Stream.of("SOLID", "EDGE").map(read::count).toList());
    assertTrue(read.tolerance() < 2e-7, read.output());
  }

  @Test
  void facesShareTheControlPointsAlongTheirEdges() throws IOException {
    List<String> points =
        Pattern.compile("CARTESIAN_POINT\\('',\\((.*,.*,.*)\\)\\)")
            .matcher(text(new Shapes().cushion(2, 1), UNPACKED))
            .results()
            .map(r -> r.group(1))
            .filter(point -> point.startsWith("2.0,"))
            .toList();
    assertEquals(3, points.size(), "the quadratic edge at x = 2 has " + points);
  }

  @Test
  void facesCarryThePatchNames() throws IOException {
    String text = text(new Shapes().cushion(0, 1), UNPACKED);
    assertEquals(
        List.of("f0", "f1", "f2", "f3", "f4"),
        Pattern.compile("ADVANCED_FACE\\('(.*?)'")
            .matcher(text)
            .results()
            .map(r -> r.group(1))
            .toList());
  }

  @Test
  void aNameStaysText() throws Exception {
    ExportOptions options = ExportOptions.DEFAULT.withName("it's\\\n');é𝄞");
    String expected =
        "PRODUCT('it/X2/0027/X0/s/X2/005C/X0//X2/000A/X0//X2/0027/X0/);"
            + "/X2/00E9/X0//X4/0001D11E/X0/',";
    assertTrue(text(new Shapes().cushion(0, 1), options).contains(expected.replace('/', '\\')));
    assertEquals(1, readBack(new Shapes().cushion(0, 1), options).count("SOLID"));
  }

  @Test
  void refusesVanishingWeightsWithTheReason() {
    String message =
        assertThrows(InputException.class, () -> text(new Shapes().arch(0), ExportOptions.DEFAULT))
            .getMessage();
    assertTrue(message.startsWith("patch f0, made by arch, has weights that vanish, and STEP"));
  }

  private static String text(Shapes shapes, ExportOptions options) throws IOException {
    return Shapes.text(new StepWriter(), shapes.build(), options);
  }

  private OpenCascade readBack(Shapes shapes, ExportOptions options) throws Exception {
    OpenCascade read = OpenCascade.read(text(shapes, options), "step", folder);
    assertTrue(read.isValid(), read.output());
    return read;
  }
}
