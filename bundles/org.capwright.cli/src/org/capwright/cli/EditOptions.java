package org.capwright.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.PreparedEdit;
import org.capwright.model.Workpiece;
import org.capwright.modelling.surface.Thicken;
import picocli.CommandLine.Option;

/** The options that change the control mesh before its surface is built. */
final class EditOptions {
  @Option(
      names = "--mirror",
      paramLabel = "x|y|z",
      description = "Add the other half of a mesh that lies on one side of this plane.")
  Optional<String> mirror = Optional.empty();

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

  void thicken(Document document, Terminal terminal, List<String> warnings) {
    if (thicken.isPresent()) {
      Extensions extensions = document.extensions();
      Workpiece work =
          Workpiece.of(
              document.state(), MeshSelection.EMPTY, extensions, terminal.progress("Thickening"));
      Map<String, ?> values =
          Map.of("distance", thicken.get().in(document.unit()), "direction", "outwards");
      PreparedEdit wall = extensions.operation(Thicken.ID).prepare(work, values);
      document.apply(wall);
      wall.notes().stream()
          .filter(Workpiece.Note::isWarning)
          .forEach(note -> warnings.add(note.text()));
    }
  }
}
