package org.capwright.rcp;

import java.util.Optional;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** The tab that holds the {@link WelcomePage}. */
public final class Welcome extends EditorPart {
  private static final String ID = "org.capwright.rcp.welcome";
  private static final IEditorInput INPUT = new Input();

  private Optional<WelcomePage> page = Optional.empty();

  /** Opens it from the Help menu. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      open(Documents.activePage());
      return null;
    }
  }

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = Optional.of(new WelcomePage(parent, getSite()));
  }

  @Override
  public void setFocus() {
    page.ifPresent(WelcomePage::show);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class || type == IPropertySheetPage.class
        ? type.cast(new NoDocumentPage())
        : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.named("capwright");
    }

    @Override
    public String getName() {
      return Texts.get("Welcome.name");
    }

    @Override
    public String getToolTipText() {
      return getName();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }
  }
}
