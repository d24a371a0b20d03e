package org.capwright.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Capwright's own keys, as they are bound at this moment. */
final class KeyList {
  private static final Pattern LOOKING =
      Pattern.compile("\\.(look|shading|layer|perspective|influence|section|views?)\\b");
  private static final Pattern MODELLING =
      Pattern.compile("\\.(mesh|operation|gpt|tspline|triangle)\\b");

  private KeyList() {}

  static String markdown() {
    List<Binding> all =
        List.of(PlatformUI.getWorkbench().getService(IBindingService.class).getBindings());
    List<List<Binding>> columns = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    all.stream()
        .filter(
            binding -> isOwn(binding) && all.stream().noneMatch(other -> removes(other, binding)))
        .sorted(Comparator.comparing(KeyList::name))
        .forEach(binding -> columns.get(column(binding)).add(binding));
    var page =
        new StringBuilder(
            "# %s%n%n%s%n%n| | %s | | %s | | %s |%n|-|-|-|-|-|-|%n"
                .formatted(
                    Texts.get("KeyList.title"),
                    Texts.get("KeyList.introduction"),
                    Texts.get("KeyList.tools"),
                    Texts.get("KeyList.mesh"),
                    Texts.get("KeyList.view")));
    int rows = columns.stream().mapToInt(List::size).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      for (List<Binding> column : columns) {
        page.append(row < column.size() ? cells(column.get(row)) : "| | ");
      }
      page.append("|\n");
    }
    return page.toString();
  }

  private static String cells(Binding binding) {
    return "| `%s` | %s ".formatted(binding.getTriggerSequence().format(), name(binding));
  }

  private static int column(Binding binding) {
    String command = binding.getParameterizedCommand().getId();
    if (MODELLING.matcher(command).find()) {
      return 1;
    }
    return LOOKING.matcher(command).find() ? 2 : 0;
  }

  private static boolean isOwn(Binding binding) {
    ParameterizedCommand command = binding.getParameterizedCommand();
    return command != null
        && command.getId().startsWith("org.capwright.")
        && command.getCommand().isDefined();
  }

  /** The user's preferences remove a key with a binding to no command. */
  private static boolean removes(Binding other, Binding binding) {
    return other.getParameterizedCommand() == null
        && binding.getType() == Binding.SYSTEM
        && other.getTriggerSequence().equals(binding.getTriggerSequence())
        && other.getContextId().equals(binding.getContextId());
  }

  private static String name(Binding binding) {
    ParameterizedCommand command = binding.getParameterizedCommand();
    try {
      // A command with a parameter is named "Run Operation (Operation: Inset)" or the like.
      return command.getParameterMap().isEmpty()
          ? command.getName()
          : command.getName().replaceFirst(".*\\((.*: )?(.*)\\)", "$2");
    } catch (NotDefinedException e) {
      return command.getId();
    }
  }
}
