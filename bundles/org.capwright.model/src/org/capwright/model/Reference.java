package org.capwright.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.capwright.kernel.InputException;

/**
 * A scan, or the surfaces of a file, to model against. A document keeps only the link.
 *
 * @param scale what its coordinates are multiplied by, about the origin. Surfaces are first
 *     converted to the document's unit; a scan has no unit
 */
public record Reference(Path file, double scale) {
  /** Refuses a scale that is not a finite number above 0. */
  public Reference {
    file = file.toAbsolutePath().normalize();
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new InputException("The scale of a reference must be a number above 0");
    }
  }

  /** Takes a file at its own size. */
  public Reference(Path file) {
    this(file, 1);
  }

  /** Says so if its file is gone. */
  public Optional<String> note() {
    return Files.isRegularFile(file)
        ? Optional.empty()
        : Optional.of("The reference " + file + " is missing. The document keeps the link.");
  }
}
