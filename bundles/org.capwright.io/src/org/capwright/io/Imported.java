package org.capwright.io;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.PartNames;

/**
 * What a {@link FormatReader} found in a file.
 *
 * @param content a control mesh, or the spline of another scheme
 * @param notes lines for the user about what was left out or read in a special way
 * @param unit what the coordinates stand for, if the file says so
 * @param names by the faces of a mesh or spline, or by the surfaces of a B-spline model
 */
public record Imported<T>(
    T content, List<String> notes, Optional<LengthUnit> unit, PartNames names) {
  /** Takes a copy of the notes. */
  public Imported {
    notes = List.copyOf(notes);
  }

  /** For a format without names. */
  public Imported(T content, List<String> notes, Optional<LengthUnit> unit) {
    this(content, notes, unit, PartNames.NONE);
  }

  /** For a format without units. */
  public Imported(T content, List<String> notes) {
    this(content, notes, Optional.empty());
  }

  /** Returns the same with names for its parts. */
  public Imported<T> withNames(PartNames newNames) {
    return new Imported<>(content, notes, unit, newNames);
  }
}
