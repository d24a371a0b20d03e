package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  @TempDir Path folder;

  @Test
  void inspectGivesTheExtremesOfASharpCubeAndItsDistanceFromALargerOne() throws IOException {
    Path larger =
        Files.writeString(
            folder.resolve("larger.obj"), Run.CUBE.replaceAll("(?m)^(v \\d \\d) 2$", "$1 2.5"));
    Run run =
        Run.of(
            "inspect",
            cube(),
            "--crease-angle",
            30,
            "--pull",
            "1,1,0",
            "--reference",
            larger,
            "--json");
    assertEquals(45, run.number("analysis.draftDegrees.max"), 1e-9);
    assertEquals(2, run.number("analysis.thickness.min"), 1e-9);
    assertEquals(-0.5, run.number("analysis.deviation.min"), 1e-9);
    assertTrue(run.get("analysis.radius").isJsonNull());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWallBelowItsLimitIsRed() throws IOException {
    assertTrue(isRed("--limit", "0.21cm"));
    assertFalse(isRed("--set", "limit=2"));
  }

  @ParameterizedTest
  @CsvSource({
    "--shading toon, choose one of",
    "--shading zebra --limit 2, has no fields",
    "--shading zebra --range=0;1, has no range",
    "--shading mean --range=1;0, lower number",
    "--shading draft --pull up, an axis such as",
    "--shading radius --limit=-1, above 0",
    "--section z, like z=5",
    "--combs, goes with --section"
  })
  void wrongUsageIsNamed(String words, String reason) throws IOException {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("render", cube(), "-o", folder.resolve("a.png")),
                    Stream.of(words.replace(';', ',').split(" ")))
                .toArray());
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }

  private boolean isRed(String option, String value) throws IOException {
    Path png = folder.resolve("wall.png");
    Run run =
        Run.of(
            "render",
            cube(),
            "--crease-angle",
            30,
            "-o",
            png,
            "--size",
            "400x400",
            "--view",
            "top",
            "--shading",
            "thickness",
            option,
            value);
    assertEquals(0, run.exit(), run.err());
    int rgb = ImageIO.read(png.toFile()).getRGB(200, 300);
    return (rgb >> 16 & 255) > 200 && (rgb >> 8 & 255) < 80;
  }

  private Path cube() throws IOException {
    return Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
  }
}
