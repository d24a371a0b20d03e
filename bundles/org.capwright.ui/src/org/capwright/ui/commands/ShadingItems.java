package org.capwright.ui.commands;

import org.capwright.model.Extensions;
import org.capwright.model.ShadingInfo;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu items of the installed shadings. */
public final class ShadingItems extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Documents.activePage().getActiveEditor() instanceof DocumentEditor editor
        ? Extensions.installed().shadings().stream()
            .map(info -> item(info, editor.session()))
            .toArray(IContributionItem[]::new)
        : new IContributionItem[0];
  }

  /** A shading with a command of its own goes through that, to show its key. */
  private static IContributionItem item(ShadingInfo info, Session session) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    String own = "org.capwright.ui.switch.shading." + info.id();
    String label = LegacyActionTools.escapeMnemonics(info.label());
    if (workbench.getService(ICommandService.class).getDefinedCommandIds().contains(own)) {
      var parameter =
          new CommandContributionItemParameter(
              workbench.getActiveWorkbenchWindow(), null, own, CommandContributionItem.STYLE_CHECK);
      parameter.label = label;
      return new CommandContributionItem(parameter);
    }
    var action =
        new Action(label, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            session.shading().choose(info.id());
          }
        };
    action.setChecked(session.shading().id().equals(info.id()));
    return new ActionContributionItem(action);
  }
}
