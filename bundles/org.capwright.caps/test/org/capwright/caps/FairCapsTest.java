package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.G2;
import static org.capwright.caps.Fixtures.assertVariationBelow;
import static org.capwright.caps.Fixtures.build;
import static org.capwright.caps.Fixtures.capIds;
import static org.capwright.caps.Fixtures.shaken;
import static org.capwright.caps.Fixtures.variation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shape of the fair caps at nodes. */
class FairCapsTest {
  private static final double MARGIN = 1.02;

  /**
   * The figures are those of OpenSubdiv's limit surface, and of an implementation of these caps in
   * NumPy.
   */
  @ParameterizedTest
  @CsvSource({
    "cube, 6.15, 5.58, 5.44",
    "3, 4.04, 4.00, 3.99",
    "5, 2.25, 2.16, 2.16",
    "6, 2.44, 2.26, 2.27",
    "8, 3.11, 2.80, 2.78"
  })
  void starsHaveTheReferenceVariation(String name, double catmullClark, double fair, double g2) {
    ControlMesh mesh =
        name.equals("cube")
            ? Primitives.box(2, 2, 2, 1, 1, 1)
            : Specimens.star(Integer.parseInt(name));
    assertVariationBelow(MARGIN * fair, mesh, DIRECT);
    assertVariationBelow(MARGIN * g2, mesh, G2);
    assertVariationBelow(catmullClark, mesh, DIRECT);
    assertVariationBelow(catmullClark, mesh, DIRECT.withMaxDegree(4));
  }

  @Test
  void aRefinedT0HasTheReferenceVariation() {
    assertVariationBelow(MARGIN * 3.41, Specimens.t0(), DIRECT);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 8})
  void everyKindOfNodeIsFairerThanWithThePlainCapAtEveryDegree(int quads) {
    for (ControlMesh mesh :
        List.of(
            Specimens.star(quads),
            Specimens.boundaryFan(quads),
            Specimens.creasedStar(quads, false, 0))) {
      for (int degree = 3; degree <= 5; degree++) {
        SurfaceOptions options = DIRECT.withMaxDegree(degree);
        assertVariationBelow(variation(mesh, Fixtures.plain(options)), mesh, options);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void aSharpCornerIsFairerThanWithThePlainCapFromDegreeFourOn(int quads) {
    ControlMesh mesh = Specimens.creasedStar(quads, true, 0);
    for (SurfaceOptions options : List.of(DIRECT, DIRECT.withMaxDegree(4))) {
      assertVariationBelow(variation(mesh, Fixtures.plain(options)), mesh, options);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 7, 8})
  void theCentreIsTheCatmullClarkLimitPoint(int valence) {
    ControlMesh star = shaken(Specimens.star(valence));
    Topology mesh = star.topology();
    double[] limit = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int corner : mesh.nodeCorners(0)) {
        limit[axis] +=
            (valence * star.coordinate(0, axis)
                    + 4 * star.coordinate(mesh.endNode(corner), axis)
                    + star.coordinate(mesh.endNode(mesh.next(corner)), axis))
                / (valence * (valence + 5));
      }
    }
    for (SurfaceOptions options : List.of(DIRECT, DIRECT.withMaxDegree(4), G2)) {
      var locator = new SurfaceLocator(build(star, options).surface());
      assertEquals(0, locator.closest(limit).orElseThrow().distance(), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 9, 16, 33})
  void curvatureIsContinuousAtNodesOfEverySize(int quads) {
    for (ControlMesh mesh :
        List.of(
            Specimens.star(quads),
            Specimens.boundaryFan(quads),
            Specimens.creasedStar(quads + 3, false, 0, 3))) {
      MeshSurface built = build(shaken(mesh), G2);
      Fixtures.assertSmooth(built);
      assertEquals(List.of(), built.report().shortfalls());
      assertEquals(0, Fairness.of(built.surface()).worstJump(), 1e-6);
    }
  }

  @Test
  void aNodeOfValenceTwoKeepsThePlainCap() {
    assertEquals(List.of("star-bi5"), capIds(build(Specimens.star(2), DIRECT)));
    assertEquals(1, build(Specimens.star(2), G2).report().shortfalls().size());
  }

  /** Each priority is the lowest that outranks the plain cap at that degree. */
  @ParameterizedTest
  @CsvSource({"5, 201, star-bi5", "4, 101, star-split-bi4"})
  void aCapThatOutranksThePlainOneOutranksTheFairOne(int degree, int priority, String plain) {
    List<ConstructionInfo> all = new ArrayList<>(Fixtures.SURFACER.constructions());
    var factory =
        all.stream().filter(info -> info.id().equals(plain)).findAny().orElseThrow().factory();
    all.add(new ConstructionInfo("z", "Outside", priority, degree, Continuity.G1, true, factory));
    MeshSurface built =
        new Surfacer(all).build(Specimens.star(6), DIRECT.withMaxDegree(degree), Progress.NONE);
    assertEquals(List.of("z"), capIds(built));
  }
}
