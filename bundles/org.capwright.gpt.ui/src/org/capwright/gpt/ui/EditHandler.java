package org.capwright.gpt.ui;

import java.util.function.Function;
import org.capwright.gpt.GptMesh;
import org.capwright.gpt.GptScheme;
import org.capwright.gpt.GptSpline;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.scheme.Content;
import org.capwright.ui.commands.EditorHandler;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;

/** Inserts and removes edges. A control mesh turns into control points in the same step. */
public final class EditHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    session.attempt(
        () -> {
          switch (word()) {
            case "insert" -> insert(session);
            case "remove" -> remove(session);
            default -> convert(session);
          }
        });
  }

  private static void insert(Session session) {
    MeshSelection selected = session.selection().elements();
    change(
        session,
        Texts.get("EditHandler.insertEdges"),
        content -> editable(content).withEdgesInserted(selected));
  }

  private static void remove(Session session) {
    int[] edges = session.selection().elements().edges();
    Content content = session.document().state().content();
    Task.compute(
            Texts.get("EditHandler.removeEdges"), () -> editable(content).withEdgesRemoved(edges))
        .ifPresent(
            removal -> {
              install(session, Texts.get("EditHandler.removeEdges"), removal.spline());
              String bound = Numbers.format(removal.errorBound(), 3);
              String unit = session.document().unit().symbol();
              session.messages().tell(Texts.get("EditHandler.moved", bound, unit));
            });
  }

  private static void convert(Session session) {
    if (!(session.document().state().content() instanceof GptMesh mesh)) {
      throw new InputException(Texts.get("EditHandler.alreadyConverted"));
    }
    change(session, Texts.get("EditHandler.convert"), content -> mesh.toSpline(Progress.NONE));
  }

  private static void change(Session session, String label, Function<Content, GptSpline> edit) {
    Content content = session.document().state().content();
    Task.compute(label, () -> edit.apply(content))
        .ifPresent(spline -> install(session, label, spline));
  }

  /** Clears the selection first, since the new spline numbers its nodes and edges afresh. */
  private static void install(Session session, String label, GptSpline spline) {
    session.selection().select(MeshSelection.EMPTY);
    session.document().setContent(label, GptScheme.ID, spline);
  }

  /** Returns a spline in which the selection means what it does in the content. */
  private static GptSpline editable(Content content) {
    if (!(content instanceof GptMesh mesh)) {
      return (GptSpline) content;
    }
    GptSpline spline = mesh.toSpline(Progress.NONE);
    if (spline.patchCount() != mesh.mesh().orElseThrow().topology().faceCount()) {
      throw new InputException(Texts.get("EditHandler.convertFirst"));
    }
    return spline;
  }
}
