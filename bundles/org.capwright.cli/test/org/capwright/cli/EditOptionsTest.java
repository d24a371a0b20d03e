package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditOptionsTest {
  @TempDir Path folder;
  private Path half;

  @BeforeEach
  void writeHalfASquare() throws IOException {
    half =
        Files.writeString(
            folder.resolve("half.obj"), "v 0 0 0\nv 5 0 0\nv 5 10 0\nv 0 10 0\nf 1 2 3 4\n");
  }

  @Test
  void aHalfIsMirroredAndThenThickened() {
    Run run = Run.of("inspect", half, "--mirror", "x", "--thicken", "-0.2cm", "--json");
    assertEquals(200, run.number("measures.volume"), 1e-6);
    assertEquals(-5, run.number("measures.bounds.min.0"), 1e-6);
    assertEquals(-2, run.number("measures.bounds.min.2"), 1e-6);
    assertEquals("[]", run.text("warnings"));
    assertEquals(
        2, Run.of("inspect", half, "--thicken", 2, "--json").number("measures.bounds.max.2"), 1e-6);
  }

  @Test
  void whatCannotBeDoneIsSaid() throws IOException {
    assertEquals(2, Run.of("inspect", half, "--mirror", "w").exit());
    assertEquals(2, Run.of("inspect", half, "--thicken", 0).exit());
    Run run =
        Run.of(
            "inspect", Files.writeString(folder.resolve("cube.obj"), Run.CUBE), "--thicken", -50);
    assertEquals(1, run.exit());
    assertTrue(run.err().contains("cube.obj: There is no room"), run.err());
  }
}
