package org.capwright.mesh.edit;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Applies an operation to a selection and to its images. */
public final class SymmetricEdit {
  private final MeshOperation operation;
  private final ControlMesh mesh;

  /** Finds the symmetry of an edit's result, or throws an {@link EditException}. */
  private final Function<MeshEdit, Symmetry> symmetryAfter;

  SymmetricEdit(
      MeshOperation operation, ControlMesh mesh, Function<MeshEdit, Symmetry> symmetryAfter) {
    this.operation = operation;
    this.mesh = mesh;
    this.symmetryAfter = symmetryAfter;
  }

  /**
   * Edits a mesh whose bodies have symmetries of their own, as for {@link Symmetry#ofBodies}.
   *
   * @throws EditException if the operation does not apply, or a body would not stay symmetric
   */
  public static MeshEdit ofBodies(
      MeshOperation operation,
      ControlMesh mesh,
      MeshSelection selection,
      IntFunction<Optional<BodySymmetry>> ofFace) {
    Function<MeshEdit, Symmetry> after =
        edit ->
            Symmetry.ofBodies(
                edit.mesh(),
                face ->
                    edit.sourceFace(face) == Topology.NONE
                        ? Optional.empty()
                        : ofFace.apply(edit.sourceFace(face)));
    return new SymmetricEdit(operation, mesh, after)
        .apply(selection)
        .orElseThrow(
            () ->
                new EditException(
                    "The body would not stay symmetric; turn its symmetry off for this edit"));
  }

  /** Returns nothing if the result would not be symmetric. */
  Optional<MeshEdit> apply(MeshSelection selection) {
    selection.requireIn(mesh.topology());
    Symmetry symmetry = symmetryAfter.apply(MeshEdit.inPlace(mesh, mesh, selection));
    MeshSelection image = symmetry.image(selection);
    MeshSelection own =
        switch (operation.mirroring()) {
          case TOGETHER -> selection.with(image);
          case IN_TURN -> selection;
          case IN_TURN_WITH_ALL_FACES -> selection.with(MeshSelection.ofFaces(image.faces()));
        };
    MeshEdit edit = operation.apply(mesh, own);
    Optional<MeshEdit> result = ifSymmetric(edit);
    if (operation.mirroring() == MeshOperation.Mirroring.TOGETHER) {
      return result;
    }
    Optional<Mirror> mirror =
        symmetry
            .touched(own)
            .map(Isometry::kind)
            .filter(BodySymmetry::isMirror)
            .map(BodySymmetry::axis)
            .findFirst();
    Iterator<MeshSelection> images = symmetry.images(own).iterator();
    try {
      while (result.isEmpty() && images.hasNext()) {
        MeshSelection target = edit.carry(images.next());
        if (!target.isEmpty() || own.isEmpty()) {
          edit =
              edit.then(
                  mirror.isPresent()
                      ? reflected(mirror.get(), edit.mesh(), target)
                      : operation.apply(edit.mesh(), target));
          result = ifSymmetric(edit);
        }
      }
      return result;
    } catch (EditException inTheWayOfItsImage) {
      return Optional.empty();
    }
  }

  /** Works on the reflected mesh, so that any choice between left and right is mirrored too. */
  private MeshEdit reflected(Mirror mirror, ControlMesh start, MeshSelection target) {
    ControlMesh reflected = mirror.reflect(start);
    MeshEdit edit =
        operation.apply(reflected, Renumbering.map(target, start.topology(), reflected.topology()));
    return edit.between(start, mirror.reflect(edit.mesh()));
  }

  private Optional<MeshEdit> ifSymmetric(MeshEdit edit) {
    try {
      return Optional.of(edit.between(mesh, symmetryAfter.apply(edit).exact(edit.mesh())));
    } catch (EditException asymmetric) {
      return Optional.empty();
    }
  }
}
