package org.capwright.ui.support;

import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens the manual. A topic is a page of docs/ and perhaps a heading: "workbench.md#files". */
public final class Help {
  private static final String COMMAND = "org.capwright.help.manual";

  private static final Listener F1 = Help::followKey;

  private Help() {}

  /** Makes F1 open a topic, anywhere in a control that has no topic of its own. */
  public static void offer(Control control, String topic) {
    control.setData(COMMAND, topic);
    // GTK sends no SWT.Help for a plain F1.
    control.getDisplay().removeFilter(SWT.KeyDown, F1);
    control.getDisplay().addFilter(SWT.KeyDown, F1);
  }

  public static void show(String topic) {
    var workbench = PlatformUI.getWorkbench();
    var command = workbench.getService(ICommandService.class).getCommand(COMMAND);
    // A host product may have left the manual out.
    if (command.isDefined()) {
      try {
        workbench
            .getService(IHandlerService.class)
            .executeCommand(
                ParameterizedCommand.generateCommand(command, Map.of("topic", topic)), null);
      } catch (CommandException e) {
        ILog.of(Help.class).error("The manual cannot be opened", e);
      }
    }
  }

  private static void followKey(Event event) {
    if (event.keyCode != SWT.F1
        || event.stateMask != 0
        || !(event.widget instanceof Control focus)) {
      return;
    }
    for (Control around = focus; around != null; around = around.getParent()) {
      if (around.getData(COMMAND) instanceof String topic) {
        event.doit = false;
        show(topic);
        return;
      }
    }
  }
}
