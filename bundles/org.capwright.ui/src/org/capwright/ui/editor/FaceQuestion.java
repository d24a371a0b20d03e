package org.capwright.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.viewport.Element;
import org.eclipse.swt.SWT;

/** Waits for clicks on faces, for a command that needs some besides the selection. */
final class FaceQuestion implements Gesture {
  private final Session session;
  private final List<String> questions;
  private final Consumer<MeshSelection> answer;
  private final MeshSelection before;
  private MeshSelection faces = MeshSelection.EMPTY;

  /** Asks each question but the first in turn. After the first face, Enter skips the rest. */
  FaceQuestion(Session session, List<String> questions, Consumer<MeshSelection> answer) {
    this.session = session;
    this.questions = questions;
    this.answer = answer;
    before = session.selection().elements();
  }

  @Override
  public void move(int x, int y, int modifiers) {
    session.scene().setGizmo(null, null);
    session.scene().setHover(Element.FACE, session.scene().pick(Element.FACE, x, y));
  }

  @Override
  public boolean release(int x, int y, int modifiers) {
    int face = session.scene().pick(Element.FACE, x, y);
    if (face >= 0) {
      faces = faces.with(MeshSelection.ofFaces(face));
    }
    int count = faces.faces().length;
    if (count == questions.size()) {
      return finish();
    }
    session.scene().setSelection(before.nodes(), before.edges(), faces.faces());
    session.messages().tell(questions.get(count));
    return false;
  }

  @Override
  public boolean type(char key) {
    return key == SWT.CR && !faces.isEmpty() && finish();
  }

  @Override
  public void cancel() {
    session.scene().setHover(Element.FACE, -1);
    session.messages().clear();
    session.changed();
  }

  private boolean finish() {
    cancel();
    answer.accept(faces);
    return true;
  }
}
