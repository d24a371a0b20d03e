package org.capwright.fit;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.capwright.io.polygon.CloudReader;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;

/** Reads scans from files. */
public final class ScanFile {
  private ScanFile() {}

  /**
   * Reads a cloud, or a mesh whose edges are creases where it turns by more than an angle.
   *
   * @param weld the distance within which a mesh's nodes are merged
   * @param creaseAngle in degrees; 180 for none
   * @param notes hears what the importer has mended
   * @throws InputException if the file is missing or faulty, or is neither of the two
   */
  public static Scan read(
      Path file,
      OptionalDouble weld,
      double creaseAngle,
      Extensions extensions,
      Progress progress,
      Consumer<String> notes) {
    Optional<double[]> cloud = CloudReader.read(file, progress);
    if (cloud.isPresent()) {
      return naming(file, () -> Scan.ofPoints(cloud.get()));
    }
    try (Document document =
        weld.isPresent()
            ? Document.importWelded(file, weld.getAsDouble(), extensions, progress)
            : Document.open(file, extensions, progress)) {
      document.notes().forEach(notes);
      return naming(file, () -> of(document, file, creaseAngle));
    }
  }

  /** Takes the mesh that was imported from a file. */
  public static Scan of(Document document, Path file, double creaseAngle) {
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
