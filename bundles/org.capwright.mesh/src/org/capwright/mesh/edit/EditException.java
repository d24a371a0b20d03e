package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.Locale;
import org.capwright.kernel.InputException;

/** Says why an edit cannot apply. Messages number nodes and faces from 1. */
public final class EditException extends InputException {
  private static final long serialVersionUID = 1L;

  /** Fills each {@code %d} of the format with a node or face that is counted from 0. */
  public EditException(String format, int... indices) {
    super(
        indices.length == 0
            ? format
            : String.format(
                Locale.ROOT, format, Arrays.stream(indices).mapToObj(at -> at + 1L).toArray()));
  }
}
