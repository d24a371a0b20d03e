package org.capwright.surfacing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Crossings;
import org.capwright.kernel.Defects;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;

/** The checks of a surface listen for Cancel while they prepare, too. */
class CancellingChecksTest {
  private static final int PATCHES = 100;
  private static final List<BiConsumer<PatchSurface, Progress>> CHECKS =
      List.of(SeamQuality::of, Fairness::of, Defects::of, Crossings::of, Bodies::of);

  @Test
  void eachStopsWhileTheSeamsAreFoundAndLeavesThemToTheNext() {
    for (var check : CHECKS) {
      PatchSurface torus = torus();
      assertThrows(
          CancellationException.class, () -> check.accept(torus, cancelAfter(PATCHES / 2)));
      var reports = new AtomicInteger();
      assertEquals(2 * PATCHES, torus.layout().seams(any -> reports.incrementAndGet()).count());
      assertEquals(PATCHES, reports.get(), "the seams were not finished before");
    }
  }

  @Test
  void oneLargeBodyCanBeCancelledHalfWay() {
    PatchSurface torus = torus();
    torus.seams();
    assertThrows(CancellationException.class, () -> Bodies.of(torus, cancelAfter(3 * PATCHES / 2)));
  }

  @Test
  void progressNeverGoesBack() {
    for (var check : CHECKS) {
      double[] last = {0};
      check.accept(
          torus(),
          fraction -> {
            assertTrue(fraction > last[0] - 1e-12 && fraction <= 1, last[0] + ", then " + fraction);
            last[0] = fraction;
          });
    }
  }

  private static Progress cancelAfter(int count) {
    var reports = new AtomicInteger();
    return fraction -> {
      if (reports.incrementAndGet() > count) {
        throw new CancellationException();
      }
    };
  }

  private static PatchSurface torus() {
    return new Surfacer(List.of()).build(Primitives.torus(3, 1, 10, 10)).surface();
  }
}
