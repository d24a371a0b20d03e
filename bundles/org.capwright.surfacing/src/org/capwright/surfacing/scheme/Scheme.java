package org.capwright.surfacing.scheme;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;

/** A kind of spline: the source of its {@link Content}. One instance serves all threads. */
public interface Scheme {
  /**
   * Makes content from what a file format has read, such as a control mesh, or returns nothing if
   * the scheme has no use for objects of that type.
   *
   * @throws InputException if the type is right but this one is unfit
   */
  Optional<Content> adopt(Object imported);

  /** Does as {@link #adopt(Object)}, and tells the user, a clause each, what it had to mend. */
  default Optional<Content> adopt(Object imported, Consumer<String> notes) {
    return adopt(imported);
  }

  /**
   * Reads what {@link Content#write} wrote, up to the last record.
   *
   * @throws InputException made by {@link RecordReader#fault}
   */
  Content read(RecordReader records);
}
