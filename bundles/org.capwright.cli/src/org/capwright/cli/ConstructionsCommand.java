package org.capwright.cli;

import java.util.ArrayList;
import java.util.List;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo;
import picocli.CommandLine.Command;

/** Lists the installed constructions. */
@Command(name = "constructions", description = "List the constructions, by priority.")
final class ConstructionsCommand extends ReportingCommand {
  ConstructionsCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Report execute(List<String> warnings) {
    List<ConstructionInfo> all = extensions.surfacer().constructions();
    return new Report()
        .put("constructions", all.stream().map(ConstructionsCommand::entry).toList());
  }

  @Override
  List<String> text(Report report) {
    List<ConstructionInfo> all = extensions.surfacer().constructions();
    int width = all.stream().mapToInt(info -> info.id().length()).max().orElse(2);
    String row = "%-" + width + "s  %8s  %6s  %-10s  %-7s  %s";
    List<String> lines = new ArrayList<>();
    lines.add(row.formatted("id", "priority", "degree", "continuity", "default", "label"));
    for (ConstructionInfo info : all) {
      String state = info.enabledByDefault() ? "on" : "off";
      String older = String.join(", ", info.supersedes());
      String label = info.label() + (older.isEmpty() ? "" : "; supersedes " + older);
      lines.add(
          row.formatted(
              info.id(), info.priority(), info.degree(), info.continuity(), state, label));
    }
    return lines;
  }

  private static Report entry(ConstructionInfo info) {
    return new Report()
        .put("id", info.id())
        .put("label", info.label())
        .put("priority", info.priority())
        .put("degree", info.degree())
        .put("continuity", info.continuity().name())
        .put("enabledByDefault", info.enabledByDefault())
        .put("supersedes", info.supersedes());
  }
}
