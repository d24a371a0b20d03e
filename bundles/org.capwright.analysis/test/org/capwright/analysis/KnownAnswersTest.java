package org.capwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersTest {
  @ParameterizedTest
  @CsvSource({"z, 7, 7", "-z, -7, -7", "x, -83, 83", "'0,3,3', -38, 52"})
  void theDraftOfAConeIsItsLean(String pull, double least, double greatest) {
    Extremes draft = local(Exact.surface(Exact.cone(7)), Gauges.draft(Direction.read(pull)));
    assertEquals(least, draft.least().value(), 1e-6);
    assertEquals(greatest, draft.greatest().value(), 1e-6);
  }

  @Test
  void theWallOfAHollowBallIsThinnestWhereItsVoidIsNearest() {
    BSplineSurface hollow = Exact.ball(7, 1);
    Extremes wall = thickness(Exact.surface(Exact.ball(10, 0), hollow.reversed())).orElseThrow();
    assertEquals(2, wall.least().value(), 1e-6);
    assertEquals(4, wall.greatest().value(), 1e-6);
    assertEquals(9, wall.least().position()[0], 1.001);
  }

  @Test
  void aWallIsMeasuredThroughItsOwnBodyWhicheverWayThatFaces() {
    // The small ball stands half in the large one.
    Extremes wall =
        thickness(Exact.surface(Exact.ball(10, 0).reversed(), Exact.ball(2, 10))).orElseThrow();
    assertEquals(4, wall.least().value(), 1e-6);
    assertEquals(20, wall.greatest().value(), 1e-6);
  }

  @Test
  void aSharpBoxIsAsThickAsItsSidesAreLongUpToItsEdges() {
    Document box = Document.of(Primitives.box(2, 5, 9, 1, 1, 1), Extensions.installed());
    box.edit(MeshOperations.creaseByAngle(30), MeshSelection.EMPTY);
    Extremes wall = thickness(box.surface().get(Progress.NONE).surface()).orElseThrow();
    assertEquals(2, wall.least().value(), 1e-9);
    assertEquals(9, wall.greatest().value(), 1e-9);
  }

  @Test
  void aSheetHasNoWallAndItsShadingSaysSo() {
    assertEquals(Optional.empty(), thickness(Exact.surface(Exact.cone(7))));
    var refusal =
        assertThrows(
            InputException.class,
            () -> colouring(Exact.document(Exact.cone(7)), "thickness", Map.of()));
    assertTrue(refusal.getMessage().contains("Only a solid"));
  }

  @ParameterizedTest
  @CsvSource({
    "ANY, 10, 3, 3",
    "CONVEX, 10, 3, 3",
    "CONCAVE, 10, 3, 7",
    "ANY, 5, 4, 1",
    "CONVEX, 5, 4, 4"
  })
  void aTorusBendsAsItsTubeAndItsHoleDo(
      Gauges.Bend bend, double radius, double tube, double least) {
    assertEquals(
        least,
        local(Exact.surface(Exact.torus(radius, tube)), Gauges.radius(bend)).least().value(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "gauss, 1/in², 0.04",
    "mean, 1/in, 0.2",
    "radius, in, 5",
    "thickness, in, 10",
    "draft, °, 0"
  })
  void eachShadingGivesABallsValueAtItsEquatorWithTheUnit(String id, String unit, double value) {
    Document ball = Exact.document(Exact.ball(5, 0));
    ball.setUnit(LengthUnit.INCH);
    var map = (ValueMap) colouring(ball, id, Map.of());
    assertEquals(unit, map.unit());
    assertEquals(
        value,
        map.gauge()
            .at(
                0,
                0.3,
                1,
                ball.surface().get(Progress.NONE).surface().evaluator().evaluate(0, 0.3, 1)),
        1e-6);
  }

  @Test
  void limitsBecomeAlertsAndTheDraftHasItsPartingLine() {
    Document ball = Exact.document(Exact.ball(5, 0));
    var draft = (ValueMap) colouring(ball, "draft", Map.of("limit", 3));
    assertEquals(Optional.of(new Range(-3, 3)), draft.alert());
    assertEquals(OptionalDouble.of(0), draft.line());
    assertEquals(
        Optional.of(new Range(0, 6)),
        ((ValueMap) colouring(ball, "radius", Map.of("limit", 6))).alert());
    assertThrows(InputException.class, () -> colouring(ball, "draft", Map.of("pull", "0,0,0")));
  }

  @Test
  void seamsHaveTheContinuityThatTheirConstructionsPromise() {
    assertEquals(
        List.of("G2"),
        seamKinds(Document.of(Primitives.torus(3, 1, 6, 4), Extensions.installed())));
    Document box = Document.of(Primitives.box(2, 3, 4, 3, 3, 3), Extensions.installed());
    assertEquals(List.of("G2", "G1"), seamKinds(box));
    box.edit(MeshOperations.creaseByAngle(30), MeshSelection.EMPTY);
    assertEquals(List.of("G2", "Crease"), seamKinds(box));
    // Mirrored about its rim, a cone meets itself in a kink that no crease declares.
    BSplineSurface cone = Exact.cone(7);
    double[] below = cone.points().clone();
    Arrays.setAll(below, at -> at % 3 == 2 ? -below[at] : below[at]);
    assertEquals(
        List.of("G2", "G0, a kink", "Border"),
        seamKinds(
            Exact.document(
                cone,
                new BSplineSurface("below", cone.u(), cone.v(), below, cone.weights())
                    .reversed())));
  }

  private static List<String> seamKinds(Document document) {
    return ((SeamMap) colouring(document, "continuity", Map.of()))
        .kinds().stream().map(Swatch::label).toList();
  }

  static Colouring colouring(Document document, String id, Map<String, ?> values) {
    return document
        .extensions()
        .shading(id)
        .colouring(Specimen.of(document, Progress.NONE), values);
  }

  private static Extremes local(Surface surface, ToDoubleFunction<SurfacePoint> value) {
    return Extremes.ofLocal(surface, value, Progress.NONE).orElseThrow();
  }

  private static Optional<Extremes> thickness(Surface surface) {
    return Extremes.of(
        surface, Gauges.thickness(surface, Bodies.of(surface, Progress.NONE)), Progress.NONE);
  }
}
