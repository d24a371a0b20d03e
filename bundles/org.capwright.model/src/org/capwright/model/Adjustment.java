package org.capwright.model;

import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;

/**
 * Edits that replace each other, as while a slider moves, and so make one step of the history.
 * After any other change to the document, the next edit starts a new step.
 */
public final class Adjustment {
  private final Document document;
  private DocumentState start;
  private Object startRevision;

  /** The place in the history that the last edit led to. */
  private Object revision;

  /** Starts with no edit made. */
  public Adjustment(Document document) {
    this.document = document;
    start = document.state();
    startRevision = document.history.revision();
    revision = startRevision;
  }

  /**
   * Makes an edit in place of the last, on the mesh as it was before that.
   *
   * @throws org.capwright.kernel.InputException if it does not apply; the last one stays then
   */
  public void set(MeshOperation operation, MeshSelection selection) {
    document.prepareChange();
    if (document.history.revision() != revision) {
      start = document.state();
      startRevision = document.history.revision();
      revision = startRevision;
    }
    PreparedEdit edit = PreparedEdit.of(start, operation, selection);
    if (!edit.after.equals(document.state())) {
      if (revision != startRevision) {
        document.history.dropLast(startRevision);
      }
      document.change(edit.label, start, edit.after, edit.backward, edit.forward);
      revision = document.history.revision();
    }
  }
}
