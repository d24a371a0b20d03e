package org.capwright.model;

import java.util.List;
import org.capwright.kernel.colouring.Colouring;

/**
 * A way to colour the surface, contributed to {@code org.capwright.model.shadings}. It gets a menu
 * entry, fields, a legend and a value of {@code render --shading}. One instance serves all threads,
 * so it keeps nothing.
 */
public interface Shading {
  /** Returns what the user may set, with suggestions that suit the model. */
  default List<Field> fields(Specimen specimen) {
    return List.of();
  }

  /**
   * Returns the colours. The workbench calls this in a Job, anew after each change of the model or
   * of a value.
   *
   * @throws org.capwright.kernel.InputException if the shading cannot apply; the message says why
   */
  Colouring colouring(Specimen specimen, Values values);
}
