package org.capwright.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Document;
import org.capwright.model.OperationInfo;
import org.capwright.model.PreparedEdit;
import org.capwright.model.Workpiece;
import org.capwright.modelling.surface.Interpolate;
import org.capwright.modelling.surface.Thicken;
import org.capwright.modelling.tidy.JoinTriangles;
import org.capwright.modelling.tidy.TidyUp;
import picocli.CommandLine.Option;

/** The options that change the control mesh before its surface is built. */
final class EditOptions {
  @Option(
      names = "--mirror",
      paramLabel = "x|y|z",
      description = "Add the other half of a mesh that lies on one side of this plane.")
  Optional<String> mirror = Optional.empty();

  @Option(
      names = "--quads",
      description = "Join pairs of triangles into quads, but not across a crease.")
  boolean quads;

  @Option(names = "--tidy", description = "Apply all the remedies that make the shape fairer.")
  boolean tidy;

  @Option(names = "--interpolate", description = "Let the surface pass through the mesh's nodes.")
  boolean interpolate;

  @Option(
      names = "--thicken",
      paramLabel = "DISTANCE",
      description = "Give the surface a wall of this thickness: outwards, or if negative inwards.")
  Optional<Length> thicken = Optional.empty();

  Optional<String> fault() {
    if (mirror.filter(axis -> !axis.matches("(?i)[xyz]")).isPresent()) {
      return Optional.of("--mirror takes one of x, y, z, not " + mirror.get());
    }
    return thicken
        .filter(wall -> wall.in(LengthUnit.MILLIMETRE) == 0)
        .map(wall -> "--thicken takes a distance other than 0");
  }

  void mirror(Document document) {
    mirror
        .map(axis -> Mirror.valueOf(axis.toUpperCase(Locale.ROOT)))
        .ifPresent(plane -> document.setMirror(Optional.of(plane)));
  }

  /** Does what changes the faces, after the creases are marked. */
  void tidy(Document document, Terminal terminal, List<String> warnings) {
    if (quads) {
      run(JoinTriangles.ID, Map.of(), document, terminal, warnings);
    }
    if (tidy) {
      run(TidyUp.ID, Map.of(), document, terminal, warnings);
    }
  }

  void interpolate(Document document, Terminal terminal, List<String> warnings) {
    if (interpolate) {
      run(Interpolate.ID, Map.of(), document, terminal, warnings);
    }
  }

  void thicken(Document document, Terminal terminal, List<String> warnings) {
    if (thicken.isPresent()) {
      Map<String, ?> values =
          Map.of("distance", thicken.get().in(document.unit()), "direction", "outwards");
      run(Thicken.ID, values, document, terminal, warnings);
    }
  }

  private static void run(
      String id,
      Map<String, ?> values,
      Document document,
      Terminal terminal,
      List<String> warnings) {
    OperationInfo operation = document.extensions().operation(id);
    Progress progress = terminal.progress(operation.label());
    PreparedEdit edit =
        operation.prepare(
            Workpiece.of(document.state(), MeshSelection.EMPTY, document.extensions(), progress),
            values);
    document.apply(edit);
    edit.notes().stream()
        .filter(Workpiece.Note::isWarning)
        .forEach(note -> warnings.add(note.text()));
  }
}
