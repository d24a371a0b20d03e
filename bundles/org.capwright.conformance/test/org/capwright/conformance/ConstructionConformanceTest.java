package org.capwright.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;
import org.junit.jupiter.api.Test;

/** The kit passes a sound construction, and fails each broken one on the right count. */
class ConstructionConformanceTest {
  private static final Stencil NODE = Stencil.of(5);
  private static final Stencil ALONG_U = Stencil.of(9);
  private static final Stencil OPPOSITE = Stencil.of(10);
  private static final Stencil FAR_AWAY = Stencil.of(16);
  private static final List<String> ALL =
      List.of("gaps", "continuity", "affine", "symmetry", "locality", "degree");

  @Test
  void passesASoundCap() {
    assertEquals(List.of(), failures(Continuity.G1, patch -> patch));
  }

  @Test
  void failsAKinkOnlyIfSmoothnessWasPromised() {
    UnaryOperator<StencilPatch> kinked = patch -> patch.with(1, 1, NODE.towards(OPPOSITE, 0.2));
    assertEquals(List.of("continuity"), failures(Continuity.G1, kinked));
    assertEquals(List.of(), failures(Continuity.G0, kinked));
  }

  @Test
  void failsAG1CapThatPromisesG2() {
    assertEquals(List.of("continuity"), failures(Continuity.G2, patch -> patch));
  }

  @Test
  void failsALopsidedCap() {
    assertEquals(List.of("symmetry"), failures(Continuity.G0, patch -> patch.with(1, 1, ALONG_U)));
  }

  @Test
  void failsACapThatReachesTooFar() {
    assertEquals(List.of("locality"), failures(Continuity.G0, patch -> patch.with(1, 1, FAR_AWAY)));
  }

  @Test
  void failsACapThatIsNotOneLinearMap() {
    var calls = new AtomicInteger();
    UnaryOperator<StencilPatch> drifting =
        patch -> patch.with(1, 1, NODE.towards(OPPOSITE, 1e-4 * calls.incrementAndGet()));
    assertEquals(List.of("affine", "symmetry", "locality"), failures(Continuity.G0, drifting));
  }

  @Test
  void failsAGapAndAnException() {
    assertEquals(ALL, failures(Continuity.G1, patch -> patch.with(3, 1, OPPOSITE)));
    assertEquals(ALL, failures(Continuity.G1, patch -> patch.with(0, 0, Stencil.ZERO)));
  }

  private static List<String> failures(Continuity promise, UnaryOperator<StencilPatch> damage) {
    var kit =
        new ConstructionConformance("tip") {
          @Override
          protected List<ConstructionInfo> constructions() {
            return List.of(
                new ConstructionInfo("tip", "Tip", 1, 3, promise, true, () -> new Tip(damage)));
          }
        };
    List<Consumer<ConstructionConformance>> checks =
        List.of(
            ConstructionConformance::leavesNoGaps,
            ConstructionConformance::hasThePromisedContinuity,
            ConstructionConformance::isAffineInvariant,
            ConstructionConformance::isSymmetric,
            ConstructionConformance::isLocal,
            ConstructionConformance::staysWatertightWhereTheDegreeIsLimited);
    Map<String, AssertionError> failed = new LinkedHashMap<>();
    for (int k = 0; k < checks.size(); k++) {
      try {
        checks.get(k).accept(kit);
      } catch (AssertionError error) {
        failed.put(ALL.get(k), error);
      }
    }
    return List.copyOf(failed.keySet());
  }

  /** A pointed cap for sharp corners. */
  private record Tip(UnaryOperator<StencilPatch> damage) implements Construction {
    @Override
    public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
      if (fan.kind() != Fan.Kind.CORNER || !fan.isolated()) {
        return;
      }
      StencilPatch plain = StencilPatch.ofBSpline((x, y) -> Stencil.of(4 * x + y));
      StencilPatch pointed =
          StencilPatch.of(3, 3, (i, j) -> i < 2 && j < 2 ? NODE : plain.get(i, j));
      for (int corner : fan.corners()) {
        int[] points = Arrays.copyOf(mesh.net(corner), 17);
        points[16] = mesh.point(outwards(mesh, outwards(mesh, outwards(mesh, corner))));
        claim.cover(corner, Cover.of(damage.apply(pointed)), points);
      }
    }

    /** Steps diagonally across a quad, and on into the next if there is one. */
    private static int outwards(Neighbourhood mesh, int corner) {
      int opposite = mesh.next(mesh.next(corner));
      return mesh.fan(opposite).size() == 4 ? mesh.turn(mesh.turn(opposite)) : opposite;
    }
  }
}
