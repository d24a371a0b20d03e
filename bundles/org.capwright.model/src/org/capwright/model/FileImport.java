package org.capwright.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.capwright.io.Imported;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.LooseFaces;
import org.capwright.mesh.MendedMesh;

/** Makes a document of a file in another format than Capwright's own. */
final class FileImport {
  private FileImport() {}

  static Document read(Path path, OptionalDouble weld, Extensions extensions, Progress progress) {
    Imported<?> imported = extensions.formats().forReading(path).read(path, progress);
    Object content = Objects.requireNonNull((Object) imported.content());
    List<String> notes = new ArrayList<>(imported.notes());
    try {
      PartNames names =
          content instanceof BSplineModel model
              ? Naming.ofPatches(imported.names(), model)
              : imported.names();
      if (weld.isPresent() && content instanceof BSplineModel model) {
        content = model.withTolerance(weld.getAsDouble());
      } else if (weld.isPresent()) {
        MendedMesh welded = welded(content, weld.getAsDouble(), path, notes);
        content = welded.mesh();
        names = welded.names(names);
      }
      if (content instanceof ControlMesh mesh) {
        LooseFaces.advice(mesh).ifPresent(advice -> notes.add(path + ": " + advice));
      }
      DocumentState state =
          Adoption.byAny(content, extensions, note -> notes.add(path + ": " + note));
      if (content instanceof BSplineModel model) {
        names = Naming.bySurface(names, model, state.content());
      }
      state = state.withPartNames(Naming.fitted(names, state.content()));
      var document =
          new Document(imported.unit().map(state::withUnit).orElse(state), extensions, notes);
      document.adoption.remember(content, state.content());
      return document;
    } catch (InputException e) {
      throw new InputException(path + ": " + e.getMessage(), e);
    }
  }

  private static MendedMesh welded(Object content, double distance, Path path, List<String> notes) {
    if (!(content instanceof ControlMesh mesh)) {
      throw new InputException(
          "this file holds neither a mesh nor loose surfaces, so there is nothing to weld");
    }
    MendedMesh welded;
    try {
      welded = LooseFaces.weld(mesh, distance);
    } catch (InputException e) {
      throw new InputException("after welding within " + distance + ", " + e.getMessage(), e);
    }
    notes.add(
        path
            + ": welded "
            + mesh.topology().nodeCount()
            + " nodes into "
            + welded.givenNodeCount());
    welded.repairs().forEach(repair -> notes.add(path + ": after welding, " + repair.note()));
    return welded;
  }
}
