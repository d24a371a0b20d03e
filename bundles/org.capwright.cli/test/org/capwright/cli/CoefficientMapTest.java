package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of every scheme that has them, against its evaluator. */
class CoefficientMapTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "features-degree-5",
        "features-degree-3",
        "t-gons",
        "gregory",
        "gpt-mesh",
        "gpt-pinwheel",
        "tspline"
      })
  void rowsGiveTheSurfaceWhereverTheNodesGo(String name) {
    Path file = Path.of("test/org/capwright/cli/release-0.1", name + ".capw");
    try (Document document = Document.open(file, Extensions.installed(), Progress.NONE)) {
      LiveSurface built = document.surface().get(Progress.NONE);
      CoefficientMap map = built.map().orElseThrow();
      double[] positions = document.state().content().positions();
      var random = new Random(3);
      for (int round = 0; round < 200; round++) {
        int patch = random.nextInt(map.layout().patchCount());
        double u = random.nextDouble();
        double v = random.nextDouble();
        SparseRow row = map.pointRow(patch, u, v);
        int node = row.nodes()[random.nextInt(row.nodes().length)];
        positions[3 * node + round % 3] += random.nextDouble();
        int[] changed =
            built.move(new int[] {node}, Arrays.copyOfRange(positions, 3 * node, 3 * node + 3));
        assertTrue(Arrays.binarySearch(changed, patch) >= 0);
        assertEquals(1, Arrays.stream(row.weights()).sum(), 1e-13);
        assertArrayEquals(
            built.surface().evaluator().evaluate(patch, u, v).position(),
            row.apply(positions),
            1e-12);
      }
    }
  }
}
