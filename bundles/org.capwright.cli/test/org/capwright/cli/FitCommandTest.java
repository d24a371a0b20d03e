package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;
  private Path scan;
  private Path cage;
  private Path out;

  /** The scan is the surface of a cube of side 2, and the cage a taller one. */
  @BeforeEach
  void writeFiles() throws IOException {
    scan = folder.resolve("scan.stl");
    out = folder.resolve("out.capw");
    cage = write("cage.obj", Run.CUBE.replaceAll("(?m)^(v . .) 2", "$1 2.5"));
    Run.of("surface", write("cube.obj", Run.CUBE), "-o", scan, "--chord-tolerance", "0.001");
  }

  @Test
  void fittedDocumentHasTheVolumeOfTheScan() {
    Run run =
        Run.of("fit", scan, "--cage", cage, "-o", out, "-o", folder.resolve("a.step"), "--json");
    assertEquals(6, run.number("fitting.faces"));
    assertEquals(0, run.number("fitting.scanToSurface.largest"), 0.002);
    assertEquals(0, run.number("fitting.surfaceToScan.rms"), 0.001);
    assertEquals("[]", run.text("warnings"));
    assertEquals(volume(folder.resolve("cube.obj")), volume(out), 0.02);
  }

  @Test
  void cloudsAreRead() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int k = 0; k < 500; k++) {
      double z = (k + 0.5) / 250 - 1;
      double radius = Math.sqrt(1 - z * z);
      lines.append(1 + radius * Math.cos(2.4 * k)).append(' ');
      lines.append(1 + radius * Math.sin(2.4 * k)).append(' ').append(1 + z).append(" 7\n");
    }
    String header =
        "ply\nformat ascii 1.0\nelement vertex 500\nproperty float x\nproperty float y\n"
            + "property float z\nproperty uchar red\nend_header\n";
    for (Path cloud : List.of(write("a.xyz", "500\n" + lines), write("a.ply", header + lines))) {
      assertEquals(
          500,
          Run.of("fit", cloud, "--cage", cage, "-o", out, "--json").number("fitting.scanPoints"));
      assertEquals(4 * Math.PI / 3, volume(out), 0.05);
    }
  }

  @Test
  void badInputIsNamed() throws IOException {
    Run.of("fit", write("a.xyz", "1 2 3\n4 5\n"), "--cage", cage, "-o", out)
        .assertBadInput("a.xyz:2");
    Run.of("fit", write("b.xyz", ""), "--cage", cage, "-o", out).assertBadInput("no points");
    Run.of("fit", scan, "--cage", "gone.obj", "-o", out).assertBadInput("gone.obj");
    Run.of("fit", scan, "--cage", cage, "-o", scan).assertBadInput("this is the scan");
    Run.of("fit", scan, "--cage", cage, "-o", cage).assertBadInput("this is the input");
    assertTrue(Files.notExists(out));
  }

  @Test
  void outputIsCheckedBeforeTheScanIsRead() {
    Run.of("fit", "gone.obj", "-o", folder.resolve("a.foo")).assertBadInput("this ending");
    Run.of("fit", "gone.obj", "-o", folder.resolve("no/a.step")).assertBadInput("its folder");
  }

  @Test
  void sparseCloudGetsWarning() throws IOException {
    Run run = Run.of("fit", write("a.xyz", "0 0 0\n2 2 2\n"), "--cage", cage, "-o", out);
    assertTrue(run.err().contains("fewer points than the cage has nodes"), run.err());
  }

  @Test
  void cageThatCannotFollowGetsWarning() throws IOException {
    Path square = write("square.obj", "v 0 0 2\nv 2 0 2\nv 2 2 2\nv 0 2 2\nf 1 2 3 4\n");
    Run run = Run.of("fit", cage, "--cage", square, "-o", out);
    assertTrue(run.err().contains("stays far from much of the scan"), run.err());
  }

  @Test
  void cageIsMadeToTolerance() {
    Run run = Run.of("fit", scan, "--faces", "24", "--tolerance", "0.5%", "-o", out, "--json");
    assertEquals("true", run.text("fitting.withinTolerance"));
    assertEquals(run.number("fitting.scanSize") / 200, run.number("fitting.tolerance"), 1e-12);
    assertEquals(run.number("fitting.faces"), run.number("mesh.faces"));
    assertEquals(volume(folder.resolve("cube.obj")), volume(out), 0.03);
  }

  @Test
  void missedToleranceIsSaid() throws IOException {
    Path cloud = write("two.xyz", "0 0 0.1\n0 0 -0.1\n2 0 0\n2 2 0\n0 2 0\n");
    Path square = write("square.obj", "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 2 3 4\n");
    Run run = Run.of("fit", cloud, "--cage", square, "--tolerance", "1e-9", "-o", out, "--json");
    assertEquals("false", run.text("fitting.withinTolerance"));
    assertTrue(run.err().contains("was missed"), run.err());
    Run.of("fit", cloud, "-o", out).assertBadInput("give a --cage");
  }

  @Test
  void lockedBodyStays() {
    Path locked = folder.resolve("locked.capw");
    try (Document document = Document.open(cage, Extensions.installed(), Progress.NONE)) {
      document.setBodies("Lock", MeshSelection.ofFaces(0), body -> body.withLocked(true));
      new Export(document)
          .write(
              List.of(new Export.Target(locked, Optional.empty())),
              ExportOptions.DEFAULT,
              Progress.NONE);
    }
    Run run =
        Run.of(
            "fit",
            folder.resolve("cube.obj"),
            "--cage",
            locked,
            "--tolerance",
            "0.1%",
            "-o",
            out,
            "--json");
    assertEquals("false", run.text("fitting.withinTolerance"));
    assertEquals(volume(cage), volume(out));
  }

  @Test
  void wrongUsageIsRefused() {
    for (String words :
        List.of("--faces=3", "--tolerance=0", "--tolerance=x%", "--mirror=x", "--interpolate")) {
      assertEquals(2, Run.of("fit", scan, words, "-o", out).exit(), words);
    }
  }

  private static double volume(Path file) {
    return Run.of("inspect", file, "--json").number("measures.volume");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
