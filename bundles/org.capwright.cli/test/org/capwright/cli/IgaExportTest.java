package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.gpt.Cell;
import org.capwright.gpt.PlanarMesh;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgaExportTest {
  @TempDir Path folder;

  @Test
  void everyNodeHasAFunctionAndTheSurfaceStays() throws IOException {
    Path light = folder.resolve("light.capw");
    try (Document made =
        Document.of(
            new PlanarMesh(
                    List.of(new Cell(0, 0, 1, 2), new Cell(1, 0, 2, 1), new Cell(1, 1, 2, 2)))
                .interpolate((u, v) -> new double[] {u, v, u * v, 1, 0, v, 0, 1, u, 0, 0, 1}),
            Extensions.installed())) {
      made.file().save(light);
    }
    Path out = folder.resolve("out.iga");
    assertEquals("", Run.of("surface", light, "-o", out).err());
    List<String> lines = Files.readAllLines(out);
    var used = new TreeSet<Integer>();
    for (int k = 0; k < lines.size(); k++) {
      if (lines.get(k).startsWith("belem")) {
        Stream.of(lines.get(k + 1).split(" ")).map(Integer::valueOf).forEach(used::add);
      }
    }
    // Four functions at each of the seven vertices that are no T-junction.
    assertTrue(lines.contains("nodeN 28"));
    assertEquals(IntStream.range(0, 28).boxed().toList(), List.copyOf(used));
    assertEquals(
        Run.of("inspect", light, "--json").number("measures.area"),
        Run.of("inspect", out, "--json").number("measures.area"),
        1e-9);
  }

  @Test
  void warnsOfDependentFunctions() throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
    Path out = folder.resolve("out.iga");
    assertTrue(Run.of("surface", cube, "-o", out).err().contains("linearly dependent"));
    assertFalse(Run.of("surface", Run.sample("bottle"), "-o", out).err().contains("dependent"));
  }
}
