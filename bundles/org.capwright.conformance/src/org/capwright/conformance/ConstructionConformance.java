package org.capwright.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.support.Region;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * The tests that every construction should pass. Extend this class and give the construction's id.
 *
 * <p>The construction is asked first on each of the {@link Specimens}, shaken a little, and checked
 * on those that it takes. The other constructions on the class path cover the rest, so put the
 * built-in ones there too.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ConstructionConformance {
  private static final double SAME_POINT = 1e-10;
  private static final double SAME_NORMAL_DEGREES = 1e-6;
  private static final double SAME_CURVATURE = 1e-6;

  /** How far a cap may look from its face or node. */
  private static final int LAYERS = 2;

  private final String id;
  private @Nullable List<Trial> trials;

  /** Tests the construction that a plugin.xml on the class path declares with this id. */
  protected ConstructionConformance(String id) {
    this.id = id;
  }

  /**
   * Returns the constructions to work with; by default those of the class path's plugin.xml files.
   */
  protected List<ConstructionInfo> constructions() {
    return Surfacer.fromClassPath().constructions();
  }

  /** Returns meshes to try besides the specimens, by their descriptions; edges about 1 long. */
  protected Map<String, ControlMesh> moreMeshes() {
    return Map.of();
  }

  @Test
  public void leavesNoGaps() {
    for (Trial trial : trials()) {
      assertNoGaps(trial);
    }
  }

  @Test
  public void hasThePromisedContinuity() {
    for (Trial trial : trials()) {
      Continuity promise = info(trial.surfacer()).continuity();
      double jump = SeamQuality.of(trial.surface()).worst().normalJump();
      assertTrue(
          jump < SAME_NORMAL_DEGREES || promise == Continuity.G0,
          "On " + trial.name() + " the normals jump by " + jump + " degrees");
      double curvatureJump = promise == Continuity.G2 ? trial.curvatureJump() : 0;
      assertTrue(
          curvatureJump < SAME_CURVATURE,
          "On " + trial.name() + " the curvature jumps by " + curvatureJump);
    }
  }

  @Test
  public void isAffineInvariant() {
    for (Trial trial : trials()) {
      Trial mapped =
          trial.on(trial.mesh().withPositions(Variations.mapped(trial.mesh().positions())));
      assertArrayEquals(
          Variations.mapped(trial.surface().coefficients()),
          mapped.surface().coefficients(),
          SAME_POINT,
          "On " + trial.name() + " the surface does not follow an affine map");
    }
  }

  /** Renumbering turns each neighbourhood, and turning the mesh inside out mirrors it. */
  @Test
  public void isSymmetric() {
    for (Trial trial : trials()) {
      for (int seed = 0; seed < 4; seed++) {
        Trial renumbered = trial.on(Variations.renumbered(trial.mesh(), seed, seed % 2 == 1));
        assertTrue(
            haveSameCap(trial, renumbered),
            "On " + trial.name() + " the cap depends on the numbering or the orientation");
      }
    }
  }

  @Test
  public void isLocal() {
    for (Trial trial : trials()) {
      Region reach = Region.around(trial.mesh().topology(), trial.places()).grown(LAYERS - 1);
      var near = new BitSet();
      IntStream.of(reach.nodes()).forEach(near::set);
      assertTrue(
          haveSameCap(trial, trial.on(Variations.shaken(trial.mesh(), 2, node -> !near.get(node)))),
          "On " + trial.name() + " the cap depends on nodes beyond " + LAYERS + " layers");
    }
  }

  @Test
  public void staysWatertightWhereTheDegreeIsLimited() {
    for (Trial trial : trials()) {
      for (int degree = 3; degree <= 4; degree++) {
        SurfaceOptions options = SurfaceOptions.DEFAULT.withMaxDegree(degree);
        tryOn(trial.name() + " at degree " + degree, trial.surfacer(), trial.mesh(), options)
            .forEach(ConstructionConformance::assertNoGaps);
      }
    }
  }

  private List<Trial> trials() {
    List<Trial> known = trials;
    if (known != null) {
      return known;
    }
    var surfacer = new Surfacer(constructions());
    SurfaceOptions options = optionsFor(info(surfacer));
    Map<String, ControlMesh> meshes = new LinkedHashMap<>(Specimens.all());
    meshes.putAll(moreMeshes());
    List<Trial> found = new ArrayList<>();
    meshes.forEach(
        (name, mesh) ->
            found.addAll(tryOn(name, surfacer, Variations.shaken(mesh, 1, node -> true), options)));
    assertFalse(found.isEmpty(), id + " takes none of the meshes; add one in moreMeshes()");
    trials = found;
    return found;
  }

  /** Returns the trial if the construction took part in it. */
  private List<Trial> tryOn(
      String name, Surfacer surfacer, ControlMesh mesh, SurfaceOptions options) {
    try {
      Trial trial = Trial.of(name, id, surfacer, mesh, options);
      assertEquals(
          List.<SurfaceReport.SetAside>of(), trial.built().report().setAside(), "On " + name);
      return trial.places().length == 0 ? List.of() : List.of(trial);
    } catch (InputException uncovered) {
      // Without the built-in constructions some places stay open, through no fault of this one.
      assertFalse(
          String.valueOf(uncovered.getMessage()).contains(id),
          "On " + name + ": " + uncovered.getMessage());
      return List.of();
    }
  }

  private ConstructionInfo info(Surfacer surfacer) {
    return surfacer.constructions().stream()
        .filter(info -> info.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No plugin.xml on the class path declares " + id));
  }

  /** Returns the options under which a user would meet the construction. */
  private static SurfaceOptions optionsFor(ConstructionInfo info) {
    SurfaceOptions usual =
        SurfaceOptions.DEFAULT.withContinuity(
            info.continuity() == Continuity.G2 ? Continuity.G2 : Continuity.G1);
    return usual.withMaxDegree(Math.max(usual.maxDegree(), info.degree()));
  }

  private static void assertNoGaps(Trial trial) {
    double gap = SeamQuality.of(trial.surface()).worst().gap();
    assertTrue(gap < SAME_POINT, "On " + trial.name() + " there is a gap of " + gap);
  }

  /** Patches may come in any order and orientation. */
  private static boolean haveSameCap(Trial first, Trial second) {
    List<double[]> expected = first.capPatches();
    List<double[]> actual = second.capPatches();
    return expected.size() == actual.size()
        && expected.stream()
            .allMatch(a -> actual.stream().anyMatch(b -> holdsAll(a, b) && holdsAll(b, a)));
  }

  private static boolean holdsAll(double[] points, double[] wanted) {
    return IntStream.range(0, wanted.length / 3)
        .allMatch(
            k ->
                IntStream.range(0, points.length / 3)
                    .anyMatch(at -> isSame(points, 3 * at, wanted, 3 * k)));
  }

  private static boolean isSame(double[] a, int i, double[] b, int j) {
    return Math.abs(a[i] - b[j]) + Math.abs(a[i + 1] - b[j + 1]) + Math.abs(a[i + 2] - b[j + 2])
        < SAME_POINT;
  }
}
