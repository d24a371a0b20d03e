package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.Workpiece;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed operation, on whatever happens to be selected. */
class RandomOperationsTest {
  private static final int MOST_TRIES = 400;
  private static final int HANDS = 5;
  private static final int MOST_FACES = 500;

  /** These need meshes that chance seldom makes; the model's own random edits have them. */
  private static final List<String> RARE =
      List.of("makeT1", "makeT3", "separateTGon", "slideForward", "slideBack", "weldWithin");

  @TempDir Path folder;

  static Stream<String> operations() {
    return Extensions.installed().operations().stream()
        .map(OperationInfo::id)
        .filter(id -> !RARE.contains(id));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sequences", HANDS));
  }

  @ParameterizedTest
  @MethodSource("operations")
  void isOneStepThatIsUndoneAndSavedOrIsRefused(String id) throws ExecutionException {
    var random = new Random(id.hashCode());
    int successes = 0;
    for (int tries = 0; successes < 2; tries++) {
      assertTrue(tries < MOST_TRIES, "it never applies");
      try (Bench bench = start(random, successes % 2 == 1)) {
        successes +=
            succeeds(bench, id, selection(bench, random).with(selection(bench, random)), random)
                ? 1
                : 0;
      }
    }
  }

  /** The operations are dealt out like cards, so that each meets what others have left. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aSequenceIsUndoneAndRedoneStepByStep(int seed) throws ExecutionException {
    List<String> deck = new ArrayList<>(operations().toList());
    Collections.shuffle(deck, new Random(seed / HANDS));
    var random = new Random(31L * seed);
    try (Bench bench = start(random, seed % 3 == 1)) {
      List<DocumentState> states = new ArrayList<>(List.of(bench.document.state()));
      for (int card = seed % HANDS; card < deck.size(); card += HANDS) {
        for (int tries = 0; tries < 20 && bench.topology().faceCount() < MOST_FACES; tries++) {
          MeshSelection selection = selection(bench, random).with(selection(bench, random));
          if (succeeds(bench, deck.get(card), selection, random)) {
            break;
          }
        }
        if (!bench.document.state().equals(states.get(states.size() - 1))) {
          states.add(bench.document.state());
        }
      }
      assertTrue(states.size() > 2, "too few operations applied");
      IOperationHistory history = OperationHistoryFactory.getOperationHistory();
      for (int k = states.size() - 2; k >= 0; k--) {
        history.undo(bench.document.undoContext(), null, null);
        assertEquals(states.get(k), bench.document.state());
      }
      for (DocumentState state : states.subList(1, states.size())) {
        history.redo(bench.document.undoContext(), null, null);
        assertEquals(state, bench.document.state());
      }
    }
  }

  private boolean succeeds(Bench bench, String id, MeshSelection selection, Random random)
      throws ExecutionException {
    Document document = bench.document;
    DocumentState before = document.state();
    try {
      Workpiece work = Workpiece.of(before, selection, document.extensions(), Progress.NONE);
      document.run(
          id,
          selection,
          values(document.extensions().operation(id).operation().fields(work), random));
    } catch (InputException refused) {
      assertEquals(before, document.state());
      return false;
    }
    DocumentState after = document.state();
    after.mirror().ifPresent(plane -> Symmetry.of(bench.mesh(), plane));
    assertTrue(
        id.equals("rename")
            || after.partNames().all().containsAll(before.partNames().all())
            || after.bodies().size() < before.bodies().size(),
        id);
    assertEquals(0, SeamQuality.of(bench.surface()).worst().gap(), 1e-9);
    Path file = folder.resolve("random.capw");
    document.file().save(file);
    try (Document read = Document.open(file, document.extensions(), Progress.NONE)) {
      assertEquals(after, read.state());
    }
    if (!after.equals(before)) {
      IOperationHistory history = OperationHistoryFactory.getOperationHistory();
      history.undo(document.undoContext(), null, null);
      assertEquals(before, document.state());
      history.redo(document.undoContext(), null, null);
      assertEquals(after, document.state());
    }
    return true;
  }

  private static Bench start(Random random, boolean isMirrored) {
    List<ControlMesh> meshes =
        List.of(
            Primitives.plane(40, 40, 4, 4),
            Primitives.box(40, 30, 30, 2, 2, 2),
            Primitives.cylinder(20, 40, 6, 3));
    var bench = new Bench(meshes.get(random.nextInt(meshes.size())));
    bench.document.setPartNames("Name", PartNames.ofRuns(Map.of(0, "Part")));
    bench.document.setMirror(Optional.of(Mirror.X).filter(plane -> isMirrored));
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

  private static MeshSelection selection(Bench bench, Random random) {
    Topology mesh = bench.topology();
    int corner = random.nextInt(mesh.cornerCount());
    return switch (random.nextInt(6)) {
      case 0 -> MeshSelection.ofNodes(mesh.node(corner));
      case 1 -> MeshSelection.ofEdges(corner);
      case 2 -> MeshSelection.ofEdges(EdgeLoops.through(mesh, corner));
      case 3 -> MeshSelection.ofFaces(mesh.face(corner));
      default -> MeshSelection.EMPTY;
    };
  }

  private static Map<String, Object> values(List<Field> fields, Random random) {
    Map<String, Object> values = new HashMap<>();
    for (Field field : fields) {
      values.put(
          field.key(),
          switch (field.kind()) {
            case CHOICE -> field.choices().get(random.nextInt(field.choices().size()));
            case TOGGLE -> random.nextBoolean();
            case POLYLINES ->
                "9 0 50; 12 0 60; 9 0 70"
                    + (random.nextBoolean() ? "" : " | 9 9 50; 9 20 50; 9 30 60");
            case TEXT -> "Näme " + random.nextInt();
            case COUNT -> Math.min(4, (Double) field.suggestion()) + random.nextInt(2);
            default -> (Double) field.suggestion() * (0.5 + 0.5 * random.nextDouble());
          });
    }
    return values;
  }
}
