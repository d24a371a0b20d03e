package org.capwright.ui.tests;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.capwright.gpt.GptScheme;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.ShadingInfo;
import org.capwright.model.Specimen;
import org.capwright.model.Workpiece;
import org.capwright.modelling.shapes.Shape;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;

/** The English labels, choices, titles and names of steps that the libraries give. */
final class LibraryTerms {
  private static final List<MeshSelection> SELECTIONS =
      List.of(
          MeshSelection.EMPTY,
          MeshSelection.ofNodes(0, 1, 2),
          MeshSelection.ofEdges(0),
          MeshSelection.ofEdges(0, 4),
          MeshSelection.ofFaces(0),
          MeshSelection.ofFaces(0, 15));

  /**
   * These need a drag, a file, or a model with several bodies, a reference, a crease or a fault.
   */
  private static final List<String> SELDOM_SHOWN =
      List.of(
          "Move",
          "Rotate",
          "Scale",
          "Grid",
          "Construction",
          "Deviation",
          "G1",
          "G1 within tolerance",
          "G0, a kink",
          "Gap",
          "Crease",
          "Isolate",
          "Revert");

  private final Extensions extensions;
  private final Set<String> terms = new TreeSet<>(SELDOM_SHOWN);

  private LibraryTerms(Extensions extensions) {
    this.extensions = extensions;
  }

  static Set<String> of(Extensions extensions) {
    var found = new LibraryTerms(extensions);
    found.askOn(Primitives.plane(40, 40, 4, 4));
    found.askOn(Primitives.box(40, 40, 40, 2, 2, 2));
    found.addMeshOperations();
    found.addStepsOfADocument();
    return found.terms;
  }

  private void askOn(ControlMesh mesh) {
    try (Document document = Document.of(mesh, extensions)) {
      Specimen specimen = Specimen.of(document, Progress.NONE);
      extensions.shadings().forEach(shading -> ask(shading, specimen));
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

  private void ask(ShadingInfo shading, Specimen specimen) {
    add(shading.fields(specimen));
    try {
      Colouring colouring = shading.colouring(specimen, Map.of());
      if (colouring instanceof ValueMap map) {
        terms.add(map.title());
      } else if (colouring instanceof SeamMap map) {
        terms.add(map.title());
        map.kinds().forEach(kind -> terms.add(kind.label()));
      }
    } catch (InputException unsuited) {
      // It needs a solid, or a reference.
    }
  }

  private void addMeshOperations() {
    for (Method factory : MeshOperations.class.getMethods()) {
      if (factory.getReturnType() == MeshOperation.class) {
        terms.add(label(factory, true));
        terms.add(label(factory, false));
      }
    }
  }

  private static String label(Method factory, boolean flag) {
    Object[] arguments =
        Stream.of(factory.getParameterTypes())
            .map(type -> type == boolean.class ? (Object) flag : (Object) 0.5)
            .toArray();
    try {
      return ((MeshOperation) factory.invoke(null, arguments)).label();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private void addStepsOfADocument() {
    try (Document document = Document.of(Primitives.plane(40, 40, 4, 4), extensions)) {
      document.setUnit(LengthUnit.METRE);
      document.setOptions(document.options().withAngleTolerance(0.5));
      document.setContinuity(
          document.options().continuity() == Continuity.G2 ? Continuity.G1 : Continuity.G2);
      document.chooseConstruction(MeshSelection.ofFaces(0), Optional.of("star-fair"));
      document.setMirror(Optional.of(Mirror.X));
      document.setMirror(Optional.empty());
      document.setScheme(GptScheme.ID);
      for (IUndoableOperation step :
          OperationHistoryFactory.getOperationHistory().getUndoHistory(document.undoContext())) {
        terms.add(step.getLabel());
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
