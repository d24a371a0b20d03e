package org.capwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;

/** Waits for a click in the main plane across an axis. */
record PlaneQuestion(Session session, int axis, Consumer<double[]> answer) implements Gesture {
  @Override
  public boolean release(int x, int y, int modifiers) {
    Optional<double[]> point = session.scene().camera().onMainPlane(x, y, axis);
    // The answer may ask the next question, which must wait until this one is over.
    point.ifPresentOrElse(
        place -> Task.onDisplay().execute(() -> session.attempt(() -> answer.accept(place))),
        () -> session.messages().refuse(Texts.get("PlaneQuestion.edgeOn")));
    return point.isPresent();
  }

  @Override
  public void cancel() {
    session.scene().setMarks(new double[0]);
    session.messages().clear();
  }
}
