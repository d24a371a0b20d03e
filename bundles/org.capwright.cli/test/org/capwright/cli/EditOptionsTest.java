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
  void aTessellatedBoxIsToldWhatItNeedsAndThenHasSixFaces() throws IOException {
    String triangles =
        Run.CUBE.replaceAll("f (\\d+) (\\d+) (\\d+) (\\d+)", "f $1 $2 $3\nf $1 $3 $4");
    Path box = Files.writeString(folder.resolve("box.obj"), triangles);
    Path step = folder.resolve("box.step");
    String note = Run.of("surface", box, "-o", step).err().lines().findFirst().orElseThrow();
    assertTrue(note.matches(".*note: .*CAD part.*0.42 MB.*--crease-angle 30.*--quads.*"), note);
    assertEquals(0.42e6, Files.size(step), 0.15e6);
    assertEquals("", Run.of("surface", box, "-o", step, "--crease-angle", 30, "--quads").err());
    assertEquals(6, Files.readString(step).split("ADVANCED_FACE").length - 1);
    assertEquals(6, Run.of("inspect", box, "--tidy", "--json").number("mesh.faces"));
  }

  @Test
  void anInterpolatedCubeReachesBeyondItsNodes() throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
    double cage = Run.of("inspect", cube, "--crease-angle", 30, "--json").number("measures.volume");
    // The ball through a cube's corners has 2.72 times its volume.
    assertEquals(
        2.72,
        Run.of("inspect", cube, "--interpolate", "--json").number("measures.volume") / cage,
        0.15);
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
