package org.capwright.cli;

import java.util.List;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Progress;
import org.capwright.model.Extensions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reports on a mesh and its surface, and writes nothing. */
@Command(
    name = "inspect",
    description = "Report what a mesh holds, what covers it, and the surface's quality and size.")
final class InspectCommand extends ReportingCommand {
  @Mixin ModelOptions options = new ModelOptions();

  InspectCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Report execute(List<String> warnings) {
    Model model = options.load(extensions, terminal, warnings);
    Progress progress = terminal.progress("Measuring");
    Bodies bodies = Bodies.of(model.surface(), progress.part(0, 0.05));
    bodies.warning().ifPresent(warnings::add);
    return model
        .report()
        .put("quality", PatchReport.quality(model, bodies, progress.part(0.05, 0.8)))
        .put("measures", PatchReport.measures(model.surface(), bodies, progress.part(0.8, 1)));
  }

  @Override
  List<String> text(Report report) {
    return ReportText.lines(report);
  }
}
