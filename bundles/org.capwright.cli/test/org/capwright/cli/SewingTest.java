package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loose surfaces from files of limited precision, and those with poles. */
class SewingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.bv, 6", "a.bv, 4", "a.step, 6", "a.igs, 7"})
  void roundedFileIsSewnTightAtItsPrecision(String name, int decimals) throws IOException {
    // The bracelet has sides that meet several others, and of other degrees.
    Path file = folder.resolve(name);
    double unit = Math.pow(10, -decimals);
    double volume = blurred(Run.sample("bracelet"), file, unit, decimals);
    Path document = folder.resolve("a.capw");
    Run run = Run.of("surface", file, "-o", document);
    Matcher said =
        Pattern.compile("sewing closed \\d+ gaps of up to ([.\\d]+)\\R$").matcher(run.err());
    assertTrue(said.find(), run.err());
    assertEquals(3, Double.parseDouble(said.group(1)) / unit, 2);
    Run report = Run.of("inspect", document, "--json");
    assertEquals(
        List.of("1", "1", "[]"), texts(report, "surface.parts", "measures.solids", "warnings"));
    assertEquals(1, report.number("measures.volume") / volume, unit);
    assertTrue(report.number("quality.maxGap") < 2 * unit, report.text("quality.maxGap"));
  }

  @Test
  void narrowStripsAndDistantSheetsAreNoNearMisses() throws IOException {
    String strip = "4 1  0 0 0  0 0.001 0  1 0 0  1 0.001 0\n";
    String sheets = "4 1  0 0 1  0 1 1  1 0 1  1 1 1\n4 1  0 0 1.1  0 1 1.1  1 0 1.1  1 1 1.1\n";
    Run report =
        Run.of("inspect", Files.writeString(folder.resolve("a.bv"), strip + sheets), "--json");
    assertEquals(List.of("3", "[]"), texts(report, "surface.parts", "warnings"));
  }

  @Test
  void nearMissSaysItsDistanceAndWeldClosesIt() throws IOException {
    Path file = folder.resolve("a.bv");
    double volume =
        blurred(Files.writeString(folder.resolve("cube.obj"), Run.CUBE), file, 1e-3, 15);
    Run open = Run.of("inspect", file, "--json");
    assertEquals(24, open.number("surface.parts"));
    Matcher advice =
        Pattern.compile("48 gaps of up to 0.00[23]\\d? between faces .*--weld ([.\\d]+)")
            .matcher(open.text("warnings"));
    assertTrue(advice.find(), open.text("warnings"));
    Run welded = Run.of("inspect", file, "--weld", advice.group(1), "--json");
    assertEquals(volume, welded.number("measures.volume"), 1e-2);
    assertEquals(0, welded.number("quality.maxGap"), 1e-14);
    assertEquals("[]", welded.text("quality.selfIntersections"));
  }

  @ParameterizedTest
  @CsvSource({"tspline, 0", "bezier, 0", "tspline, 1e-6", "bezier, 1e-6"})
  void sphereIsASolidOnTheWayInAndOut(String scheme, double noise) throws IOException {
    Path file = folder.resolve("a.step");
    Content content =
        Extensions.installed()
            .scheme(scheme)
            .orElseThrow()
            .scheme()
            .adopt(sphere(noise))
            .orElseThrow();
    PatchSurface surface =
        content
            .build(Extensions.installed().surfacer(), SurfaceOptions.DEFAULT, Progress.NONE)
            .patches()
            .orElseThrow();
    assertEquals(4000 * Math.PI / 3, Math.abs(Measures.of(surface).volume()), 1e-7 + 1e3 * noise);
    assertEquals(List.of(), surface.defects(Progress.NONE));
    Extensions.installed().formats().write(surface, file);
    assertTrue(Files.readString(file).contains("MANIFOLD_SOLID_BREP"));
    assertEquals(1, Run.of("inspect", file, "--json").number("measures.solids"));
  }

  @Test
  void poleOfATSplineOpensWhenOneOfItsPointsLeaves() {
    try (Document document = Document.of(sphere(0), Extensions.installed())) {
      LiveSurface live = document.state().build(Extensions.installed(), Progress.NONE);
      live.move(new int[] {2}, new double[] {11, 0, 0});
      assertFalse(live.needsRebuild());
      live.move(new int[] {0}, new double[] {1, 0, -10});
      assertTrue(live.needsRebuild());
    }
  }

  /** One NURBS surface of radius 10. */
  private static BSplineModel sphere(double noise) {
    var random = new Random(1);
    double[] points = new double[3 * 45];
    double[] weights = new double[45];
    for (int k = 0; k < weights.length; k++) {
      double around = k / 5 * Math.PI / 4;
      double up = (k % 5 - 2) * Math.PI / 4;
      double radius = 10 * Math.rint(Math.cos(up));
      points[3 * k] = radius * Math.rint(Math.cos(around)) + noise * random.nextDouble();
      points[3 * k + 1] = radius * Math.rint(Math.sin(around)) + noise * random.nextDouble();
      points[3 * k + 2] = 10 * Math.rint(Math.sin(up));
      weights[k] = Math.pow(0.5, (k / 5 % 2 + k % 5 % 2) / 2.0);
    }
    var surface =
        new BSplineSurface(
            "",
            KnotVector.clamped(2, 2, 0, 1, 2, 3, 4),
            KnotVector.clamped(2, 2, 0, 1, 2),
            points,
            weights);
    return new BSplineModel(List.of(surface)).withTolerance(10 * noise);
  }

  /** Writes a mesh's patches with each coefficient off by up to some noise; returns the volume. */
  private static double blurred(Path mesh, Path file, double noise, int decimals) {
    try (Document document = Document.open(mesh, Extensions.installed(), Progress.NONE)) {
      PatchSurface exact = document.surface().get(Progress.NONE).patches().orElseThrow();
      var random = new Random(1);
      double scale = Math.pow(10, decimals);
      double[] coefficients =
          DoubleStream.of(exact.coefficients())
              .map(x -> Math.rint(scale * (x + random.nextDouble(-noise, noise))) / scale)
              .toArray();
      var surface = new PatchSurface(exact.layout(), coefficients);
      Extensions.installed()
          .formats()
          .forWriting(file, surface)
          .write(surface, file, ExportOptions.DEFAULT.withPacking(false), Progress.NONE);
      return Math.abs(Measures.of(exact).volume());
    }
  }

  private static List<String> texts(Run report, String... paths) {
    return Stream.of(paths).map(report::text).toList();
  }
}
