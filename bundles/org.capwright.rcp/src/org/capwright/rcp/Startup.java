package org.capwright.rcp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.capwright.model.Recovery;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.RecoveredWork;
import org.capwright.ui.files.Sample;
import org.capwright.ui.support.Memory;
import org.capwright.ui.views.ModellingPerspective;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/**
 * Sets up the workbench, and opens recovered work, the files that were named or last open, or else
 * the welcome page and a sample.
 */
final class Startup extends WorkbenchAdvisor {
  private static final String FIRST_SAMPLE = "chair";

  private final List<Path> files;

  Startup(List<Path> files) {
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    Manners.apply(configurer.getWorkbench().getDisplay());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ModellingPerspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new MainWindow(configurer);
  }

  @Override
  public void eventLoopException(Throwable failure) {
    if (Memory.isCauseOf(failure)) {
      Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
      MessageDialog.openError(shell, "Capwright", Memory.EXHAUSTED);
    } else {
      super.eventLoopException(failure);
    }
  }

  @Override
  public void postStartup() {
    DarkThemeHandler.followTheme(PlatformUI.getWorkbench());
    IWorkbenchPage page = Documents.activePage();
    List<Path> last = LastDocuments.toReopen();
    page.addPartListener(new LastDocuments(page));
    List<Recovery.Orphan> recovered = RecoveredWork.offerOnce(page);
    List<Path> wanted = new ArrayList<>(files.isEmpty() ? last : files);
    recovered.forEach(work -> work.source().ifPresent(wanted::remove));
    Documents.openAll(page, wanted);
    if (wanted.isEmpty() && recovered.isEmpty()) {
      Sample.all().stream()
          .filter(sample -> sample.name().equals(FIRST_SAMPLE))
          .findFirst()
          .ifPresentOrElse(
              sample -> sample.open(page, () -> Welcome.open(page)), () -> Welcome.open(page));
    }
  }
}
