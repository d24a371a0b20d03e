package org.capwright.modelling;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Document;
import org.capwright.model.Drag;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.ReferenceImage;
import org.capwright.model.Workpiece;
import org.capwright.modelling.bodies.AddBodies;
import org.capwright.modelling.fitting.PointDrag;

/** Each thing that a modeller can do to a document, with a random selection and random values. */
final class RandomChanges {
  /** These need meshes that chance seldom makes; the model's own random edits have them. */
  private static final List<String> RARE =
      List.of("makeT1", "makeT3", "separateTGon", "slideForward", "slideBack", "weldWithin");

  private final Random random;
  private final Path savedDocument;
  private final Map<String, Consumer<Bench>> byName = new LinkedHashMap<>();

  RandomChanges(Random random, Path savedDocument) {
    this.random = random;
    this.savedDocument = savedDocument;
    Extensions.installed().operations().stream()
        .filter(info -> !RARE.contains(info.id()))
        .forEach(info -> byName.put(info.id(), bench -> run(bench, info)));
    byName.put("paste", this::paste);
    byName.put("addFile", this::addFile);
    byName.put("softMove", this::softMove);
    byName.put("pointDrag", this::pointDrag);
    byName.put("reflect", this::reflect);
    byName.put(
        "colour",
        bench ->
            bench.document.setBodies(
                "Colour",
                face(bench),
                body -> body.withColour(OptionalInt.of(random.nextInt(1 << 24)))));
    byName.put(
        "hide",
        bench -> bench.document.setBodies("Hide", face(bench), body -> body.withHidden(true)));
    byName.put("isolate", bench -> bench.document.isolate(face(bench)));
    byName.put(
        "lock",
        bench -> bench.document.setBodies("Lock", face(bench), body -> body.withLocked(true)));
    byName.put("image", this::addImage);
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Throws an {@link InputException} if the change does not suit what chance selects. */
  void make(String name, Bench bench) {
    byName.get(name).accept(bench);
  }

  private void run(Bench bench, OperationInfo info) {
    Document document = bench.document;
    Workpiece work =
        Workpiece.of(
            document.state(),
            selection(bench).with(selection(bench)),
            document.extensions(),
            Progress.NONE);
    document.apply(info.prepare(work, values(info.operation().fields(work))));
  }

  private void paste(Bench bench) {
    run(
        bench,
        OperationInfo.of("Paste", AddBodies.copiedFrom(bench.document.state(), face(bench))));
  }

  private void addFile(Bench bench) {
    Document document = bench.document;
    run(
        bench,
        OperationInfo.of(
            "Add",
            AddBodies.readFrom(
                savedDocument, document.unit(), document.extensions(), Progress.NONE)));
  }

  private void softMove(Bench bench) {
    SoftSelection soft = soft(bench);
    bench.document.move(
        "Move", soft.nodes(), soft.moved(bench.document::position, RandomChanges::lifted));
  }

  private void pointDrag(Bench bench) {
    Drag drag = bench.document.beginDrag("Move");
    try {
      new PointDrag(bench.document, drag, soft(bench)).update(RandomChanges::lifted);
    } finally {
      drag.commit();
    }
  }

  private void reflect(Bench bench) {
    int[] faces = Picked.partFaces(bench.topology(), face(bench));
    SoftSelection body =
        SoftSelection.hard(MeshSelection.ofFaces(faces).allNodes(bench.topology()));
    Drag drag = bench.document.beginDrag("Scale");
    drag.update(
        body.nodes(),
        body.moved(drag::origin, (at, share) -> new double[] {at[0], at[1], 7 - at[2]}));
    drag.commitReflection();
  }

  private void addImage(Bench bench) {
    Path file = savedDocument.resolveSibling("sketch.png");
    bench.document.setImages(
        "Add Image",
        List.of(new ReferenceImage(file, ReferenceImage.Plane.XZ, random.nextDouble(), 0, 100)));
  }

  private SoftSelection soft(Bench bench) {
    SoftSelection soft =
        SoftSelection.around(
            bench.mesh(), face(bench).allNodes(bench.topology()), random.nextDouble(20));
    return bench.document.state().symmetry().map(soft::under).orElse(soft);
  }

  private static double[] lifted(double[] at, double share) {
    return new double[] {at[0], at[1] + share, at[2] + 2 * share};
  }

  private MeshSelection face(Bench bench) {
    return MeshSelection.ofFaces(random.nextInt(bench.topology().faceCount()));
  }

  private MeshSelection selection(Bench bench) {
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

  private Map<String, Object> values(List<Field> fields) {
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
