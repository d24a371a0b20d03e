package org.capwright.gpt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FairStarsTest {
  @Test
  void aSubdividedCubeIsConvex() {
    ControlMesh cube = Samples.cube(1);
    for (int step = 0; step < 2; step++) {
      cube = Samples.edited(cube, MeshOperations.subdivide());
      assertTrue(leastGauss(GptMesh.of(cube)) < -0.5);
      assertTrue(leastGauss(GptMesh.of(cube).withStars(Stars.FAIR)) > 0.9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 8, 12})
  void staysSmoothThroughIntervalsConversionAndEdits(int valence) {
    ControlMesh control = Samples.jittered(Samples.spindle(valence), new Random(valence), 0.1);
    GptMesh mesh = GptMesh.of(control).withStars(Stars.FAIR).withKnotInterval(1.5, 0);
    PatchSurface surface = Samples.surface(mesh);
    Samples.assertSmooth(surface);
    assertEquals(0, Samples.farthest(mesh.toSpline(Progress.NONE).surface(), surface), 1e-9);
  }

  @Test
  void aMoveEqualsAFreshBuild() {
    GptMesh mesh = GptMesh.of(Samples.cube(3)).withStars(Stars.FAIR);
    LiveSurface live = Samples.build(mesh);
    double[] positions = mesh.positions();
    for (int node = 0; node < 20; node++) {
      positions[3 * node] += 0.1;
      live.move(new int[] {node}, Arrays.copyOfRange(positions, 3 * node, 3 * node + 3));
      assertArrayEquals(
          Samples.surface(mesh.withPositions(positions)).coefficients(),
          live.patches().orElseThrow().coefficients(),
          1e-12);
    }
  }

  @Test
  void theChoiceIsSavedAndOutlivesAnInsertion() throws IOException {
    GptMesh mesh = GptMesh.of(Samples.cube(3)).withStars(Stars.FAIR);
    GptSpline spline = mesh.toSpline(Progress.NONE);
    int regular =
        IntStream.range(0, 54)
            .filter(cell -> !spline.net.mesh.isIrregular(cell))
            .min()
            .orElseThrow();
    GptSpline cut = spline.withEdgesInserted(MeshSelection.ofFaces(regular));
    assertEquals(0, Samples.farthest(cut.surface(), spline.surface()), 1e-9);
    for (Content content : List.of(mesh, cut)) {
      var text = new StringBuilder();
      content.write(new RecordWriter(text));
      assertEquals(
          content, new GptScheme().read(new RecordReader("", text + "end", Progress.NONE)));
    }
  }

  private static double leastGauss(GptMesh mesh) {
    PatchSurface surface = Samples.surface(mesh);
    SurfaceEvaluator evaluator = surface.evaluator();
    return IntStream.range(0, 81 * surface.patchCount())
        .mapToDouble(k -> evaluator.evaluate(k / 81, k / 9 % 9 / 8.0, k % 9 / 8.0).gaussCurvature())
        .min()
        .orElseThrow();
  }
}
