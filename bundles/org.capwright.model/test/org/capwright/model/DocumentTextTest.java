package org.capwright.model;

import static org.capwright.model.Documents.assertRefused;
import static org.capwright.model.Documents.lift;
import static org.capwright.model.Documents.open;
import static org.capwright.model.Documents.patches;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Mirror;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTextTest {
  @TempDir Path folder;

  /** Every later version has to pass this with the file as it is. */
  @Test
  void opensVersion1() throws Exception {
    try (Document document = opened(version1())) {
      assertEquals("gt", document.state().scheme());
      assertEquals(LengthUnit.INCH, document.unit());
      assertEquals(Optional.of(Mirror.X), document.mirror());
      assertEquals(
          new SurfaceOptions(
              4,
              0.05,
              List.of("t1-localized"),
              List.of("t2-direct"),
              Map.of(1, "t1-direct"),
              Map.of(5, "star-bi4")),
          OldCaps.replaced(document.options()));
      assertEquals(document.state(), opened(saved(document)).state());
      assertArrayEquals(new double[] {0, 0, 0.1 + 0.2}, document.position(2));
      assertArrayEquals(new double[] {-1.5, 1, -0.0}, document.position(5));
      Topology mesh = document.topology().orElseThrow();
      assertArrayEquals(new int[] {1, 2, 3, 7, 6}, mesh.faceNodes(1));
      assertTrue(mesh.isSharpEdge(mesh.findEdge(7, 3)) && mesh.isSharpNode(2));
      assertEquals(List.of(), document.notes());
      assertTrue(patches(document).patchCount() >= 3);
      assertEquals(migrated(version1()), saved(document));
    }
  }

  @Test
  void readsWhatOtherToolsMakeOfIt() throws Exception {
    try (Document document = opened("\uFEFF" + version1().replace("\n", " \r\n\r\n"))) {
      assertEquals(migrated(version1()), saved(document));
    }
  }

  @Test
  void moveChangesOneLine() throws Exception {
    try (Document document = opened(version1())) {
      lift(document, 2, 7);
      assertEquals(migrated(version1()).replace("0.30000000000000004", "7"), saved(document));
    }
  }

  @Test
  void keepsAConstructionThatIsNotInstalled() throws Exception {
    String text = version1().replace("t1-direct", "other+cap%21").replace("t1-localized", "absent");
    try (Document document = opened(text)) {
      assertEquals(2, document.notes().size());
      assertTrue(document.notes().get(1).contains("other cap! is not installed"));
      assertTrue(patches(document).patchCount() >= 3);
      lift(document, 2, 7);
      assertEquals(migrated(text).replace("0.30000000000000004", "7"), saved(document));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "capwright 1, capwright 3, version 3 of the format",
    "scheme gt, scheme later, the scheme later is not installed"
  })
  void keepsWhatItCannotRead(String old, String replacement, String reason) throws Exception {
    String text = version1().replace(old, replacement).replace("content", "hue é\r\ncontent");
    try (Document document = opened(text)) {
      assertTrue(document.readOnlyReason().orElseThrow().contains(reason));
      assertRefused(reason, () -> patches(document));
      assertRefused(reason, () -> document.setUnit(LengthUnit.METRE));
      assertRefused(reason, () -> document.beginDrag("Move"));
      assertEquals(text, saved(document));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capwright 1    | solid cube     | :1: this is not a Capwright document
          scheme gt      | unit mm        | :2: the second line must name the scheme
          unit in        | unit furlong   | :3: the unit must be
          mirror x       | mirror w       | :4: the mirror axis
          mirror x       | colour red     | :4: a line that starts with "colour"
          max-degree 4   | max-degree 10  | :5: The highest degree
          max-degree 4   | continuity g2  | :5: a line that starts with "continuity"
          t2-direct      | 100%           | :8: "100%" has a %
          ion 2          | ion 0          | :9: 0 is not from 1
          ion 2          | ion 4          | there is no face 4
          v -1.5 0 0     | v -1.5 0       | :12: "v" takes 3
          v -1.5 0 0     | v -1,5 0 0     | :12: "-1,5" is not a number
          v -1.5 0 0     | v NaN 0 0      | :12: "NaN" is not a finite number
          f 4 5 9 8      | f 4 5 10 8     | :23: there is no node 10
          f 4 5 9 8      | f 8 9 5 4      | :23: faces 2 and 3 both run
          sharp-edge 2 7 | sharp-edge 2 9 | :24: no edge joins
          sharp-node 3   | end            | :27: there is more after the end
          """)
  void namesTheLineOfAFault(String old, String replacement, String message) {
    assertRefused(message, () -> opened(version1().replace(old, replacement)));
  }

  @Test
  void refusesAFileThatIsCutAnywhere() throws Exception {
    String text = version1().strip();
    for (int length = 0; length < text.length(); length++) {
      String start = text.substring(0, length);
      assertRefused("in.capw:", () -> opened(start));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "continuity g2, G2, 9",
    "continuity g2;max-degree 7, G2, 7",
    "max-degree 8;continuity g2, G2, 8",
    "max-degree 9;continuity g1, G1, 9",
    "'', G1, 5"
  })
  void version2HoldsTheContinuity(String lines, Continuity continuity, int degree)
      throws Exception {
    try (Document document = opened(version2(lines))) {
      assertEquals(continuity, document.options().continuity());
      assertEquals(degree, document.options().maxDegree());
      assertEquals(List.of("t2-direct"), document.options().without());
      assertEquals(document.state(), opened(saved(document)).state());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "continuity g0, :5: the continuity must be g1 or g2",
    "continuity g2;max-degree 5, :6: G2 needs",
    "max-degree 5;continuity g2, :6: G2 needs"
  })
  void refusesAContinuityThatCannotBe(String lines, String message) {
    assertRefused(message, () -> opened(version2(lines)));
  }

  @ParameterizedTest
  @CsvSource({"max-degree 5, 7", "max-degree 5;without high, 5", "max-degree 4, 4"})
  void version1StillLetsAPlugInOfAHigherDegreePass(String lines, int degree) throws Exception {
    Extensions extensions =
        Documents.extensionsWith(
            """
            <extension point="org.capwright.model.constructions">
              <construction id="high" label="H" class="x.H" priority="1" degree="7" continuity="G1"/>
            </extension>
            """);
    byte[] text =
        version1()
            .replace("max-degree 4", lines.replace(';', '\n'))
            .getBytes(StandardCharsets.UTF_8);
    assertEquals(
        degree, DocumentText.read("in", text, extensions, Progress.NONE).options().maxDegree());
  }

  @Test
  void g2IsOneStepThatLiftsTheDegreeAndReplacesTheOldCaps() throws Exception {
    try (Document document = opened(version1())) {
      SurfaceOptions before = document.options();
      document.setContinuity(Continuity.G2);
      assertEquals(9, document.options().maxDegree());
      assertEquals(List.of("t2-direct"), document.options().without());
      assertEquals(before.nodeChoices(), document.options().nodeChoices());
      Documents.undo(document);
      assertEquals(before, document.options());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n", "\r\r\n"})
  void readsAnyLineEndingAndPaddingAtTheEnd(String ending) throws IOException {
    String text = version1().replace("\n", ending) + "\0\032";
    assertEquals(opened(version1()).state(), opened(text).state());
  }

  private static String version2(String lines) throws IOException {
    return version1()
        .replace("capwright 1", "capwright 2")
        .replace("max-degree 4", lines.replace(';', '\n'));
  }

  private static String migrated(String version1) {
    return version1
        .replace("capwright 1", "capwright 2")
        .replace("max-degree", "continuity g1\nmax-degree")
        .replace(
            "t2-direct\n", "t2-direct\nwithout " + String.join("\nwithout ", OldCaps.NEW) + "\n");
  }

  private Document opened(String text) throws IOException {
    return open(Files.writeString(folder.resolve("in.capw"), text));
  }

  private String saved(Document document) throws IOException {
    document.file().save(folder.resolve("out.capw"));
    return Files.readString(folder.resolve("out.capw"));
  }

  private static String version1() throws IOException {
    try (InputStream in = DocumentTextTest.class.getResourceAsStream("version-1.capw")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }
}
