package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents that release 0.1 saved, and the {@link Fingerprint}s that it gave. Never edit them. */
class Release01Test {
  private static final String DATA = "test/org/capwright/cli/release-0.1/";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = DATA + "surfaces.csv", numLinesToSkip = 1)
  void opensWithTheSurfaceThatItHad(
      String name, int patches, int names, double x, double y, double z) {
    Path resaved = folder.resolve("resaved.capw");
    for (Path file : List.of(document(name), resaved)) {
      try (Document document = Document.open(file, Extensions.installed(), Progress.NONE)) {
        LiveSurface built = document.surface().get(Progress.NONE);
        Fingerprint found = Fingerprint.of(built);
        assertEquals(patches, found.patches());
        assertEquals(names, found.names());
        assertArrayEquals(
            new double[] {x, y, z}, new double[] {found.x(), found.y(), found.z()}, 1e-12);
        assertEquals(List.of(), document.notes());
        built.report().ifPresent(cover -> assertEquals(List.of(), cover.warnings()));
        document.file().save(resaved);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--new-caps", "--continuity=g2"})
  void getsTheSurfaceOfANewDocumentOnRequest(String flag) throws IOException {
    for (String name : List.of("globe-degree-4", "features-degree-5")) {
      String text = Files.readString(document(name)).replace("capwright 1", "capwright 2");
      Path fresh = Files.writeString(folder.resolve("fresh.capw"), text);
      assertEquals(patches(fresh, flag), patches(document(name), flag));
    }
  }

  @Test
  void aCapTurnedOffBesideG2StaysOff() throws IOException {
    Path out = folder.resolve("out.capw");
    Run.of(
        "surface", document("without"), "-o", out, "--continuity", "g2", "--without", "t1-direct");
    assertEquals(
        List.of(
            "without t1-direct", "without star-bi4", "without dart-bi5", "without boundary-bi5"),
        Files.readAllLines(out).stream().filter(line -> line.startsWith("without")).toList());
  }

  private String patches(Path document, String flag) throws IOException {
    Path out = folder.resolve("out.bv");
    Run run = Run.of("surface", document, "-o", out, flag);
    assertEquals(0, run.exit(), run.err());
    return Files.readString(out);
  }

  private static Path document(String name) {
    return Path.of(DATA, name + ".capw");
  }
}
