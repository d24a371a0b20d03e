package org.capwright.io.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.io.Formats;
import org.capwright.io.Imported;
import org.capwright.io.Shapes;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoleFacetsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.stl, 3, 5", "a.stl, 64, 3", "a.obj, 6, 9", "a.ply, 16, 5"})
  void globeReadsBackAsSphereThatNeedsNoMending(String name, int valence, int degree) {
    Path file = folder.resolve(name);
    Formats formats = Formats.fromClassPath();
    formats.write(new Shapes().globe(valence, valence, degree).build(), file);
    Imported read = formats.forReading(file).read(file, Progress.NONE);
    assertEquals(List.of(), read.notes());
    ControlMesh mesh = (ControlMesh) read.content();
    int nodes = mesh.topology().nodeCount();
    assertEquals(2 * nodes - 4, mesh.topology().faceCount());
    assertEquals(
        2,
        IntStream.range(0, nodes)
            .mapToObj(mesh::position)
            .filter(p -> Math.hypot(p[0], p[1]) < 1e-6)
            .count());
  }
}
