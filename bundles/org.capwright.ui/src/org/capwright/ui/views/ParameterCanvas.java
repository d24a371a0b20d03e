package org.capwright.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.ui.editor.Session;
import org.capwright.ui.parameters.Ink;
import org.capwright.ui.parameters.ParameterSpace;
import org.capwright.ui.parameters.Pointer;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Draws a session's parameter space, and hands it the user's clicks and drags. */
final class ParameterCanvas {
  private static final int CLICK_SLACK = 4;
  private static final int REACH = 7;
  private static final double ZOOM_PER_LINE = 1.06;

  private final Session session;
  private final ParameterSpace space;
  private final Canvas canvas;
  private final Framing framing = new Framing();
  private String tool = ParameterSpace.SELECT;
  private Optional<Event> press = Optional.empty();
  private Optional<Consumer<Pointer>> drag = Optional.empty();
  private Point pointer = new Point(0, 0);
  private boolean dragging;

  ParameterCanvas(Composite parent, Session session, ParameterSpace space) {
    this.session = session;
    this.space = space;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);

    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, event -> press.ifPresent(start -> moved(start, event)));
    canvas.addListener(SWT.MouseUp, event -> press.ifPresent(start -> released(start, event)));
    canvas.addListener(SWT.MouseWheel, this::wheeled);
    // A canvas takes the focus only if it listens to keys.
    canvas.addListener(SWT.KeyDown, this::typed);
  }

  Control control() {
    return canvas;
  }

  void setTool(String newTool) {
    tool = newTool;
  }

  void fit() {
    framing.fit();
    canvas.redraw();
  }

  private void paint(Event event) {
    event.gc.setBackground(Theme.paper());
    event.gc.fillRectangle(canvas.getClientArea());
    framing.follow(space.bounds(session.document()), canvas.getSize());
    var diagram = new CanvasDiagram(event.gc, framing, canvas.getSize());
    space.paint(session.selection().current(), diagram);
    if (drag.isPresent() && press.isPresent()) {
      Pointer from = at(press.get().x, press.get().y, 0);
      Pointer to = at(pointer.x, pointer.y, 0);
      diagram.line(from.x(), from.y(), to.x(), to.y(), Ink.ACCENT);
      diagram.dot(to.x(), to.y(), Ink.SELECTED);
    }
  }

  private void pressed(Event event) {
    canvas.setFocus();
    press = Optional.of(event);
    drag = Optional.empty();
    pointer = new Point(event.x, event.y);
    dragging = false;
  }

  private void moved(Event start, Event event) {
    if (!dragging && Math.hypot(event.x - start.x, event.y - start.y) > CLICK_SLACK) {
      dragging = true;
      if (start.button == 1) {
        drag = space.drag(session.selection().current(), at(start.x, start.y, start.stateMask));
      }
    }
    if (dragging) {
      if (drag.isEmpty()) {
        framing.pan(event.x - pointer.x, event.y - pointer.y);
      }
      pointer = new Point(event.x, event.y);
      canvas.redraw();
    }
  }

  private void released(Event start, Event event) {
    Optional<Consumer<Pointer>> ended = drag;
    press = Optional.empty();
    drag = Optional.empty();
    if (dragging) {
      ended.ifPresent(end -> session.attempt(() -> end.accept(at(event.x, event.y, 0))));
    } else if (start.button == 1) {
      Pointer click = at(start.x, start.y, start.stateMask);
      session.attempt(
          () ->
              session.selection().select(space.click(session.selection().current(), click, tool)));
    }
    canvas.redraw();
  }

  private void wheeled(Event event) {
    int lines = Preference.REVERSE_WHEEL.isOn() ? -event.count : event.count;
    framing.zoom(Math.pow(ZOOM_PER_LINE, lines), event.x, event.y);
    canvas.redraw();
  }

  private void typed(Event event) {
    if (event.keyCode == SWT.ESC) {
      press = Optional.empty();
      canvas.redraw();
    }
  }

  private Pointer at(int x, int y, int modifiers) {
    return new Pointer(
        framing.toDiagram(0, x),
        framing.toDiagram(1, y),
        REACH / framing.scale(),
        (modifiers & (SWT.MOD1 | SWT.MOD2)) != 0);
  }
}
