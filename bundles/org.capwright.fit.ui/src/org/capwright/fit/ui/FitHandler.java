package org.capwright.fit.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard, on the scan in the parameter "file" if there is one. */
public final class FitHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    var wizard = new FitWizard(Optional.ofNullable(event.getParameter("file")));
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
    return null;
  }
}
