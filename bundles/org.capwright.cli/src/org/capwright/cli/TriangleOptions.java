package org.capwright.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.capwright.model.Document;
import org.capwright.triangle.Creases;
import org.capwright.triangle.Outline;
import org.capwright.triangle.TriangleSpline;
import picocli.CommandLine.Option;

/** The options that only the triangle scheme has. */
final class TriangleOptions {
  @Option(
      names = "--degree",
      paramLabel = "1|2|3",
      description = "The degree of a triangle spline (default: 3).")
  Optional<Integer> degree = Optional.empty();

  @Option(
      names = "--outline",
      paramLabel = "circle|square",
      description = "What a triangle spline is flattened onto (default: circle).")
  Optional<Outline> outline = Optional.empty();

  @Option(
      names = "--creases",
      paramLabel = "curves|paper",
      description =
          "A triangle spline's creases and border are curves (the default), or fade at each node.")
  Optional<Creases> creases = Optional.empty();

  @Option(
      names = "--open-face",
      paramLabel = "N",
      description =
          "The face that a triangle spline leaves out of a closed mesh (default: the largest).")
  Optional<Integer> openFace = Optional.empty();

  /** Says what is wrong with the numbers, if anything. */
  Optional<String> fault() {
    return degree
        .filter(given -> given < 1 || given > TriangleSpline.MAX_DEGREE)
        .map(given -> "--degree takes 1, 2 or 3, not " + given)
        .or(
            () ->
                openFace
                    .filter(face -> face < 1)
                    .map(face -> "--open-face counts faces from 1, not from " + face));
  }

  /** Applies the options, and tells whether the document's scheme has those that were given. */
  boolean applyTo(Document document) {
    if (!(document.state().content() instanceof TriangleSpline stored)) {
      return degree.isEmpty() && outline.isEmpty() && creases.isEmpty() && openFace.isEmpty();
    }
    TriangleSpline spline =
        stored
            .withDegree(degree.orElse(stored.degree()))
            .withCreases(creases.orElse(stored.creases()));
    if (outline.isPresent() || openFace.isPresent()) {
      spline =
          spline.flattened(
              outline.orElse(stored.outline()),
              openFace.map(face -> OptionalInt.of(face - 1)).orElse(stored.openFace()));
    }
    document.setContent("Options", spline);
    return true;
  }
}
