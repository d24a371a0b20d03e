package org.capwright.cli;

import java.util.ArrayList;
import java.util.List;
import org.capwright.model.Extensions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command whose result is a {@link Report}, shown as text or as JSON. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class ReportingCommand implements Runnable {
  final Extensions extensions;
  final Terminal terminal;

  @Option(names = "--json", order = 99, description = "Put the report on standard output as JSON.")
  boolean json;

  ReportingCommand(Extensions extensions, Terminal terminal) {
    this.extensions = extensions;
    this.terminal = terminal;
  }

  /** Does the work. Its warnings are shown only if it succeeds, so that an error stands alone. */
  abstract Report execute(List<String> warnings);

  /** Returns the lines that take the place of the JSON: none, unless overridden. */
  List<String> text(Report report) {
    return List.of();
  }

  @Override
  public final void run() {
    List<String> warnings = new ArrayList<>();
    Report report = execute(warnings);
    warnings.addAll(extensions.problems());
    warnings.forEach(warning -> terminal.complain("warning: " + warning));
    List<String> lines = json ? List.of(report.put("warnings", warnings).toJson()) : text(report);
    lines.forEach(terminal.out()::println);
  }
}
