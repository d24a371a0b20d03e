package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.construction.Stencils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The patches equal those of an independent implementation, kept in testdata/expected. */
class ReferencePatchesTest {
  @ParameterizedTest
  @CsvSource({
    "t1, -direct, 12",
    "t2, -direct, 16",
    "t3, -direct, 15",
    "t1, -localized, 55",
    "t2, -localized, 49",
    "t3, -localized, 67",
    "t1, -cap-bi3, 4",
    "t3, -cap-bi3, 8",
    "star3, '', 3",
    "star5, '', 5",
    "star6, '', 6"
  })
  void holdsEveryReferencePatch(String name, String form, int count) throws IOException {
    SurfaceOptions options =
        switch (form) {
          case "-localized" -> Fixtures.LOCALIZED;
          case "-cap-bi3" -> Fixtures.DIRECT.withMaxDegree(3);
          default -> Fixtures.DIRECT;
        };
    PatchSurface surface =
        Fixtures.build(Fixtures.mesh("expected/" + name), Fixtures.plain(options)).surface();
    String text = Files.readString(Fixtures.DATA.resolve("expected/" + name + form + ".bv"));
    PrimitiveIterator.OfDouble numbers =
        Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).iterator();
    int found = 0;
    for (; numbers.hasNext(); found++) {
      assertEquals(5, numbers.nextDouble());
      int degree = (int) numbers.nextDouble();
      assertEquals(degree, numbers.nextDouble());
      double[] expected = new double[3 * (degree + 1) * (degree + 1)];
      Arrays.setAll(expected, k -> numbers.nextDouble());
      double distance = distanceToNearest(surface, expected, degree);
      assertTrue(distance < 1e-10, "patch " + found + " is off by " + distance);
    }
    assertEquals(count, found);
  }

  /** The table's entries are multiples of 1/16, so agreement to rounding is exact agreement. */
  @Test
  void derivesThePublishedT1Table() throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.DATA.resolve("expected/t1-cap-stencils.tsv"));
    assertEquals(26, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      int coefficient = 5 * Integer.parseInt(cells[0]) + Integer.parseInt(cells[1]);
      String[] entries = String.join(" ", cells[5], cells[4], cells[3], cells[2]).split(" ");
      assertEquals(18, entries.length);
      for (int input = 0; input < entries.length; input++) {
        String[] fraction = (entries[input] + "/1").split("/");
        double expected = Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]);
        assertEquals(expected, 144 * weight(coefficient, input), 1e-12, line);
      }
    }
  }

  private static double weight(int coefficient, int input) {
    Stencils rows = StripEndCap.T1.quartic.stencils();
    return IntStream.range(rows.firstTerm(coefficient), rows.firstTerm(coefficient + 1))
        .filter(term -> rows.input(term) == input)
        .mapToDouble(rows::weight)
        .sum();
  }

  private static double distanceToNearest(PatchSurface surface, double[] expected, int degree) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      double[] actual = surface.coefficients(patch);
      for (int symmetry = 0; symmetry < 8 && actual.length == expected.length; symmetry++) {
        nearest = Math.min(nearest, distance(actual, expected, degree, symmetry));
      }
    }
    return nearest;
  }

  private static double distance(double[] actual, double[] expected, int degree, int symmetry) {
    double largest = 0;
    for (int k = 0; k < expected.length; k++) {
      int i = k / 3 / (degree + 1);
      int j = k / 3 % (degree + 1);
      i = (symmetry & 1) == 0 ? i : degree - i;
      j = (symmetry & 2) == 0 ? j : degree - j;
      int index = symmetry < 4 ? i * (degree + 1) + j : j * (degree + 1) + i;
      largest = Math.max(largest, Math.abs(actual[3 * index + k % 3] - expected[k]));
    }
    return largest;
  }
}
