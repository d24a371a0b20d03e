package org.capwright.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.capwright.gpt.GptScheme;
import org.capwright.gpt.Simplification;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.scheme.Content;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a GPT-spline with fewer patches than the input's surface. */
@Command(
    name = "simplify",
    description = "Remove patches while the surface stays within a tolerance.")
final class SimplifyCommand extends SurfaceCommand {
  @Option(
      names = "--tolerance",
      paramLabel = "DISTANCE|PERCENT%",
      required = true,
      description = "How far the surface may move: a distance, or a share of its box's diagonal.")
  String tolerance = "";

  @Option(
      names = "--region",
      paramLabel = "X0,Y0,Z0,X1,Y1,Z1",
      description = "Change only the patches inside this box.")
  Optional<String> region = Optional.empty();

  private final Report figures = new Report();

  SimplifyCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Model load(List<String> warnings) {
    // Wrong usage is found before anything is read.
    tolerance(LengthUnit.MILLIMETRE);
    region(LengthUnit.MILLIMETRE);
    if (options.scheme.filter(id -> !id.equals(GptScheme.ID)).isPresent()) {
      throw options.wrongUsage("simplify works in the scheme gpt; leave out --scheme");
    }
    // A B-spline is converted to the tolerance asked for, and not by way of the scheme.
    options.scheme = Optional.empty();
    return options.load(extensions, terminal, warnings, document -> simplify(document, warnings));
  }

  @Override
  Report execute(List<String> warnings) {
    return super.execute(warnings).put("simplification", figures);
  }

  @Override
  List<String> text(Report report) {
    return ReportText.lines(figures);
  }

  private void simplify(Document document, List<String> warnings) {
    Tolerance wanted = tolerance(document.unit());
    Region where = region(document.unit());
    Object original = document.imported().orElse(document.state().content());
    Simplification result =
        Simplification.of(original, wanted, where, terminal.progress("Simplifying"));
    if (original instanceof Content && !document.scheme().equals(GptScheme.ID)) {
      warnings.add(
          "the error bound is against the GPT surface of the control mesh, not its "
              + document.scheme()
              + " surface");
    }
    warnings.addAll(result.notes());
    document.setContent("Simplify", GptScheme.ID, result.spline());
    figures
        .put("patchesBefore", result.patchesBefore())
        .put("patchesAfter", result.spline().patchCount())
        .put("tolerance", result.tolerance())
        .put("errorBound", result.errorBound())
        .put("errorBoundPercent", 100 * result.errorBound() / result.diagonal());
  }

  private Tolerance tolerance(LengthUnit unit) {
    String value = tolerance.replaceFirst("%\\s*$", "");
    try {
      return value.equals(tolerance)
          ? new Tolerance(new Length(value).in(unit), false)
          : new Tolerance(TypedValues.number(value), true);
    } catch (InputException e) {
      throw options.wrongUsage(
          "--tolerance takes a distance or a percentage, like 0.05 or 0.1%, not "
              + tolerance
              + ": "
              + e.getMessage());
    }
  }

  private Region region(LengthUnit unit) {
    return region.map(text -> Region.inside(box(text, unit))).orElse(Region.WHOLE);
  }

  private static double coordinate(String text, LengthUnit unit) {
    return text.strip().matches("[-+]?Infinity")
        ? Double.parseDouble(text)
        : new Length(text).in(unit);
  }

  private Box box(String text, LengthUnit unit) {
    String usage = "--region takes two opposite corners of a box, as six numbers, not " + text;
    double[] corners;
    try {
      corners =
          Arrays.stream(text.split(",")).mapToDouble(word -> coordinate(word, unit)).toArray();
    } catch (InputException e) {
      throw options.wrongUsage(usage);
    }
    if (corners.length != 6) {
      throw options.wrongUsage(usage);
    }
    return Box.around(corners, 0, 2);
  }
}
