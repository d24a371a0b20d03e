package org.capwright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.capwright.model.DocumentEvent;
import org.capwright.viewport.Element;
import org.capwright.viewport.Gizmo;
import org.capwright.viewport.Handle;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Listens to the mouse and the keys in the viewport, and starts and ends each {@link Gesture}. */
final class Gestures {
  /** How far the pointer may stray, in points, before a click becomes a drag. */
  private static final int CLICK_SLACK = 4;

  private final Session session;
  private final Scene scene;
  private final Viewport viewport;
  private final Picker picker;
  private final ViewHandles handles;
  private final Supplier<Optional<Gizmo>> gizmo;
  private final Menu contextMenu;
  private final IBindingService bindings;

  private Optional<Gesture> gesture = Optional.empty();

  /** Apart from the gesture, so that the user can look around while a face is asked for. */
  private Optional<Gesture> navigation = Optional.empty();

  /** The press of a button that has yet to turn out a click or a drag. */
  private Optional<Event> press = Optional.empty();

  private Point pointer = new Point(0, 0);
  private List<Object> hovered = List.of();
  private boolean keysTaken;

  Gestures(Session session, Viewport viewport, Supplier<Optional<Gizmo>> gizmo, Menu contextMenu) {
    this.session = session;
    this.viewport = viewport;
    this.gizmo = gizmo;
    this.contextMenu = contextMenu;
    scene = session.scene();
    picker = new Picker(session);
    handles = new ViewHandles(scene, session::changed);
    bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    Control canvas = viewport.control();
    canvas.addListener(SWT.MouseDown, this::pressed);
    viewport.listen(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty(), -1));
    viewport.listen(SWT.MouseWheel, this::wheeled);
    canvas.addListener(SWT.KeyDown, this::typed);
    canvas.addListener(SWT.MenuDetect, this::menuAsked);
    canvas.addListener(SWT.FocusOut, event -> cancel());
    viewport.listen(SWT.MouseExit, event -> pointAt(-1, -1));
    Consumer<DocumentEvent> follower = this::documentChanged;
    session.document().addListener(follower);
    canvas.addListener(
        SWT.Dispose,
        event -> {
          takeKeys(false);
          session.document().removeListener(follower);
        });
  }

  /**
   * Ends what the user is in the middle of, and begins a gesture that answers a question. The keys
   * keep their commands, as the answer may need another view.
   */
  void ask(String question, Gesture answer) {
    cancel();
    viewport.control().setFocus();
    session.messages().tell(question);
    gesture = Optional.of(answer);
  }

  private void pressed(Event event) {
    viewport.control().setFocus();
    if (gesture.isEmpty()) {
      session.messages().clear();
      press = Optional.of(event);
    } else if (event.button != 1) {
      navigation = Optional.of(new Navigation(scene, event.button, event.x, event.y));
    }
  }

  private void moved(Event event) {
    pointer = new Point(event.x, event.y);
    press
        .filter(start -> Math.hypot(event.x - start.x, event.y - start.y) > CLICK_SLACK)
        .ifPresent(this::beginDrag);
    Optional<Gesture> active = navigation.or(() -> gesture);
    if (active.isPresent()) {
      active.get().move(event.x, event.y, event.stateMask);
      viewport.redraw();
    } else if (press.isEmpty()) {
      pointAt(event.x, event.y);
      Optional<Handle> handle = handleAt(event);
      hover(handle, handle.isPresent() ? nodeAt(event) : picker.at(event.x, event.y));
    }
  }

  private void released(Event event) {
    Optional<Event> click = press.filter(start -> start.button == event.button);
    press = Optional.empty();
    if (click.isPresent()) {
      click.filter(at -> at.button != 1 || !handles.click(at.x, at.y)).ifPresent(this::clicked);
    } else if (navigation.isPresent()) {
      navigation = Optional.empty();
    } else if (event.button == 1) {
      step(active -> active.release(event.x, event.y, event.stateMask));
    }
  }

  private void clicked(Event click) {
    if (click.button == 3) {
      showContextMenu(click);
    } else if (click.button == 1 && click.count == 2) {
      picker.doubleClick(click.x, click.y, click.stateMask);
    } else if (click.button == 1
        && session.isOn(Session.Option.PIVOT)
        && scene.pick(Element.NODE, click.x, click.y) >= 0) {
      session
          .grip()
          .setPivot(
              Optional.of(session.document().position(scene.pick(Element.NODE, click.x, click.y))));
      session.set(Session.Option.PIVOT, false);
    } else if (click.button == 1) {
      // The gizmo's middle covers the element just clicked, and its arrows often the next nodes.
      Optional<Handle> handle =
          handleAt(click).filter(h -> (h != Handle.FREE || isScaling()) && nodeAt(click) < 0);
      if (handle.isPresent()) {
        transform(handle.get(), new Point(click.x, click.y), false);
      } else {
        picker.click(click.x, click.y, click.stateMask);
      }
    }
  }

  private void beginDrag(Event start) {
    press = Optional.empty();
    Optional<Handle> handle = handleAt(start);
    hover(Optional.empty(), -1);
    if (start.button != 1
        || (start.stateMask & SWT.MOD3) != 0
        || handles.isOnCube(start.x, start.y)) {
      navigation = Optional.of(new Navigation(scene, start.button, start.x, start.y));
    } else if (handle.isPresent() || grabs(start)) {
      transform(handle.orElse(Handle.FREE), new Point(start.x, start.y), true);
    } else {
      begin(
          handles
              .grabPlane(start.x, start.y)
              .orElseGet(() -> new BoxSelection(session, start.x, start.y)));
    }
  }

  /** A drag takes hold of what is selected, or of any node, which it selects first. */
  private boolean grabs(Event start) {
    SharedSelection selection = session.selection();
    int index = isSelecting(start) ? -1 : picker.at(start.x, start.y);
    if (index >= 0 && selection.mode() == Element.NODE && !selection.contains(index)) {
      selection.set(index);
    }
    return index >= 0 && selection.contains(index);
  }

  private void transform(Handle handle, Point start, boolean followsPointer) {
    session.attempt(
        () ->
            gizmo
                .get()
                .ifPresent(
                    at -> begin(new Transformation(session, at, handle, start, followsPointer))));
  }

  private void typed(Event event) {
    if (event.keyCode == SWT.ESC) {
      if (session.isOn(Session.Option.PIVOT)) {
        session.set(Session.Option.PIVOT, false);
      } else if (gesture.isEmpty()) {
        session.selection().set();
      }
      cancel();
      session.messages().clear();
    } else if (gesture.isPresent()) {
      step(active -> active.type(event.character));
    } else if (press.isPresent() && event.character != 0) {
      beginDrag(press.get());
      step(active -> active.type(event.character));
    } else if (Transformation.axis(event.character).isPresent()) {
      transform(Handle.FREE, pointer, false);
      step(active -> active.type(event.character));
    }
  }

  private void wheeled(Event event) {
    Navigation.zoom(scene, event);
    viewport.redraw();
  }

  /** The right button orbits, so its menu must wait until the button is up again. */
  private void menuAsked(Event event) {
    event.doit = false;
    if (event.detail == SWT.MENU_KEYBOARD) {
      contextMenu.setVisible(true);
    }
  }

  private void showContextMenu(Event click) {
    if (session.selection().elements().isEmpty()) {
      picker.click(click.x, click.y, 0);
    }
    contextMenu.setLocation(viewport.control().toDisplay(click.x, click.y));
    contextMenu.setVisible(true);
  }

  private void documentChanged(DocumentEvent event) {
    if (event.kind() == DocumentEvent.Kind.CONTENT) {
      // A listener must not change the document, and cancelling a drag would.
      Optional<Gesture> outdated = gesture;
      Display.getCurrent()
          .asyncExec(() -> outdated.filter(g -> gesture.equals(outdated)).ifPresent(g -> cancel()));
    }
  }

  private void pointAt(int x, int y) {
    if (scene.pointAt(x, y)) {
      viewport.redraw();
    }
  }

  private void hover(Optional<Handle> handle, int index) {
    List<Object> now = List.of(handle, session.selection().mode(), index);
    if (gesture.isEmpty() && !now.equals(hovered)) {
      hovered = now;
      scene.setGizmo(gizmo.get().orElse(null), handle.orElse(null));
      scene.setHover(session.selection().mode(), index);
      viewport.redraw();
    }
  }

  /** With Shift held the gizmo lets clicks through, to the elements behind it. */
  private Optional<Handle> handleAt(Event event) {
    return (event.stateMask & SWT.MOD2) != 0
        ? Optional.empty()
        : gizmo.get().flatMap(at -> at.handleAt(scene.camera(), event.x, event.y));
  }

  /** Returns the unselected node at the pointer, if nodes are being picked, or -1. */
  private int nodeAt(Event event) {
    int node = session.selection().mode() == Element.NODE ? picker.at(event.x, event.y) : -1;
    return session.selection().contains(node) ? -1 : node;
  }

  private boolean isScaling() {
    return session.tool() == Gizmo.Mode.SCALE;
  }

  private static boolean isSelecting(Event event) {
    return (event.stateMask & (SWT.MOD1 | SWT.MOD2)) != 0;
  }

  /** All keys are a drag's own, so that they run no command. */
  private void begin(Gesture next) {
    gesture = Optional.of(next);
    takeKeys(true);
    viewport.redraw();
  }

  private void step(Predicate<Gesture> isOver) {
    Optional<Gesture> active = gesture;
    gesture = Optional.empty();
    gesture = active.filter(isOver.negate());
    takeKeys(keysTaken && gesture.isPresent());
    viewport.redraw();
  }

  private void cancel() {
    press = Optional.empty();
    navigation = Optional.empty();
    step(
        active -> {
          active.cancel();
          return true;
        });
  }

  private void takeKeys(boolean take) {
    if (take != keysTaken) {
      keysTaken = take;
      bindings.setKeyFilterEnabled(!take);
    }
  }
}
