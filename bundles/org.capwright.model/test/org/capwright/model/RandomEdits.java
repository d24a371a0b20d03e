package org.capwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;

/** Changes a document as a user without a plan would. */
final class RandomEdits {
  private static final int MAX_FACES_TO_SUBDIVIDE = 40;

  private final Random random;
  private final Document document;
  private final List<Runnable> changes =
      List.of(
          this::drag,
          this::drag,
          this::insertLoop,
          this::insertLoop,
          this::insertLoop,
          () -> edit(MeshOperations.removeLoop(), edge()),
          () -> edit(MeshOperations.dissolve(), anything()),
          () -> edit(MeshOperations.delete(), anything()),
          () -> edit(MeshOperations.extrude(0.3), face().with(face())),
          () -> edit(MeshOperations.extrude(0.3), borderEdge()),
          () -> edit(MeshOperations.split(), edge().with(edge())),
          this::splitFace,
          () -> edit(MeshOperations.weld(), edge()),
          () -> edit(MeshOperations.weldWithin(0.3), MeshSelection.EMPTY),
          () -> edit(MeshOperations.bridge(), borderEdge().with(borderEdge())),
          this::subdivide,
          () -> edit(MeshOperations.markSharp(true), anything()),
          this::soften,
          this::soften,
          () -> edit(MeshOperations.markHole(true), face()),
          () -> edit(MeshOperations.creaseByAngle(80), MeshSelection.EMPTY),
          () -> edit(MeshOperations.makeT1(), faceOfSize(3)),
          () -> edit(MeshOperations.makeT3(), faceOfSize(3)),
          () -> edit(MeshOperations.separateTGon(), faceOfSize(6).with(faceOfSize(7))),
          () -> edit(MeshOperations.slideJunction(true), faceOfSize(5)),
          () -> edit(MeshOperations.slideJunction(false), faceOfSize(5)),
          this::changeSetting);

  RandomEdits(long seed) {
    random = new Random(seed);
    List<ControlMesh> starts =
        List.of(
            Primitives.plane(6, 6, 6, 6),
            Primitives.box(2, 2, 2, 1, 1, 1),
            Primitives.box(4, 3, 3, 4, 3, 3),
            Primitives.cylinder(2, 4, 8, 4),
            Primitives.torus(3, 1, 8, 6));
    document = Document.of(starts.get(random.nextInt(starts.size())), Extensions.installed());
  }

  Document document() {
    return document;
  }

  /** Tries one change. A refusal must leave the document as it was. */
  void tryOne() {
    DocumentState before = document.state();
    try {
      changes.get(random.nextInt(changes.size())).run();
    } catch (EditException refused) {
      assertEquals(before, document.state());
    }
  }

  private void edit(MeshOperation operation, MeshSelection selection) {
    document.edit(operation, selection);
  }

  private void drag() {
    int[] nodes = anything().allNodes(mesh());
    Drag drag = document.beginDrag("Move");
    for (int round = 0; round < 2; round++) {
      drag.update(
          nodes,
          Arrays.stream(nodes)
              .mapToObj(drag::origin)
              .flatMapToDouble(Arrays::stream)
              .map(coordinate -> coordinate + 0.1 * random.nextGaussian())
              .toArray());
    }
    drag.commit();
  }

  private void insertLoop() {
    MeshSelection edge = edge();
    MeshSelection end = MeshSelection.ofFaces(mesh().face(edge.edges()[0]));
    edit(MeshOperations.insertLoop(0.5), random.nextBoolean() ? edge : edge.with(end));
  }

  private void soften() {
    edit(MeshOperations.setSharpness(random.nextDouble(4)), anything().with(anything()));
  }

  private void splitFace() {
    int corner = edge().edges()[0];
    int across = mesh().endNode(mesh().next(corner));
    edit(MeshOperations.split(), MeshSelection.ofNodes(mesh().node(corner), across));
  }

  private void subdivide() {
    boolean whole = mesh().faceCount() < MAX_FACES_TO_SUBDIVIDE && random.nextBoolean();
    edit(MeshOperations.subdivide(), whole ? MeshSelection.EMPTY : face());
  }

  private void changeSetting() {
    switch (random.nextInt(5)) {
      case 0 -> document.setUnit(LengthUnit.values()[random.nextInt(4)]);
      case 1 -> document.setOptions(document.options().withMaxDegree(4 + random.nextInt(2)));
      case 2 -> document.chooseConstruction(faceOfSize(5), Optional.of("t1-localized"));
      case 3 -> document.setOptions(document.options().withSharpFrom(random.nextDouble(10)));
      default ->
          document.setMirror(
              document.mirror().isEmpty() ? Optional.of(Mirror.X) : Optional.empty());
    }
  }

  private MeshSelection anything() {
    MeshSelection node = MeshSelection.ofNodes(random.nextInt(mesh().nodeCount()));
    return List.of(node, edge(), face()).get(random.nextInt(3));
  }

  private MeshSelection edge() {
    return MeshSelection.ofEdges(random.nextInt(mesh().cornerCount()));
  }

  private MeshSelection face() {
    return MeshSelection.ofFaces(random.nextInt(mesh().faceCount()));
  }

  private MeshSelection borderEdge() {
    return MeshSelection.ofEdges(
        oneOf(IntStream.range(0, mesh().cornerCount()).filter(c -> mesh().twin(c) < 0)));
  }

  private MeshSelection faceOfSize(int size) {
    return MeshSelection.ofFaces(
        oneOf(IntStream.range(0, mesh().faceCount()).filter(f -> mesh().faceSize(f) == size)));
  }

  private int[] oneOf(IntStream candidates) {
    int[] all = candidates.toArray();
    return all.length == 0 ? all : new int[] {all[random.nextInt(all.length)]};
  }

  private Topology mesh() {
    return document.topology().orElseThrow();
  }
}
