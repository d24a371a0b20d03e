package org.capwright.cli;

import java.util.List;
import java.util.Optional;
import org.capwright.gpt.GptScheme;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.simplify.Simplified;
import org.capwright.simplify.Simplifier;
import org.capwright.simplify.Simplifier.Aim;
import org.capwright.simplify.Simplifier.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a surface with fewer patches than that of the input. */
@Command(
    name = "simplify",
    description = "Remove patches while the surface stays within a tolerance.")
final class SimplifyCommand extends ChangingCommand {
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

  @Option(
      names = "--editable",
      description =
          "Only remove edges of a GPT-spline, so that it keeps control points, as for .iga.")
  boolean editable;

  SimplifyCommand(Extensions extensions, Terminal terminal) {
    super("simplification", extensions, terminal);
  }

  @Override
  Model load(List<String> warnings) {
    // Wrong usage is found before anything is read.
    tolerance(LengthUnit.MILLIMETRE);
    region(LengthUnit.MILLIMETRE);
    options.schemeChoice = document -> chooseScheme(document, warnings);
    return options.load(extensions, terminal, warnings, document -> simplify(document, warnings));
  }

  private void chooseScheme(Document document, List<String> warnings) {
    boolean wantsGpt =
        options.scheme.map(GptScheme.ID::equals).orElse(aim() != Aim.LIGHT && isBareMesh(document));
    // The GPT scheme would take sewn surfaces apart, so they are simplified as they are.
    boolean isCadFile = document.imported().orElse(document) instanceof BSplineModel;
    if (!wantsGpt) {
      options.scheme.ifPresent(document::setScheme);
    } else if (!isCadFile && !document.scheme().equals(GptScheme.ID)) {
      warnings.add(
          "the error bound is against the GPT surface of the control mesh, not its "
              + document.scheme()
              + " surface");
      document.setScheme(GptScheme.ID);
    }
  }

  /** Such a file says nothing of its surface that the GPT scheme would drop. */
  private boolean isBareMesh(Document document) {
    if (!(document.imported().orElse(document) instanceof ControlMesh mesh)) {
      return false;
    }
    Topology topology = mesh.topology();
    return options.creaseAngle.isEmpty()
        && topology.sharpEdges().isEmpty()
        && topology.sharpNodes().isEmpty()
        && topology.holes().isEmpty()
        && !topology.hasSoftCreases();
  }

  /** An .iga file needs control points, and no CAD file may grow. */
  private Aim aim() {
    if (!editable && !writes("iga")) {
      return Aim.LIGHT;
    }
    return writes("step") || writes("iges") ? Aim.LIGHT_AND_EDITABLE : Aim.EDITABLE;
  }

  private boolean writes(String id) {
    return extensions.formats().all().stream()
        .anyMatch(format -> format.id().equals(id) && outputs.stream().anyMatch(format::matches));
  }

  private void simplify(Document document, List<String> warnings) {
    var request = new Request(tolerance(document.unit()), region(document.unit()), aim());
    Simplified result = new Simplifier(document).run(request, terminal.progress("Simplifying"));
    warnings.addAll(result.notes());
    result.applyTo(document, "Simplify");
    figures
        .put("patchesBefore", result.patchesBefore())
        .put("patchesAfter", result.surface().patchCount())
        .put("tolerance", result.tolerance())
        .put("errorBound", result.errorBound())
        .put("errorBoundPercent", result.errorBoundPercent());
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
    return Box.around(numbers(text.split(","), 6, word -> coordinate(word, unit), usage), 0, 2);
  }
}
