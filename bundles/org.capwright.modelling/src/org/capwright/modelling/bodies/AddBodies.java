package org.capwright.modelling.bodies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/** Adds bodies of another document or of a file, with fields for their place. */
public final class AddBodies implements Operation {
  private final DocumentState source;
  private final MeshSelection selection;
  private final List<String> warnings;

  private AddBodies(DocumentState source, MeshSelection selection, List<String> warnings) {
    this.source = source;
    this.selection = selection;
    this.warnings = warnings;
  }

  /** Takes the bodies that a selection touches, or all. */
  public static AddBodies copiedFrom(DocumentState source, MeshSelection selection) {
    return new AddBodies(source, selection, List.of());
  }

  /**
   * Reads all bodies of a file. If it names none, they are named after it.
   *
   * @param unit what the coordinates stand for if the file does not say
   * @throws InputException if the file is missing or faulty, or has no control mesh
   */
  public static AddBodies readFrom(
      Path file, LengthUnit unit, Extensions extensions, Progress progress) {
    try (Document read = Document.open(file, extensions, progress)) {
      if (read.state().content().controlMesh().isEmpty()) {
        throw new InputException(
            file + ": this holds no control mesh to add; open it, or add it as a reference");
      }
      if (!DocumentFile.isDocument(file)
          && extensions.formats().forReading(file).read(file, progress).unit().isEmpty()) {
        read.setUnit(unit);
      }
      if (read.state().partNames().all().isEmpty()) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        read.setPartNames("Name", PartNames.ofRuns(Map.of(0, stem)));
      }
      return new AddBodies(read.state(), MeshSelection.EMPTY, read.notes());
    }
  }

  @Override
  public List<Field> fields(Workpiece work) {
    return Duplicate.shiftFields(0);
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Workpiece added = Insertion.ofParts(work, source, selection, Duplicate.shift(values));
    return warnings.isEmpty() ? added : added.warning(String.join(" ", warnings), List.of());
  }
}
