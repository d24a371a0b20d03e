package org.capwright.model;

import static org.capwright.model.Documents.assertRefused;
import static org.capwright.model.Documents.open;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String FOLDED = "v 0 0 0\nv 2 0 0\nv 0 1 0\nv 3 1 0\nf 1 2 3 4\n";

  @TempDir Path folder;
  private Path input;
  private Document document;

  @BeforeEach
  void importAMesh() throws IOException {
    input = Files.writeString(folder.resolve("in.obj"), FOLDED);
    document = open(input);
  }

  @AfterEach
  void close() {
    document.close();
  }

  @Test
  void refusesItsInputUnderAnyNameAndAfterASave() throws IOException {
    document.file().save(folder.resolve("in.capw"));
    Files.createSymbolicLink(folder.resolve("link.obj"), input);
    for (String name : List.of("in.obj", "./in.obj", "link.obj", "in.capw")) {
      assertRefused("this is the input file", () -> write(Progress.NONE, name));
    }
    assertEquals(FOLDED, Files.readString(input));
  }

  @Test
  void writesNothingIfOneFileFailsOrTheUserCancels() throws IOException {
    assertRefused("folder", () -> write(Progress.NONE, "a.step", "a.capw", "absent/b.stl"));
    assertRefused("use one of .bv", () -> write(Progress.NONE, "a.step", "b.off"));
    Progress late =
        fraction -> {
          if (fraction > 0.6) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> write(late, "a.step", "b.stl"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(input), files.toList());
    }
  }

  @Test
  void anEndingChoosesTheSurfaceWhoseFoldIsReported() throws IOException {
    assertEquals(List.of("the surface folds at face 1"), write(Progress.NONE, "a.obj").warnings());
    assertTrue(Files.readString(folder.resolve("a.obj")).contains("\nvn "));
  }

  @Test
  void theControlMeshIsWrittenWithoutASurface() {
    Path file = folder.resolve("cage.obj");
    var format =
        document.extensions().formats().all().stream()
            .filter(any -> any.id().equals("obj-mesh"))
            .findAny();
    var targets = List.of(new Export.Target(file, format));
    assertEquals(
        List.of(),
        new Export(document).write(targets, ExportOptions.DEFAULT, Progress.NONE).warnings());
    assertEquals(document.mesh(), open(file).mesh());
  }

  private Export.Result write(Progress progress, String... names) {
    var targets =
        Stream.of(names).map(name -> new Export.Target(folder.resolve(name), Optional.empty()));
    return new Export(document).write(targets.toList(), ExportOptions.DEFAULT, progress);
  }
}
