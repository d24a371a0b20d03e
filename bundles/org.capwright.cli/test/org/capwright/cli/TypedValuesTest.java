package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
  @TempDir Path folder;
  private Path cube;

  @BeforeEach
  void writeCube() throws IOException {
    cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
  }

  @Test
  void anglesAndCountsTakeArithmetic() {
    Run run =
        Run.of("inspect", cube, "--json", "--crease-angle", "pi/4 rad", "--max-degree", "2*2");
    assertEquals(12, run.number("mesh.sharpEdges"));
  }

  @Test
  void lengthsAreTurnedIntoTheModelsUnit() {
    Run run =
        Run.of(
            "simplify",
            cube,
            "--json",
            "--unit",
            "cm",
            "--tolerance",
            "1/100 in",
            "-o",
            folder.resolve("a.capw"));
    assertEquals(0.0254, run.number("simplification.tolerance"), 1e-15);
    Run.of("inspect", cube, "--weld", "1m").assertBadInput("within 1000.0");
    Run.of("inspect", cube, "--weld", "1m", "--unit", "cm").assertBadInput("within 100.0");
    Path fusion = Path.of("test/org/capwright/cli/fuzz/inputs/creased-box.tsm");
    Run.of("inspect", fusion, "--weld", "1m").assertBadInput("within 100.0");
  }

  /** No locale has half a character; the other mark is what Java makes of a foreign byte. */
  @ParameterizedTest
  @CsvSource({"0xD800", "0xFFFD"})
  @DisabledOnOs(OS.WINDOWS)
  void aFileNameOutsideTheLocaleGetsOneLine(int character) {
    String name = folder + "/" + (char) character + ".step";
    Run.of("surface", cube, "-o", name).assertBadInput("outside this locale");
    Run.of("inspect", name).assertBadInput("outside this locale");
  }

  @ParameterizedTest
  @CsvSource({
    "--weld, 3f",
    "--weld, 2deg",
    "--crease-angle, 1mm",
    "--max-degree, 9/2",
    "--chord-tolerance, 1/0"
  })
  void theRestIsWrongUsage(String option, String value) {
    Run run = Run.of("inspect", cube, option, value);
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(option) && run.err().contains(value), run.err());
  }
}
