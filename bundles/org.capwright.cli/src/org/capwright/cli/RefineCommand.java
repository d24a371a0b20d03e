package org.capwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Refinement;
import org.capwright.tspline.TSpline;
import org.capwright.tspline.TSplineScheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a T-spline with more knots or higher degrees, and the same shape. */
@Command(
    name = "refine",
    description = "Insert a knot into a T-spline or raise its degree, and keep its shape.")
final class RefineCommand extends ChangingCommand {
  @Option(
      names = "--at",
      paramLabel = "S,T",
      description = "A point of the knot mesh. May be repeated.")
  List<String> places = new ArrayList<>();

  @Option(
      names = "--direction",
      paramLabel = "s|t",
      description = "Cut the face there along its line of constant s, or of constant t.")
  Optional<Direction> direction = Optional.empty();

  @Option(
      names = "--elevate",
      paramLabel = "P[,Q]",
      description = "First raise the degrees in s and t to these; one number stands for both.")
  Optional<String> degrees = Optional.empty();

  RefineCommand(Extensions extensions, Terminal terminal) {
    super("refinement", extensions, terminal);
  }

  @Override
  Model load(List<String> warnings) {
    List<double[]> points = places.stream().map(this::point).toList();
    if (points.isEmpty() == direction.isPresent()) {
      throw options.wrongUsage("--at and --direction go together");
    }
    if (points.isEmpty() && degrees.isEmpty()) {
      throw options.wrongUsage("refine needs --at and --direction, or --elevate");
    }
    if (degrees.filter(text -> !text.matches("\\d{1,9}(,\\d{1,9})?")).isPresent()) {
      throw options.wrongUsage("--elevate takes degrees such as 4 or 4,3, not " + degrees.get());
    }
    if (options.scheme.filter(id -> !id.equals(TSplineScheme.ID)).isPresent()) {
      throw options.wrongUsage("refine works in the scheme tspline; leave out --scheme");
    }
    options.schemeChoice = this::toTSpline;
    return options.load(
        extensions, terminal, warnings, document -> refine(document, points, warnings));
  }

  private void toTSpline(Document document) {
    if (document.imported().orElse(document) instanceof BSplineModel model) {
      if (model.surfaces().size() > 1) {
        throw new InputException(
            "the file has "
                + model.surfaces().size()
                + " surfaces, and a T-spline is made of one; if it came from a T-spline, write that"
                + " as one face (--one-face)");
      }
      // What came as one face goes back as one, even if it is closed or creased.
      oneFace |= !unpacked;
    }
    document.setScheme(TSplineScheme.ID);
  }

  private void refine(Document document, List<double[]> points, List<String> warnings) {
    var spline = (TSpline) document.state().content();
    figures.put("pointsBefore", spline.points().size());
    if (degrees.isPresent()) {
      String[] both = degrees.get().split(",");
      spline =
          spline
              .withDegree(Direction.S, Integer.parseInt(both[0]), warnings::add)
              .withDegree(Direction.T, Integer.parseInt(both[both.length - 1]), warnings::add);
    }
    int forced = 0;
    for (double[] point : points) {
      Refinement refinement = spline.refine(point[0], point[1], direction.orElseThrow());
      spline = refinement.spline();
      forced += refinement.forcedChanges();
    }
    document.setContent("Refine", spline);
    figures.put("pointsAfter", spline.points().size()).put("forcedChanges", forced);
  }

  private double[] point(String text) {
    String usage = "--at takes two numbers such as 0.5,1.25, not " + text;
    return numbers(text.split(",", -1), 2, TypedValues::number, usage);
  }
}
