package org.capwright.ui.views;

import java.util.function.Function;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.Help;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;

/** A view that has a page for each editor and shows that of the active one. */
abstract class EditorView extends PageBookView {
  private final Function<DocumentEditor, EditorPage> pages;
  private final String helpTopic;
  private final String invitation;

  /** Takes, as {@code invitation}, what the view says while there is no editor. */
  EditorView(Function<DocumentEditor, EditorPage> pages, String helpTopic, String invitation) {
    this.pages = pages;
    this.helpTopic = helpTopic;
    this.invitation = invitation;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Help.offer(parent, helpTopic);
    getSite().setSelectionProvider(getSelectionProvider());
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    // So that the Properties view stays with the editor while this view is active.
    return type == IContributedContentsView.class
        ? type.cast((IContributedContentsView) this::getCurrentContributingPart)
        : super.getAdapter(type);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }

  @Override
  protected IPage createDefaultPage(PageBook book) {
    var page = new MessagePage();
    initPage(page);
    page.createControl(book);
    page.setMessage(invitation);
    return page;
  }

  @Override
  protected @Nullable PageRec doCreatePage(IWorkbenchPart part) {
    if (!(part instanceof DocumentEditor editor)) {
      return null;
    }
    EditorPage page = pages.apply(editor);
    initPage(page);
    page.createControl(getPageBook());
    return new PageRec(part, page);
  }

  @Override
  protected void doDestroyPage(IWorkbenchPart part, PageRec record) {
    record.page.dispose();
    record.dispose();
  }

  @Override
  protected @Nullable IWorkbenchPart getBootstrapPart() {
    IWorkbenchPage page = getSite().getPage();
    return page == null ? null : page.getActiveEditor();
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof IEditorPart;
  }
}
