package org.capwright.model;

import java.util.List;

/**
 * A modelling operation, contributed to {@code org.capwright.model.operations}. It gets a menu
 * entry, fields, a preview, symmetry and undo. One instance serves all threads, so it keeps
 * nothing.
 */
public interface Operation {
  /**
   * Returns what the user may set, with suggestions that suit the selection.
   *
   * @throws org.capwright.kernel.InputException if the operation cannot apply; the message says why
   */
  default List<Field> fields(Workpiece work) {
    return List.of();
  }

  /**
   * Returns the result. A preview calls this anew, on the same workpiece, for each change of a
   * value.
   *
   * @throws org.capwright.kernel.InputException if the operation cannot apply; the message says why
   */
  Workpiece apply(Workpiece work, Values values);
}
