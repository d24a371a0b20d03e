package org.capwright.surfacing.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Tips;
import org.junit.jupiter.api.Test;

/** Asking which constructions apply to one place. */
class ChoicesTest {
  private static final ControlMesh BOX = Primitives.box(1, 1, 1, 12, 12, 12);
  private static final int CORNER =
      IntStream.range(0, BOX.topology().nodeCount())
          .filter(node -> BOX.topology().valence(node) == 3)
          .findFirst()
          .orElseThrow();

  @Test
  void noOtherPlaceIsOffered() {
    var tips = new Tips(0);
    assertEquals(1, tips.surfacer().choicesForNode(BOX, SurfaceOptions.DEFAULT, CORNER).size());
    assertEquals(1, tips.offers());
    tips.surfacer().build(BOX);
    assertEquals(1 + 8, tips.offers());
  }

  @Test
  void canBeCancelled() {
    Progress cancelling =
        fraction -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class,
        () ->
            new Tips(0).surfacer().choicesForNode(BOX, SurfaceOptions.DEFAULT, CORNER, cancelling));
  }
}
