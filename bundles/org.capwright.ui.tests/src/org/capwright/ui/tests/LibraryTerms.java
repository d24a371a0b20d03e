package org.capwright.ui.tests;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.Specimen;
import org.capwright.model.Workpiece;
import org.capwright.modelling.shapes.Shape;

/** The English labels and choices that the installed operations and shadings give. */
final class LibraryTerms {
  private static final List<MeshSelection> SELECTIONS =
      List.of(
          MeshSelection.EMPTY,
          MeshSelection.ofNodes(0, 1, 2),
          MeshSelection.ofEdges(0),
          MeshSelection.ofEdges(0, 4),
          MeshSelection.ofFaces(0),
          MeshSelection.ofFaces(0, 15));

  private final Extensions extensions;
  private final Set<String> terms = new TreeSet<>();

  private LibraryTerms(Extensions extensions) {
    this.extensions = extensions;
  }

  static Set<String> of(Extensions extensions) {
    var found = new LibraryTerms(extensions);
    found.askOn(Primitives.plane(40, 40, 4, 4));
    found.askOn(Primitives.box(40, 40, 40, 2, 2, 2));
    return found.terms;
  }

  private void askOn(ControlMesh mesh) {
    try (Document document = Document.of(mesh, extensions)) {
      Specimen specimen = Specimen.of(document, Progress.NONE);
      extensions.shadings().forEach(shading -> add(shading.fields(specimen)));
      extensions.operations().forEach(info -> ask(info, document));
    }
  }

  private void ask(OperationInfo info, Document document) {
    if (info.operation() instanceof Shape shape) {
      terms.addAll(List.of(shape.name(), shape.description()));
    }
    for (MeshSelection selection : SELECTIONS) {
      try {
        add(
            info.operation()
                .fields(Workpiece.of(document.state(), selection, extensions, Progress.NONE)));
      } catch (InputException unsuited) {
        // Another of the selections suits it.
      }
    }
  }

  private void add(List<Field> fields) {
    for (Field field : fields) {
      terms.add(field.label());
      terms.addAll(field.choices());
    }
  }
}
