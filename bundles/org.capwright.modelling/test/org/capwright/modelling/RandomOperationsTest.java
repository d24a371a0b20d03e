package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * All changes are dealt out like cards, so that each meets what others have left. One that finds no
 * use in a document goes back into the deck, until each has been made.
 */
class RandomOperationsTest {
  private static final int CARDS_IN_A_HAND = 12;
  private static final int MOST_HANDS = 60;
  private static final int TRIES = 40;
  private static final int MOST_FACES = 300;

  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  @TempDir Path folder;

  /** Set the property {@code decks} for a longer search. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("decks", 3));
  }

  /** The seeds take turns at no symmetry, the mesh's mirror and a body's radial symmetry. */
  @ParameterizedTest
  @MethodSource("seeds")
  void eachChangeIsOneStepOfASequenceThatIsSavedUndoneAndRedone(int seed)
      throws ExecutionException {
    var random = new Random(31L * seed);
    var changes = new RandomChanges(random, file());
    List<String> deck = new ArrayList<>(changes.names());
    for (int hands = 0; !deck.isEmpty(); hands++) {
      assertTrue(hands < MOST_HANDS, "never made: " + deck);
      Collections.shuffle(deck, random);
      try (Bench bench = start(random, seed % 3)) {
        bench.document.file().save(file());
        List<DocumentState> states = new ArrayList<>(List.of(bench.document.state()));
        for (String card : List.copyOf(deck.subList(0, Math.min(CARDS_IN_A_HAND, deck.size())))) {
          DocumentState before = bench.document.state();
          if (bench.topology().faceCount() < MOST_FACES && isMade(card, changes, bench)) {
            deck.remove(card);
            check(card, before, bench);
            if (!bench.document.state().equals(before)) {
              states.add(bench.document.state());
            }
          }
        }
        walkHistory(bench.document, states);
      }
    }
  }

  private static boolean isMade(String card, RandomChanges changes, Bench bench) {
    DocumentState before = bench.document.state();
    for (int tries = 0; tries < TRIES; tries++) {
      try {
        changes.make(card, bench);
        return true;
      } catch (InputException refused) {
        assertEquals(before, bench.document.state(), card);
      }
    }
    return false;
  }

  private void check(String card, DocumentState before, Bench bench) {
    DocumentState after = bench.document.state();
    assertDoesNotThrow(after::symmetry, card);
    assertTrue(
        card.equals("rename")
            || after.partNames().all().containsAll(before.partNames().all())
            || after.bodies().size() < before.bodies().size(),
        card);
    assertTrue(lockedShapes(after).containsAll(lockedShapes(before)), card);
    assertEquals(0, SeamQuality.of(bench.surface()).worst().gap(), 1e-9, card);
    bench.document.file().save(file());
    try (Document read = Document.open(file(), bench.document.extensions(), Progress.NONE)) {
      assertEquals(after, read.state(), card);
    }
  }

  /** Returns the sorted coordinates of each locked body, which no renumbering changes. */
  private static List<List<Double>> lockedShapes(DocumentState state) {
    ControlMesh mesh = state.content().controlMesh().orElseThrow();
    return state.bodies().stream()
        .filter(body -> body.settings().isLocked())
        .map(body -> MeshSelection.ofFaces(body.faces()).allNodes(mesh.topology()))
        .map(
            nodes ->
                IntStream.of(nodes)
                    .mapToObj(mesh::position)
                    .flatMapToDouble(Arrays::stream)
                    .sorted()
                    .boxed()
                    .toList())
        .toList();
  }

  private void walkHistory(Document document, List<DocumentState> states)
      throws ExecutionException {
    for (int k = states.size() - 2; k >= 0; k--) {
      history.undo(document.undoContext(), null, null);
      assertEquals(states.get(k), document.state());
    }
    for (DocumentState state : states.subList(1, states.size())) {
      history.redo(document.undoContext(), null, null);
      assertEquals(state, document.state());
    }
  }

  private Path file() {
    return folder.resolve("random.capw");
  }

  private static Bench start(Random random, int symmetry) {
    List<ControlMesh> meshes =
        List.of(
            Primitives.plane(40, 40, 4, 4),
            Primitives.box(40, 30, 30, 2, 2, 2),
            Primitives.cylinder(20, 40, 6, 3));
    var bench = new Bench(meshes.get(random.nextInt(meshes.size())));
    bench.document.setPartNames("Name", PartNames.ofRuns(Map.of(0, "Part")));
    if (symmetry == 1) {
      bench.document.setMirror(Optional.of(Mirror.X));
    } else if (symmetry == 2) {
      bench.run("symmetry", Bench.ALL, "kind", "radial", "axis", "z", "sectors", 2);
    }
    if (random.nextBoolean()) {
      MeshSelection face = MeshSelection.ofFaces(random.nextInt(bench.topology().faceCount()));
      bench.document.edit(
          random.nextInt(3) == 0
              ? MeshOperations.markHole(true)
              : MeshOperations.setSharpness(random.nextDouble(3)),
          face);
    }
    if (random.nextBoolean()) {
      bench.run("markSharp", MeshSelection.ofEdges(random.nextInt(bench.topology().cornerCount())));
    }
    return bench;
  }
}
