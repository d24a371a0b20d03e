package org.capwright.analysis.reference;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.capwright.io.polygon.CloudReader;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Document;
import org.capwright.model.Extensions;

/**
 * A reference's file as it was read. The viewport, the deviation map and the operations share one,
 * while memory allows and the file stays the same.
 */
record ReferenceFile(Geometry geometry, List<String> notes, long size, FileTime changed) {
  private static final Map<Path, SoftReference<ReferenceFile>> KNOWN = new ConcurrentHashMap<>();

  static ReferenceFile of(Path file, Extensions extensions, Progress progress) {
    try {
      long size = Files.size(file);
      FileTime changed = Files.getLastModifiedTime(file);
      Optional<ReferenceFile> known =
          Optional.ofNullable(KNOWN.get(file))
              .map(SoftReference::get)
              .filter(read -> read.size == size && read.changed.equals(changed));
      if (known.isPresent()) {
        return known.get();
      }
      List<String> notes = new ArrayList<>();
      var fresh =
          new ReferenceFile(
              read(file, extensions, progress, notes), List.copyOf(notes), size, changed);
      KNOWN.put(file, new SoftReference<>(fresh));
      return fresh;
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  private static Geometry read(
      Path file, Extensions extensions, Progress progress, List<String> notes) {
    Optional<double[]> cloud = CloudReader.read(file, progress.part(0, 0.5));
    if (cloud.isPresent()) {
      return naming(file, () -> new ScanGeometry(cloud.get()));
    }
    try (Document document = Document.open(file, extensions, progress.part(0, 0.5))) {
      Optional<Object> imported = document.imported();
      if (imported.isPresent() && imported.get() instanceof ControlMesh mesh) {
        return naming(file, () -> new ScanGeometry(mesh));
      }
      // These tell of surfaces that were skipped, or have lost their trimming.
      notes.addAll(document.notes());
      return naming(file, () -> surfaces(document, progress.part(0.5, 1)));
    }
  }

  private static Geometry surfaces(Document document, Progress progress) {
    Surface surface = document.surface().get(progress.part(0, 0.5)).surface();
    return new SurfaceGeometry(
        surface
            .patches()
            .orElseGet(() -> surface.fit(OptionalDouble.empty(), progress.part(0.5, 1)).patches()),
        document.unit());
  }

  private static Geometry naming(Path file, Supplier<Geometry> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
