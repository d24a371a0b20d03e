package org.capwright.model;

import static org.capwright.model.Documents.assertSurfaceIsFresh;
import static org.capwright.model.Documents.open;
import static org.capwright.model.Documents.patches;
import static org.capwright.model.Documents.redo;
import static org.capwright.model.Documents.steps;
import static org.capwright.model.Documents.undo;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Symmetry;

class RandomEditsTest {
  private static final int CHANGES = 20;

  @Property(tries = 200, seed = "41", shrinking = ShrinkingMode.OFF)
  void undoAndRedoPassThroughEveryStateBitForBit(@ForAll long seed, @ForAll boolean mirrored)
      throws Exception {
    var edits = new RandomEdits(seed);
    try (Document document = edits.document()) {
      var states = new ArrayList<>(List.of(document.state()));
      for (int k = 0; k < CHANGES; k++) {
        if (k == 0 && mirrored) {
          document.setMirror(Optional.of(Mirror.X));
        } else {
          edits.tryOne();
        }
        if (!document.state().equals(states.get(states.size() - 1))) {
          states.add(document.state());
        }
        document.mirror().ifPresent(mirror -> assertSymmetric(document, mirror));
      }
      assertEquals(states.size() - 1, steps(document));
      for (int k = states.size() - 2; k >= 0; k--) {
        undo(document);
        assertEquals(states.get(k), document.state());
      }
      assertFalse(document.file().isDirty());
      for (int k = 1; k < states.size(); k++) {
        redo(document);
        assertEquals(states.get(k), document.state());
      }
    }
  }

  @Property(tries = 15, seed = "42", shrinking = ShrinkingMode.OFF)
  void keptSurfaceEqualsAFreshOneAndHasNoGaps(@ForAll long seed) throws Exception {
    var edits = new RandomEdits(seed);
    try (Document document = edits.document()) {
      for (int k = 0; k < CHANGES; k++) {
        edits.tryOne();
        assertSurfaceIsFresh(document, document.surface().get(Progress.NONE));
      }
      assertEquals(0, SeamQuality.of(patches(document)).worst().gap(), 1e-10);
      while (steps(document) > 0) {
        undo(document);
        assertSurfaceIsFresh(document, document.surface().get(Progress.NONE));
      }
    }
  }

  @Property(tries = 50, seed = "43", shrinking = ShrinkingMode.OFF)
  void saveThenOpenChangesNothing(@ForAll long seed) throws Exception {
    var edits = new RandomEdits(seed);
    Path path = Files.createTempFile("random", ".capw");
    try (Document document = edits.document()) {
      IntStream.range(0, CHANGES).forEach(k -> edits.tryOne());
      document.file().save(path);
      assertEquals(document.state(), open(path).state());
    } finally {
      Files.delete(path);
    }
  }

  @Property(tries = 50, seed = "44", shrinking = ShrinkingMode.OFF)
  void allThatComesOfAPartKeepsItsName(@ForAll long seed, @ForAll boolean mirrored) {
    var edits = new RandomEdits(seed);
    try (Document document = edits.document()) {
      PartNames names = PartNames.ofRuns(Map.of(0, "Lid"));
      document.setPartNames("Rename", names);
      document.setMirror(Optional.of(Mirror.X).filter(any -> mirrored));
      for (int k = 0; k < CHANGES; k++) {
        edits.tryOne();
        assertEquals(names, document.state().partNames());
      }
    }
  }

  private static void assertSymmetric(Document document, Mirror mirror) {
    Symmetry symmetry = Symmetry.of(document.mesh().orElseThrow(), mirror);
    for (int node = 0; node < document.nodeCount(); node++) {
      double[] image = document.position(symmetry.nodeImage(node));
      image[mirror.ordinal()] *= -1;
      assertArrayEquals(document.position(node), image, Double.MIN_VALUE);
    }
  }
}
