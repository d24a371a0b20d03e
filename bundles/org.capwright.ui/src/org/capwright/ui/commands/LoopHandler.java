package org.capwright.ui.commands;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.OperationInfo;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.editor.Viewport;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Element;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Inserts an edge loop where the pointer is or, with a word, up to faces that the user clicks. */
public final class LoopHandler extends EditorHandler {
  /** The fraction snaps to so many steps, so that the middle is easy to hit. */
  private static final int STEPS = 20;

  @Override
  boolean appliesTo(DocumentEditor editor) {
    return editor.session().document().topology().isPresent();
  }

  @Override
  protected void execute(DocumentEditor editor) {
    Session session = editor.session();
    MeshSelection selected = session.selection().elements();
    OperationInfo loop = session.document().extensions().operation("insertLoop");
    if (word().isEmpty()) {
      insertAtPointer(editor, loop, selected);
    } else if (selected.edges().length == 1) {
      editor.askForFaces(
          List.of(Texts.get("LoopHandler.firstEnd"), Texts.get("LoopHandler.secondEnd")),
          ends -> editor.run(loop, selected.with(ends), Map.of(), false));
    } else {
      session.messages().refuse(Texts.get("LoopHandler.selectOneEdge"));
    }
  }

  /** A single selected edge counts before the one under the pointer. */
  private static void insertAtPointer(
      DocumentEditor editor, OperationInfo loop, MeshSelection selected) {
    Session session = editor.session();
    Topology mesh = session.document().topology().orElseThrow();
    Optional<Point> pointer =
        editor.viewport().map(Viewport::control).flatMap(LoopHandler::pointer);
    int pointed = pointer.map(at -> session.scene().pick(Element.EDGE, at.x, at.y)).orElse(NONE);
    boolean hasEdge = selected.edges().length == 1;
    int edge = hasEdge ? selected.edges()[0] : pointed;
    if (pointed == NONE || mesh.edge(pointed) != mesh.edge(edge)) {
      editor.run(loop, selected, Map.of(), false);
      return;
    }
    Point at = pointer.orElseThrow();
    double fraction = fraction(session, mesh, edge, at);
    editor.run(
        loop,
        hasEdge ? selected : MeshSelection.ofEdges(edge),
        Map.of("fraction", fraction),
        false);
  }

  private static double fraction(Session session, Topology mesh, int edge, Point pointer) {
    double[] from = session.document().position(mesh.node(edge));
    double[] to = session.document().position(mesh.endNode(edge));
    ToDoubleFunction<Double> distance =
        share -> {
          double[] point = new double[3];
          Arrays.setAll(point, axis -> from[axis] + share * (to[axis] - from[axis]));
          double[] shown = session.scene().camera().project(point);
          return Math.hypot(shown[0] - pointer.x, shown[1] - pointer.y);
        };
    return IntStream.range(1, STEPS)
        .mapToObj(step -> (double) step / STEPS)
        .min(Comparator.comparingDouble(distance))
        .orElseThrow();
  }

  private static Optional<Point> pointer(Control canvas) {
    Display display = canvas.getDisplay();
    return display.getCursorControl() == canvas
        ? Optional.of(canvas.toControl(display.getCursorLocation()))
        : Optional.empty();
  }
}
