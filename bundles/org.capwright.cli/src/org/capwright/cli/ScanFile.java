package org.capwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.capwright.fit.Scan;
import org.capwright.io.polygon.CloudReader;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;

/** Reads the input of a command as a scan. */
final class ScanFile {
  private ScanFile() {}

  /** Reads a cloud, or a mesh whose edges are creases where it turns by more than an angle. */
  static Scan read(
      ModelOptions options,
      double creaseAngle,
      Extensions extensions,
      Progress progress,
      List<String> warnings) {
    Optional<double[]> cloud = CloudReader.read(options.input, progress);
    if (cloud.isPresent()) {
      return naming(options.input, () -> Scan.ofPoints(cloud.get()));
    }
    try (Document document = options.open(extensions, progress)) {
      warnings.addAll(document.notes());
      return naming(options.input, () -> of(document, options.input, creaseAngle));
    }
  }

  /** Takes the mesh that was imported from a file. */
  static Scan of(Document document, Path file, double creaseAngle) {
    ControlMesh mesh =
        document
            .state()
            .content()
            .controlMesh()
            .filter(any -> !file.toString().toLowerCase(Locale.ROOT).endsWith(".capw"))
            .orElseThrow(
                () ->
                    new InputException(
                        "a scan is a mesh or a cloud of points;"
                            + " capwright surface can write this surface as STL"));
    return Scan.of(
        MeshOperations.creaseByAngle(creaseAngle).apply(mesh, MeshSelection.EMPTY).mesh());
  }

  private static Scan naming(Path file, Supplier<Scan> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
