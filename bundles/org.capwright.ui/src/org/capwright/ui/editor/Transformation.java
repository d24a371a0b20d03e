package org.capwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Drag;
import org.capwright.modelling.fitting.PointDrag;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Gizmo;
import org.capwright.viewport.GizmoDrag;
import org.capwright.viewport.Handle;
import org.capwright.viewport.Motion;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/** Moves, rotates or scales the selection, by the pointer or by a typed value, as one step. */
final class Transformation implements Gesture {
  private record Tool(String verbKey, Quantity quantity, Preference snapStep) {}

  private final Session session;
  private final Tool tool;
  private final Gizmo gizmo;
  private final GizmoDrag geometry;
  private final Drag drag;
  private final Consumer<SoftSelection.Move> mover;

  private final boolean movesPivot;
  private final Optional<double[]> ownPivot;
  private Optional<Motion> motion = Optional.empty();
  private final Handle grabbed;
  private final StringBuilder typed = new StringBuilder();
  private Handle handle;
  private Optional<Supplier<Motion>> pointed = Optional.empty();
  private final boolean followsPointer;

  /**
   * Begins at a point of the viewport.
   *
   * @param followsPointer false if no button is down, so that only a typed value counts
   */
  Transformation(Session session, Gizmo gizmo, Handle handle, Point start, boolean followsPointer) {
    this.session = session;
    this.gizmo = gizmo;
    this.handle = handle;
    this.followsPointer = followsPointer;
    grabbed = handle;
    tool = toolOf(gizmo.mode());
    geometry = new GizmoDrag(gizmo, handle, session.scene().camera(), start.x, start.y);
    if (session.isOn(Session.Option.SURFACE) && !session.grip().holdsSurface()) {
      throw new InputException(Texts.get("Transformation.noSurfaceYet"));
    }
    movesPivot = session.isOn(Session.Option.PIVOT);
    ownPivot = session.grip().movedPivot();
    SoftSelection all = session.grip().nodes();
    SoftSelection held =
        session.isOn(Session.Option.SOFT)
            ? session.document().state().symmetry().map(all::under).orElse(all)
            : all;

    drag = session.document().beginDrag(Texts.get(tool.verbKey));
    mover =
        session.grip().holdsSurface()
            ? new PointDrag(session.document(), drag, held)::update
            : move -> drag.update(held.nodes(), held.moved(drag::origin, move));
    update();
  }

  /** Returns the axis that a key stands for. */
  static Optional<Handle> axis(char key) {
    return switch (Character.toLowerCase(key)) {
      case 'x' -> Optional.of(Handle.X);
      case 'y' -> Optional.of(Handle.Y);
      case 'z' -> Optional.of(Handle.Z);
      default -> Optional.empty();
    };
  }

  @Override
  public void move(int x, int y, int modifiers) {
    if (followsPointer) {
      boolean snap = session.isOn(Session.Option.SNAP) != ((modifiers & SWT.MOD1) != 0);
      pointed = Optional.of(() -> geometry.to(x, y, snap ? snapStep() : 0));
      update();
    }
  }

  @Override
  public boolean release(int x, int y, int modifiers) {
    return finish();
  }

  @Override
  public boolean type(char key) {
    if (key == SWT.CR) {
      return finish();
    }
    if (key == SWT.BS) {
      typed.setLength(Math.max(0, typed.length() - 1));
    } else if (axis(key).isPresent()) {
      lock(Character.isUpperCase(key) ? across(axis(key).get()) : axis(key).get());
      // Or 2x3 would be 23.
      typed.append(typed.isEmpty() ? "" : " ");
    } else if (!Character.isISOControl(key)) {
      typed.append(key);
    }
    update();
    return false;
  }

  @Override
  public void cancel() {
    drag.cancel();
    session.grip().setPivot(ownPivot);
    end();
  }

  private boolean finish() {
    String fault = typed.toString().isBlank() ? null : fault();
    if (fault == null && session.messages().isRefusal()) {
      fault = session.messages().text();
    }
    if (fault != null) {
      cancel();
      session.messages().refuse(fault);
    } else {
      MeshSelection selected = session.selection().elements();
      if (motion.filter(Motion::reflects).isPresent()) {
        drag.commitReflection().ifPresent(edit -> session.selection().select(edit.carry(selected)));
      }
      drag.commit();
      end();
    }
    return true;
  }

  private void end() {
    session.scene().setCaption("");
    session.messages().clear();
    session.set(Session.Option.PIVOT, false);
  }

  /** Pressing the key of the present lock releases it. */
  private void lock(Handle wanted) {
    handle = wanted == handle ? grabbed : wanted;
    geometry.lock(handle);
  }

  private void update() {
    motion = fault() == null ? Optional.of(geometry.typed(value())) : pointed.map(Supplier::get);
    SoftSelection.Move free =
        (point, share) -> motion.map(m -> m.apply(point, share)).orElse(point);
    // A typed value is meant exactly.
    SoftSelection.Move move =
        pointed.isPresent() && fault() != null
            ? session
                .references()
                .snapping(free, handle == Handle.FREE && gizmo.mode() == Gizmo.Mode.MOVE)
            : free;
    session.attempt(
        () -> {
          if (!movesPivot) {
            mover.accept(move);
          }
          if (movesPivot || ownPivot.isPresent() && gizmo.mode() == Gizmo.Mode.MOVE) {
            session
                .grip()
                .setPivot(
                    Optional.of(move.apply(new double[] {gizmo.x(), gizmo.y(), gizmo.z()}, 1)));
          }
        });
    if (gizmo.mode() != Gizmo.Mode.MOVE || motion.isEmpty()) {
      session.scene().setGizmo(gizmo, handle);
    }
    session.scene().setCaption(motion.map(made -> made.describe(session.scene()::term)).orElse(""));
    if (!session.messages().isRefusal()) {
      session.messages().prompt(prompt());
    }
  }

  private double value() {
    return Numbers.read(
        tool.quantity,
        Texts.get("Transformation.valueName"),
        typed.toString(),
        session.document()::unit);
  }

  private @Nullable String fault() {
    return Numbers.fault(this::value);
  }

  private String prompt() {
    String lock = handle == Handle.FREE ? "" : " " + handle;
    String action =
        (movesPivot ? Texts.get("Transformation.movePivot") : Texts.get(tool.verbKey)) + lock;
    return typed.isEmpty()
        ? Texts.get("Transformation.prompt", action)
        : Texts.get("Transformation.promptTyped", action, typed);
  }

  private static Handle across(Handle axis) {
    return switch (axis) {
      case X -> Handle.YZ;
      case Y -> Handle.ZX;
      default -> Handle.XY;
    };
  }

  private static Tool toolOf(Gizmo.Mode mode) {
    return switch (mode) {
      case MOVE -> new Tool("Transformation.move", Quantity.LENGTH, Preference.SNAP_DISTANCE);
      case ROTATE -> new Tool("Transformation.rotate", Quantity.ANGLE, Preference.SNAP_ANGLE);
      case SCALE -> new Tool("Transformation.scale", Quantity.NUMBER, Preference.SNAP_FACTOR);
    };
  }

  private double snapStep() {
    return tool.snapStep.value(tool.quantity, session.document().unit());
  }
}
