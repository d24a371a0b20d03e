package org.capwright.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.model.DocumentEvent;
import org.capwright.ui.editor.Session;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/**
 * A section of the Properties view that follows a document and its selection. Contribute it to the
 * tabbed properties contributor {@code org.capwright.ui.properties}, with a {@link SchemeFilter}.
 */
public abstract class DocumentSection extends AbstractPropertySection {
  private static final int LABEL_CHARACTERS = 17;
  private static final int REFRESH_MILLIS = 50;

  private final Consumer<DocumentEvent> follower = event -> refreshSoon();
  private Consumer<DocumentSelection> show = selection -> {};
  private @Nullable DocumentSelection shown;
  private @Nullable Composite form;
  private String scheme = "";
  private boolean visible;
  private boolean refreshPending;

  /**
   * Creates the controls, in a grid of two columns.
   *
   * @return what shows a selection in them; it is called after each change to that or its document
   */
  protected abstract Consumer<DocumentSelection> createRows(Composite parent);

  /** Starts a row with its label. */
  protected final void label(Composite parent, String text) {
    Label label = getWidgetFactory().createLabel(parent, text);
    var gc = new GC(label);
    int width = (int) (LABEL_CHARACTERS * gc.getFontMetrics().getAverageCharacterWidth());
    gc.dispose();
    // All sections line up, but no label is cut short.
    GridDataFactory.swtDefaults()
        .hint(Math.max(width, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(label);
  }

  /** Adds a row that only shows a value, and returns the label for that. */
  protected final Label valueRow(Composite parent, String text) {
    label(parent, text);
    Label value = getWidgetFactory().createLabel(parent, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(value);
    return value;
  }

  /** Makes a change to the shown document. If it throws an InputException, the user is told why. */
  protected final void change(Consumer<DocumentSelection> change) {
    DocumentSelection selection = shown;
    if (selection == null) {
      return;
    }
    Optional<Session> session = Session.of(selection.document());
    session.ifPresent(open -> open.attempt(() -> change.accept(selection)));
    refresh();
  }

  @Override
  public final void createControls(Composite parent, TabbedPropertySheetPage page) {
    super.createControls(parent, page);
    Composite rows = getWidgetFactory().createComposite(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(6, 3).applyTo(rows);
    show = createRows(rows);
    form = rows;
  }

  @Override
  public final void setInput(IWorkbenchPart part, ISelection selection) {
    super.setInput(part, selection);
    follow(DocumentSelection.in(selection).orElse(null));
  }

  @Override
  public final void aboutToBeShown() {
    visible = true;
  }

  @Override
  public final void aboutToBeHidden() {
    visible = false;
  }

  @Override
  public final void refresh() {
    Composite rows = form;
    DocumentSelection last = shown;
    if (last == null || rows == null || rows.isDisposed()) {
      return;
    }
    if (!last.document().scheme().equals(scheme)) {
      // The view has yet to choose the sections for the new scheme, and this may not be one.
      return;
    }
    // The editor's selection is the one that is sure to fit the mesh as it is now.
    Session.of(last.document())
        .ifPresent(
            session -> {
              DocumentSelection current = session.selection().current();
              shown = current;
              show.accept(current);
              rows.requestLayout();
            });
  }

  @Override
  public void dispose() {
    follow(null);
  }

  private void follow(@Nullable DocumentSelection selection) {
    if (shown != null) {
      shown.document().removeListener(follower);
    }
    shown = selection;
    if (selection != null) {
      scheme = selection.document().scheme();
      selection.document().addListener(follower);
    }
  }

  private void refreshSoon() {
    if (visible && !refreshPending) {
      refreshPending = true;
      Display.getCurrent()
          .timerExec(
              REFRESH_MILLIS,
              () -> {
                refreshPending = false;
                refresh();
              });
    }
  }
}
