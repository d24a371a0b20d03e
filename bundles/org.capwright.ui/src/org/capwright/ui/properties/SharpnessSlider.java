package org.capwright.ui.properties;

import java.util.Optional;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Adjustment;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.editor.Session;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scale;

/** Sets a sharpness as fast as the surface can follow. One drag is one step of the history. */
final class SharpnessSlider {
  private static final int STEPS_PER_UNIT = 10;
  private static final int POLL_MILLIS = 15;

  /** An edit that waits for the surface of the one before. */
  private record Wish(DocumentSelection target, Adjustment step, double sharpness) {}

  private final Scale scale;
  private final Runnable poll = this::follow;
  private @Nullable DocumentSelection shown;
  private @Nullable Adjustment step;
  private @Nullable Wish waiting;

  SharpnessSlider(Composite parent) {
    scale = new Scale(parent, SWT.HORIZONTAL);
    scale.setMaximum(Sharpness.TOP * STEPS_PER_UNIT);
    scale.setPageIncrement(STEPS_PER_UNIT);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(scale);
    scale.addListener(SWT.Selection, event -> slide());
    for (int end : new int[] {SWT.MouseUp, SWT.FocusOut}) {
      scale.addListener(end, event -> step = null);
    }
  }

  void show(DocumentSelection selection, double sharpness, boolean enabled) {
    if (!selection.equals(shown)) {
      step = null;
    }
    shown = selection;
    scale.setEnabled(enabled);
    if (waiting == null) {
      scale.setSelection((int) Math.round(sharpness * STEPS_PER_UNIT));
    }
  }

  private void slide() {
    DocumentSelection target = shown;
    if (target != null) {
      Adjustment running = step;
      running = running == null ? new Adjustment(target.document()) : running;
      step = running;
      waiting = new Wish(target, running, (double) scale.getSelection() / STEPS_PER_UNIT);
      follow();
    }
  }

  /** Each edit cancels the build that is under way, so without waiting none might finish. */
  private void follow() {
    Wish wish = waiting;
    if (wish == null) {
      return;
    }
    Optional<Session> session = Session.of(wish.target.document());
    boolean isSelected =
        session.filter(open -> open.selection().current().equals(wish.target)).isPresent();
    if (isSelected && wish.target.document().surface().isBuilding()) {
      Display.getCurrent().timerExec(POLL_MILLIS, poll);
      return;
    }
    waiting = null;
    if (isSelected) {
      session
          .get()
          .attempt(
              () ->
                  wish.step.set(
                      MeshOperations.setSharpness(wish.sharpness), wish.target.elements()));
    }
  }
}
