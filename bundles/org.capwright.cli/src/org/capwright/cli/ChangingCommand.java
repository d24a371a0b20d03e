package org.capwright.cli;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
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

  /** Reads so many numbers; anything else is wrong usage. */
  double[] numbers(String[] words, int count, ToDoubleFunction<String> reader, String usage) {
    if (words.length != count) {
      throw options.wrongUsage(usage);
    }
    try {
      return Stream.of(words).mapToDouble(reader).toArray();
    } catch (InputException e) {
      throw options.wrongUsage(usage);
    }
  }
}
