package org.capwright.cli;

import java.util.List;
import org.capwright.model.Extensions;

/** A command that changes the model before it is written, and reports figures on the change. */
abstract class ChangingCommand extends SurfaceCommand {
  final Report figures = new Report();
  private final String key;

  /** Takes the key of the figures in the JSON. */
  ChangingCommand(String key, Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
    this.key = key;
  }

  @Override
  Report execute(List<String> warnings) {
    return super.execute(warnings).put(key, figures);
  }

  @Override
  List<String> text(Report report) {
    return ReportText.lines(figures);
  }
}
