package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.Shapes;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class IgesReaderTest {
  private static final String MILLIMETRES = ",,,,,,,,,,,,1.,2;";

  /** The rectangle x = 2u, y = v, over the range that follows. */
  private static final String SHEET =
      "128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,2D0,0,0,,1,0,2,1,0,";

  private static final String WHOLE = SHEET + "0,1,0,1;";
  private static final double[] CORNERS = {0, 0, 0, 0, 1, 0, 2, 0, 0, 2, 1, 0};

  @TempDir Path folder;

  static Stream<String> spellings() {
    String plain = file(MILLIMETRES, WHOLE);
    return Stream.of(
        plain,
        plain.replace("\n", "\r\n"),
        plain.replace("\n", ""),
        (char) 0xFEFF + plain,
        file(",,4H,;1H,,,,,,,,,,1.,3,2HMM;", WHOLE),
        file("1H//1H!///////////1./2!", WHOLE.replace(',', '/').replace(';', '!')));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAsTheSameSurface(String text) throws IOException {
    Imported<BSplineModel> read = read(text);
    assertArrayEquals(CORNERS, read.content().surfaces().get(0).points());
    assertEquals(List.of(), read.notes());
    assertEquals(Optional.of(LengthUnit.MILLIMETRE), read.unit());
  }

  @Test
  void appliesRangeMatricesInstanceAndUnitInTurn() throws IOException {
    Imported<BSplineModel> read =
        read(
            file(
                ",,,,,,,,,,,,1.,4;",
                SHEET + "0,.5,0,1;3",
                "124,0,-1,0,0,1,0,0,0,0,0,1,0;5",
                "124,1,0,0,7,0,1,0,0,0,0,1,0;",
                "144,1,0,0,0;",
                "308,0,1HA,2,7,13;",
                "408,9,0,0,5,2;",
                "120,0,0,0,1;"));
    assertEquals(1, read.content().surfaces().size());
    BSplineSurface surface = read.content().surfaces().get(0);
    assertEquals(0.5, surface.u().end());
    double foot = 304.8;
    assertArrayEquals(
        new double[] {12 * foot, 2 * foot, 5 * foot}, surface.position(0.5, 1), 1e-11);
    assertTrue(read.notes().get(0).contains("converted to mm"));
    assertEquals(2, read.notes().size());
    assertTrue(read.notes().get(1).endsWith("skipped 1 x surface of revolution (120)"));
  }

  @ParameterizedTest
  @EnumSource
  void aWrittenCylinderReadsBackWithItsUnitAndName(LengthUnit unit) throws IOException {
    ExportOptions options = ExportOptions.DEFAULT.withUnit(unit).withName("a,b;3H\né".repeat(20));
    var read =
        read(Shapes.text(new IgesWriter(), new Shapes().arch(Math.sqrt(0.5)).build(), options));
    BSplineSurface surface = read.content().surfaces().get(0);
    double[] point = surface.position(0.3, 0.5);
    assertEquals(1, Math.hypot(point[0], point[1]), 1e-15);
    assertEquals("f0", surface.name());
    assertEquals(Optional.of(unit), read.unit());
  }

  /** The outline is given in space or in the parameters, and may have a hole beside it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "144,1,1,0,5; | 142,0,1,0,7,0; | 110,0,1,0,2,1,0; | false",
        "144,1,1,0,5; | 142,0,1,0,7,0; | 110,1,0,0,1,1,0; | true",
        "144,1,1,0,5; | 142,0,1,7,0,0; | 110,1,0,0,1,1,0; | false",
        "144,1,0,1,0,5; | 142,0,1,0,7,0; | 110,0,1,0,2,1,0; | true",
        "143,0,1,1,5; | 141,0,0,1,1,7,1,0; | 110,0,0,0,2,0,0; | false",
        "143,0,1,1,5; | 141,0,0,1,1,7,1,0; | 100,0,1,0,2,0,0,0; | true"
      })
  void saysThatTrimmingIsIgnoredOnlyIfTheOutlineLeavesTheBorder(
      String face, String outline, String curve, boolean isTrimmed) throws IOException {
    List<String> notes = read(file(MILLIMETRES, WHOLE, face, outline, "102,1,9;", curve)).notes();
    assertEquals(isTrimmed, notes.toString().contains("trimming is ignored"));
  }

  static Stream<Arguments> faults() {
    String entity = ":2: in entity D1, ";
    return Stream.of(
        arguments("", ": the file is empty"),
        arguments("solid\nendsolid\n", ":1: this is not a line of IGES"),
        arguments(file(MILLIMETRES, WHOLE).substring(0, 300), ":4: the file ends before"),
        arguments(file(",,,,,,,,,,,,1.,77;", WHOLE), ": in the global section, the unit"),
        arguments(changed("128,1,", "128,2000000000,"), entity + "its counts claim more"),
        arguments(changed("128,1,1,1,", "128,1,1,99,"), entity + "degree 99"),
        arguments(changed("2D0", "inf"), entity + "\"inf\" is not a finite number"),
        arguments(changed("1,1,0,0,0,2D0", "1,0,0,0,0,2D0"), entity + "the weight 0.0"),
        arguments(changed(";", ";1"), entity + "its matrix D1"),
        arguments(file(MILLIMETRES, "110,0,0,0,1,1,1;"), ": the file has no B-spline surface"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesFileLineAndCause(String text, String expected) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(folder.resolve("a.igs") + expected), message);
  }

  private static String changed(String from, String to) {
    return file(MILLIMETRES, WHOLE.replace(from, to));
  }

  /** Lays out entities. What follows the semicolon of one is the pointer to its matrix. */
  private static String file(String global, String... entities) {
    var directory = new StringBuilder();
    var data = new StringBuilder();
    int line = 1;
    for (int k = 0; k < entities.length; k++) {
      String type = entities[k].substring(0, 3);
      String matrix = entities[k].replaceAll(".*[;!]", "");
      String[] pieces = entities[k].split("(?<=\\G.{64})");
      directory.append(line(format("%8s%8d%40s", type, line, matrix), 'D', 2 * k + 1));
      directory.append(line(format("%8s%24d", type, pieces.length), 'D', 2 * k + 2));
      for (String piece : pieces) {
        data.append(line(format("%-64s%8d", piece, 2 * k + 1), 'P', line++));
      }
    }
    return line(global, 'G', 1) + directory + data + line("", 'T', 1);
  }

  private static String line(String content, char section, int number) {
    return format("%-72s%c%7d", content, section, number) + "\n";
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private Imported<BSplineModel> read(String text) throws IOException {
    return new IgesReader().read(Files.writeString(folder.resolve("a.igs"), text), Progress.NONE);
  }
}
