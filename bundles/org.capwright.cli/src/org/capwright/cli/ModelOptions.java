package org.capwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.gpt.GptContent;
import org.capwright.gpt.Stars;
import org.capwright.io.ExportOptions;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.capwright.model.OldCaps;
import org.capwright.model.SchemeInfo;
import org.capwright.modelling.tidy.TriangleNotice;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.GtScheme;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input file and the options for making its surface. They override those of a document. */
final class ModelOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable
  CommandSpec command;

  @Parameters(
      paramLabel = "IN",
      description = "A mesh (.obj, .off, .ply, .stl), a spline file or a document (.capw).")
  Path input = Path.of("");

  @Option(names = "--scheme", paramLabel = "ID", description = "The kind of spline (default: gt).")
  Optional<String> scheme = Optional.empty();

  @Option(
      names = "--continuity",
      paramLabel = "g1|g2",
      description = "Seams agree in their normals (g1, the default), or in curvature too (g2).")
  Optional<String> continuity = Optional.empty();

  @Option(
      names = "--max-degree",
      paramLabel = "3..9",
      description = "The highest degree of a patch (default: 5, and 9 with g2).")
  Optional<Integer> maxDegree = Optional.empty();

  @Option(
      names = "--angle-tolerance",
      paramLabel = "DEG",
      converter = TypedValues.Angle.class,
      description = "How far normals may differ at degree 3 (default: 0.1).")
  Optional<Double> angleTolerance = Optional.empty();

  @Option(
      names = "--use",
      paramLabel = "ID",
      split = ",",
      description = "Ask this construction first, even if it is off by default.")
  List<String> use = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "ID",
      split = ",",
      description = "Do not ask this construction.")
  List<String> without = new ArrayList<>();

  @Option(
      names = "--new-caps",
      description = "Give a document of release 0.1 the fairer caps of today.")
  boolean newCaps;

  @Option(
      names = "--crease-angle",
      paramLabel = "DEG",
      converter = TypedValues.Angle.class,
      description = "Make the edges sharp where faces turn by more than this.")
  Optional<Double> creaseAngle = Optional.empty();

  @Option(
      names = "--sharp-from",
      paramLabel = "0..10",
      description = "The sharpness from which a soft crease is a true one (default: 6).")
  Optional<Double> sharpFrom = Optional.empty();

  @Option(
      names = "--unit",
      paramLabel = "mm|cm|m|in",
      description = "What the coordinates stand for (default: mm). It does not scale them.")
  Optional<String> unit = Optional.empty();

  @Option(
      names = "--weld",
      paramLabel = "DISTANCE",
      description = "Merge nodes, or sew surfaces, that lie within this distance.")
  Optional<Length> weld = Optional.empty();

  @Option(
      names = "--chord-tolerance",
      paramLabel = "DISTANCE",
      description = "How far triangles or fitted patches may lie from the surface.")
  Optional<Length> chordTolerance = Optional.empty();

  @Mixin EditOptions edits = new EditOptions();

  @Option(
      names = "--stars",
      paramLabel = "paper|fair",
      description = "A GPT-spline's shape at extraordinary vertices (default: paper).")
  Optional<Stars> stars = Optional.empty();

  @Mixin TriangleOptions triangle = new TriangleOptions();

  /** Applies {@code --scheme}. A command that chooses by what the file holds puts its own here. */
  Consumer<Document> schemeChoice = document -> scheme.ifPresent(document::setScheme);

  /**
   * Reads the input, changes the document and builds its surface. Wrong usage is found before
   * anything is read.
   */
  Model load(
      Extensions extensions, Terminal terminal, List<String> warnings, Consumer<Document> edit) {
    return load(extensions, terminal, warnings, edit, notice -> {});
  }

  /** The same, with a listener that hears of a mesh of triangles before the long work. */
  Model load(
      Extensions extensions,
      Terminal terminal,
      List<String> warnings,
      Consumer<Document> edit,
      Consumer<TriangleNotice> notices) {
    checkNames(extensions);
    checkNumbers();
    try (Document document = open(extensions, terminal.progress("Reading"))) {
      return build(
          input,
          document,
          terminal,
          warnings,
          () -> {
            creaseAngle.ifPresent(
                degrees ->
                    document.edit(MeshOperations.creaseByAngle(degrees), MeshSelection.EMPTY));
            edits.tidy(document, terminal, warnings);
            TriangleNotice.of(document.state()).ifPresent(notices);
            edits.interpolate(document, terminal, warnings);
            edits.thicken(document, terminal, warnings);
            edit.accept(document);
          });
    }
  }

  /** Gives the document of a file these options, runs some edits, and builds its surface. */
  Model build(
      Path file, Document document, Terminal terminal, List<String> warnings, Runnable editing) {
    try {
      override(document);
      boolean startsWithCaps = document.scheme().equals(GtScheme.ID);
      editing.run();
      DocumentState state = document.state();
      var export = new Export(document);
      LiveSurface surface = export.surface(terminal.progress("Building"));
      warnings.addAll(document.notes());
      warnings.addAll(surface.warnings());
      var model = new Model(file, state, surface, export);
      model.cover().ifPresent(cover -> warnings.addAll(CoverReport.warnings(cover)));
      if (!startsWithCaps
          && model.cover().isEmpty()
          && (maxDegree.isPresent()
              || sharpFrom.isPresent()
              || continuity().equals(Optional.of(Continuity.G2)))) {
        warnings.add(
            "the scheme "
                + state.scheme()
                + " has a degree and a continuity of its own;"
                + " --continuity, --max-degree and --sharp-from change only the surface of gt");
      }
      return model;
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  ExportOptions exportOptions(LengthUnit modelUnit) {
    String name = Objects.toString(input.getFileName(), "").replaceFirst("(?<=.)\\.[^.]*$", "");
    ExportOptions export = ExportOptions.DEFAULT.withName(name);
    return chordTolerance
        .map(length -> export.withChordTolerance(length.in(modelUnit)))
        .orElse(export);
  }

  ParameterException wrongUsage(String message) {
    return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
  }

  Document open(Extensions extensions, Progress progress) {
    OptionalDouble distance = weldDistance(extensions, progress);
    return distance.isPresent()
        ? Document.importWelded(input, distance.getAsDouble(), extensions, progress)
        : Document.open(input, extensions, progress);
  }

  OptionalDouble weldDistance(Extensions extensions, Progress progress) {
    return weld.stream()
        .mapToDouble(length -> length.in(() -> unitOfInput(extensions, progress)))
        .findFirst();
  }

  private LengthUnit unitOfInput(Extensions extensions, Progress progress) {
    return unit.flatMap(LengthUnit::ofSymbol)
        .or(() -> extensions.formats().forReading(input).read(input, progress).unit())
        .orElse(LengthUnit.MILLIMETRE);
  }

  void checkNames(Extensions extensions) {
    List<String> constructions =
        extensions.surfacer().constructions().stream().map(ConstructionInfo::id).sorted().toList();
    use.forEach(id -> requireOneOf("--use", id, constructions));
    without.forEach(id -> requireOneOf("--without", id, constructions));
    for (String id : use) {
      if (without.contains(id)) {
        throw wrongUsage(id + " is named by both --use and --without");
      }
    }
    List<String> schemes = extensions.schemes().stream().map(SchemeInfo::id).toList();
    scheme.ifPresent(id -> requireOneOf("--scheme", id, schemes));
    continuity.ifPresent(
        name -> requireOneOf("--continuity", name.toLowerCase(Locale.ROOT), List.of("g1", "g2")));
    List<String> units = Stream.of(LengthUnit.values()).map(LengthUnit::symbol).toList();
    unit.ifPresent(symbol -> requireOneOf("--unit", symbol, units));
  }

  private void requireOneOf(String option, String value, List<String> allowed) {
    if (!allowed.contains(value)) {
      throw wrongUsage(option + " takes one of " + String.join(", ", allowed) + ", not " + value);
    }
  }

  void checkNumbers() {
    Optional<String> fault = triangle.fault().or(edits::fault);
    if (fault.isPresent()) {
      throw wrongUsage(fault.get());
    }
    if (creaseAngle.filter(degrees -> !(degrees >= 0 && degrees <= 180)).isPresent()) {
      throw wrongUsage("--crease-angle takes 0 to 180 degrees, not " + creaseAngle.get());
    }
    if (weld.filter(distance -> distance.in(LengthUnit.MILLIMETRE) < 0).isPresent()) {
      throw wrongUsage("--weld takes a distance from 0 up, not " + weld.get().text());
    }
    try {
      overridden(SurfaceOptions.DEFAULT.withContinuity(continuity().orElse(Continuity.G1)));
      exportOptions(LengthUnit.MILLIMETRE);
    } catch (InputException e) {
      throw wrongUsage(Objects.toString(e.getMessage()));
    }
  }

  private void override(Document document) {
    Optional<String> unreadable = document.readOnlyReason();
    if (unreadable.isPresent()) {
      throw new InputException(unreadable.get());
    }
    schemeChoice.accept(document);
    if (stars.isPresent()) {
      if (!(document.state().content() instanceof GptContent content)) {
        throw wrongUsage("--stars goes with --scheme gpt");
      }
      document.setContent("Options", content.withStars(stars.get()));
    }
    if (!triangle.applyTo(document)) {
      throw wrongUsage("--degree, --outline, --creases and --open-face go with --scheme triangle");
    }
    unit.flatMap(LengthUnit::ofSymbol).ifPresent(document::setUnit);
    continuity().ifPresent(document::setContinuity);
    SurfaceOptions stored = newCaps ? OldCaps.replaced(document.options()) : document.options();
    try {
      document.setOptions(overridden(stored));
    } catch (InputException e) {
      throw wrongUsage(e.getMessage() + ". The document is G2; add --continuity g1");
    }
    edits.mirror(document);
  }

  private Optional<Continuity> continuity() {
    return continuity.map(name -> Continuity.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private SurfaceOptions overridden(SurfaceOptions stored) {
    return stored
        .withMaxDegree(maxDegree.orElse(stored.maxDegree()))
        .withAngleTolerance(angleTolerance.orElse(stored.angleTolerance()))
        .withSharpFrom(sharpFrom.orElse(stored.sharpFrom()))
        .withUse(merged(use, stored.use(), without))
        .withWithout(merged(without, stored.without(), use));
  }

  private static List<String> merged(List<String> given, List<String> stored, List<String> undone) {
    return Stream.concat(given.stream(), stored.stream().filter(id -> !undone.contains(id)))
        .distinct()
        .toList();
  }
}
