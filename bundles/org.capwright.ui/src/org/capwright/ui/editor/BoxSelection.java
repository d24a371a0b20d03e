package org.capwright.ui.editor;

import org.eclipse.swt.SWT;

/** A drag that selects what lies in a rectangle. Shift adds it and Ctrl takes it away. */
record BoxSelection(Session session, int startX, int startY) implements Gesture {
  @Override
  public void move(int x, int y, int modifiers) {
    session.scene().setRubberBand(startX, startY, x, y);
  }

  @Override
  public boolean release(int x, int y, int modifiers) {
    cancel();
    SharedSelection selection = session.selection();
    boolean hiddenToo = session.isOn(Session.Option.SELECT_HIDDEN);
    int[] inside = session.scene().pickBox(selection.mode(), startX, startY, x, y, hiddenToo);
    if ((modifiers & SWT.MOD1) != 0) {
      selection.remove(inside);
    } else if ((modifiers & SWT.MOD2) != 0) {
      selection.add(inside);
    } else {
      selection.set(inside);
    }
    return true;
  }

  @Override
  public void cancel() {
    session.scene().clearRubberBand();
  }
}
