package org.capwright.modelling.bodies;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.DocumentState;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.cage.Flip;
import org.capwright.surfacing.SurfaceOptions;

/** Adds whole parts to a workpiece's mesh. */
public final class Insertion {
  private Insertion() {}

  /** Adds all of a mesh as one body, whose name gets a number if it is taken, and selects it. */
  public static Workpiece ofMesh(Workpiece work, ControlMesh mesh, String name) {
    return add(work, mesh, Picked.partFaces(mesh.topology(), MeshSelection.EMPTY), face -> name);
  }

  /**
   * Adds those parts of any document that a selection touches, or all, and selects them. They keep
   * their true size, sharpness, names, colours and chosen constructions.
   *
   * @throws InputException if that document has no control mesh
   */
  public static Workpiece ofParts(
      Workpiece work, DocumentState source, MeshSelection selection, double[] shift) {
    ControlMesh mesh =
        source
            .content()
            .controlMesh()
            .orElseThrow(
                () -> new InputException("Only a control mesh can be added to a document"));
    double scale = source.unit().millimetres() / work.state().unit().millimetres();
    double[] positions = mesh.positions();
    Arrays.setAll(positions, at -> scale * positions[at] + shift[at % 3]);
    int[] faces = Cavities.with(mesh, selection);
    Workpiece added = add(work, mesh.withPositions(positions), faces, source.partNames()::of);
    SurfaceOptions options = added.state().options();
    Map<Integer, String> faceChoices = new HashMap<>(options.faceChoices());
    Map<Integer, String> nodeChoices = new HashMap<>(options.nodeChoices());
    int[] copies = added.selection().faces();
    for (int k = 0; k < copies.length; k++) {
      int face = faces[k % faces.length];
      faceChoices.compute(copies[k], (copy, none) -> source.options().faceChoices().get(face));
      int[] nodes = mesh.topology().faceNodes(face);
      int[] copied = added.mesh().topology().faceNodes(copies[k]);
      // What comes after the first round is the mirror image.
      int[] partners = k < faces.length ? copied : Flip.reversed(copied);
      for (int at = 0; at < nodes.length; at++) {
        int node = nodes[at];
        nodeChoices.compute(partners[at], (copy, old) -> source.options().nodeChoices().get(node));
      }
    }
    return withColours(added.choosing(faceChoices, nodeChoices), source, faces);
  }

  private static Workpiece withColours(Workpiece added, DocumentState source, int[] faces) {
    int[] copies = added.selection().faces();
    Map<OptionalInt, IntStream.Builder> byColour = new HashMap<>();
    for (int k = 0; k < copies.length; k++) {
      byColour
          .computeIfAbsent(
              source.bodySettings(faces[k % faces.length]).colour(), colour -> IntStream.builder())
          .add(copies[k]);
    }
    Workpiece work = added;
    for (var group : byColour.entrySet()) {
      work =
          work.withBodies(
              MeshSelection.ofFaces(group.getValue().build().toArray()),
              body -> body.withColour(group.getKey()));
    }
    return work;
  }

  private static Workpiece add(
      Workpiece work, ControlMesh mesh, int[] faces, IntFunction<String> names) {
    Workpiece added =
        work.selecting(MeshSelection.EMPTY)
            .edit(MeshOperation.inTurn("Add", (own, unused) -> appended(own, mesh, faces)));
    PartNames old = added.state().partNames();
    Set<String> taken = new HashSet<>(old.all());
    Map<String, String> renamed = new HashMap<>(Map.of("", ""));
    int first = work.mesh().topology().faceCount();
    IntFunction<String> name =
        face ->
            face < first
                ? old.of(face)
                : renamed.computeIfAbsent(
                    names.apply(faces[(face - first) % faces.length]),
                    wanted -> unused(wanted, taken));
    return added.named(PartNames.ofFaces(added.mesh().topology().faceCount(), name));
  }

  private static MeshEdit appended(ControlMesh own, ControlMesh mesh, int[] faces) {
    var draft = new Draft(own);
    int[] copies = draft.copyNodes(mesh, faces);
    for (int face : faces) {
      draft.selectFace(
          draft.addFace(
              IntStream.of(mesh.topology().faceNodes(face)).map(node -> copies[node]).toArray()));
    }
    MeshEdit edit = draft.finish();
    int first = own.topology().faceCount();
    int[] holes =
        IntStream.range(0, faces.length)
            .filter(k -> mesh.topology().isHole(faces[k]))
            .map(k -> first + k)
            .toArray();
    return holes.length == 0
        ? edit
        : edit.then(MeshOperations.markHole(true).apply(edit.mesh(), MeshSelection.ofFaces(holes)));
  }

  private static String unused(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted.replaceFirst(" \\d+$", "") + " " + number;
    }
    return name;
  }
}
