package org.capwright.ui.commands;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Location;
import org.capwright.kernel.Surface;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;

/** Tells the distance between two points of the surface that the user clicks. */
public final class MeasureHandler extends EditorHandler {
  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    editor.askForLocation(
        Texts.get("MeasureHandler.firstPoint"),
        first -> {
          double[] from = point(session, first);
          session.scene().setMarks(from);
          // The first question must be over before the second begins.
          Task.onDisplay()
              .execute(
                  () ->
                      editor.askForLocation(
                          Texts.get("MeasureHandler.secondPoint"),
                          second -> report(session, from, point(session, second))));
        });
  }

  private static double[] point(Session session, Location at) {
    Surface surface = session.document().surface().current().orElseThrow().surface();
    return surface.evaluator().evaluate(at.patch(), at.u(), at.v()).position();
  }

  private static void report(Session session, double[] from, double[] to) {
    double[] apart =
        IntStream.range(0, 3).mapToDouble(axis -> Math.abs(to[axis] - from[axis])).toArray();
    double distance = Math.hypot(Math.hypot(apart[0], apart[1]), apart[2]);
    IntFunction<String> along =
        axis -> Numbers.format(apart[axis] < 1e-9 * distance ? 0 : apart[axis], 5);
    session
        .scene()
        .setMarks(DoubleStream.concat(DoubleStream.of(from), DoubleStream.of(to)).toArray());
    session
        .messages()
        .tell(
            Texts.get(
                "MeasureHandler.distance",
                Numbers.format(distance, 5),
                session.document().unit().symbol(),
                along.apply(0),
                along.apply(1),
                along.apply(2)));
  }
}
