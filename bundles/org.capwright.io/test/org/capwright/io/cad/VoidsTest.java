package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.io.Shapes;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids with voids, as Open CASCADE reads them. A cushion of height h has the volume 2h/9. */
class VoidsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"step, 1", "step, -1", "iges, 1", "iges, -1"})
  void islandInAVoidIsASecondSolid(String format, int facing) throws Exception {
    PatchSurface surface = nested(facing);
    ExportOptions options = ExportOptions.DEFAULT.withIgesSolids(true);
    String text =
        Shapes.text(format.equals("step") ? new StepWriter() : new IgesWriter(), surface, options);
    OpenCascade read = OpenCascade.read(text, format, folder);
    assertTrue(read.isValid(), read.output());
    assertEquals(List.of(2, 3), List.of(read.count("SOLID"), read.count("SHELL")));
    assertEquals(2.0 / 9 * (1 - 1.0 / 8 + 1.0 / 64), read.volume(), 1e-9);
    assertTrue(read.tolerance() < 2e-7, read.output());
  }

  @Test
  void looseIgesSurfacesFaceOutOfTheMaterial() throws Exception {
    OpenCascade read =
        OpenCascade.read(
            Shapes.text(new IgesWriter(), nested(-1), ExportOptions.DEFAULT), "iges", folder);
    assertEquals(0, read.count("SOLID"));
    assertEquals(2.0 / 9 * (1 - 1.0 / 8 + 1.0 / 64), read.volume(), 1e-9);
  }

  @Test
  void igesGlobeIsASolid() throws Exception {
    String text =
        Shapes.text(
            new IgesWriter(),
            new Shapes().globe(7, 7, 6).build(),
            ExportOptions.DEFAULT.withIgesSolids(true));
    OpenCascade read = OpenCascade.readWithPoles(text, "iges", folder);
    assertTrue(read.isValid(), read.output());
    assertEquals(1, read.count("SOLID"));
    assertEquals(Shapes.globeVolume(7), read.volume(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {".F.", ".T."})
  void voidFacesInwardsHoweverTheFileTurnsIt(String sense) throws IOException {
    String text =
        Shapes.text(new StepWriter(), nested(1), ExportOptions.DEFAULT)
            .replaceAll("(ORIENTED_CLOSED_SHELL.*)\\.F\\.", "$1" + sense);
    Imported<BSplineModel> read =
        new StepReader().read(Files.writeString(folder.resolve("a.step"), text), Progress.NONE);
    assertEquals(List.of(), read.notes());
    double[] volumes = new double[3];
    for (int k = 0; k < read.content().surfaces().size(); k++) {
      volumes[read.content().shells().get(k) - 1] +=
          Cones.volume(read.content().surfaces().get(k), new double[] {0.5, 0.5, 0});
    }
    assertArrayEquals(
        new double[] {1, -1, 1}, DoubleStream.of(volumes).map(Math::signum).toArray());
  }

  /** Three cushions about one centre, each half the size of the last and facing the other way. */
  private static PatchSurface nested(int facing) {
    PatchSurface surface =
        new Shapes().cushion(0, facing).cushion(0, -facing).cushion(0, facing).build();
    double[] points = surface.coefficients().clone();
    for (int at = 0; at < points.length; at++) {
      double centre = at % 3 == 2 ? 0 : 0.5;
      points[at] = centre + (points[at] - centre) / (1 << 3 * at / points.length);
    }
    return new PatchSurface(surface.layout(), points);
  }
}
