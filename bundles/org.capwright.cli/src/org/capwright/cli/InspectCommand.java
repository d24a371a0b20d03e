package org.capwright.cli;

import java.util.List;
import java.util.Optional;
import org.capwright.analysis.Direction;
import org.capwright.analysis.reference.References;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Progress;
import org.capwright.model.Extensions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports on a mesh and its surface, and writes nothing. */
@Command(
    name = "inspect",
    description = "Report what a mesh holds, what covers it, and the surface's quality and size.")
final class InspectCommand extends ReportingCommand {
  @Option(
      names = "--pull",
      paramLabel = "DIRECTION",
      description = "For draft: an axis such as z (default) or -y, or X,Y,Z.")
  String pull = "z";

  @Mixin ReferenceOptions references = new ReferenceOptions();

  @Mixin ModelOptions options = new ModelOptions();

  InspectCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Report execute(List<String> warnings) {
    double[] way = ShadingOptions.usage(options, "--pull", () -> Direction.read(pull));
    Model model = options.load(extensions, terminal, warnings, references::addTo);
    Optional<References> compared =
        Optional.of(references.read(model.state(), extensions, terminal, warnings))
            .filter(shapes -> !shapes.isEmpty())
            .map(References::new);
    Progress progress = terminal.progress("Measuring");
    Bodies bodies = Bodies.of(model.surface(), progress.part(0, 0.05));
    bodies.warning().ifPresent(warnings::add);
    return model
        .report()
        .put("quality", PatchReport.quality(model, bodies, progress.part(0.05, 0.6)))
        .put("measures", PatchReport.measures(model.surface(), bodies, progress.part(0.6, 0.75)))
        .put(
            "analysis",
            AnalysisReport.of(model.surface(), bodies, way, compared, progress.part(0.75, 1)));
  }

  @Override
  List<String> text(Report report) {
    return ReportText.lines(report);
  }
}
