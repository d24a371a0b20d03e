package org.capwright.surfacing.plan;

import static org.capwright.surfacing.ConstructionInfo.Continuity.G1;
import static org.capwright.surfacing.ConstructionInfo.Continuity.G2;
import static org.capwright.surfacing.SurfaceOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Tips;
import org.capwright.surfacing.refine.Place;
import org.junit.jupiter.api.Test;

/** Which constructions are asked at a place, and in what order. */
class CandidatesTest {
  private static final Tips ANY = new Tips(0);
  private static final List<ConstructionInfo> BY_PRIORITY =
      List.of(
          ANY.as("septic", 5, 7, G1),
          ANY.as("old", 4, 5, G1),
          ANY.as("new", 3, 5, G1, "old"),
          ANY.as("quartic", 2, 4, G1),
          ANY.as("curved", 1, 7, G2));
  private static final Place NODE = Place.ofNode(3);

  @Test
  void theDegreeLimitHoldsEvenForOneThatIsNamed() {
    assertEquals(
        List.of("new", "quartic", "old"), asked(DEFAULT.withUse(List.of("septic")), false));
    assertEquals(
        List.of("quartic"),
        asked(DEFAULT.withMaxDegree(4).withNodeChoices(Map.of(3, "new")), false));
    assertEquals("septic", asked(DEFAULT.withMaxDegree(7), false).get(0));
  }

  @Test
  void aSupersededOneGetsItsPlaceBackWithoutItsSuccessor() {
    assertEquals(List.of("old", "quartic"), asked(DEFAULT.withWithout(List.of("new")), false));
  }

  @Test
  void aChoiceComesFirstAtItsPlaceOnly() {
    assertEquals("old", asked(DEFAULT.withNodeChoices(Map.of(3, "old")), false).get(0));
    assertEquals("new", asked(DEFAULT.withNodeChoices(Map.of(4, "old")), false).get(0));
  }

  @Test
  void withG2TheOthersAreALastResort() {
    assertEquals(List.of("curved"), asked(DEFAULT.withContinuity(G2), false));
    assertEquals(
        List.of("curved", "septic", "new", "quartic", "old"),
        asked(DEFAULT.withContinuity(G2), true));
  }

  private static List<String> asked(SurfaceOptions options, boolean isLastResort) {
    return new Candidates(BY_PRIORITY, options, false)
        .at(NODE, isLastResort).stream().map(ConstructionInfo::id).toList();
  }
}
