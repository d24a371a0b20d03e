package org.capwright.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.capwright.model.Extensions;
import org.capwright.model.OperationInfo;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu items of the installed operations in one group, which ends the contribution's id. */
public final class OperationItems extends CompoundContributionItem {
  /** Those that a menu lists. The group "other" has the operations of any group but these. */
  private static final List<String> GROUPS =
      List.of(
          "add",
          "loops",
          "faces",
          "polygons",
          "chains",
          "shape",
          "sharpness",
          "junctions",
          "body",
          "select");

  @Override
  protected IContributionItem[] getContributionItems() {
    String group = getId().substring(getId().lastIndexOf('.') + 1);
    return Extensions.installed().operations().stream()
        .filter(info -> group.equals(GROUPS.contains(info.group()) ? info.group() : "other"))
        .map(OperationItems::item)
        .toArray(IContributionItem[]::new);
  }

  /** An operation with a command of its own goes through that, to show its key and its icon. */
  private static IContributionItem item(OperationInfo info) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    String own =
        info.id().equals("delete")
            ? IWorkbenchCommandConstants.EDIT_DELETE
            : "org.capwright.ui.mesh." + info.id();
    var parameter =
        new CommandContributionItemParameter(
            workbench.getActiveWorkbenchWindow(), null, own, CommandContributionItem.STYLE_PUSH);
    if (!workbench.getService(ICommandService.class).getDefinedCommandIds().contains(own)) {
      parameter.commandId = MeshHandler.COMMAND;
      parameter.parameters = Map.of(MeshHandler.PARAMETER, info.id());
    }
    parameter.label = LegacyActionTools.escapeMnemonics(info.label());
    return new CommandContributionItem(parameter);
  }

  /** Lets the preference page for keys list the operations. */
  public static final class Names implements IParameterValues {
    @Override
    public Map<String, String> getParameterValues() {
      return Extensions.installed().operations().stream()
          .collect(
              Collectors.toMap(OperationInfo::label, OperationInfo::id, (first, next) -> first));
    }
  }
}
