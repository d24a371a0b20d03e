package org.capwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.capwright.fit.Deviation;
import org.capwright.fit.FreshFit;
import org.capwright.fit.Restraints;
import org.capwright.fit.Scan;
import org.capwright.fit.ScanFile;
import org.capwright.fit.ScanFit;
import org.capwright.io.LengthUnit;
import org.capwright.io.polygon.CloudReader;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.Export;
import org.capwright.model.Extensions;
import org.capwright.modelling.tidy.TriangleNotice;
import org.capwright.surfacing.scheme.GtScheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a light surface that lies on a scan. */
@Command(
    name = "fit",
    description = "Make a light surface for a scan, IN: a dense mesh or a cloud of points.")
final class FitCommand extends ChangingCommand {
  /** Where a cage has creases, they look for turns of the scan by more degrees than this. */
  private static final double CREASE_ANGLE = 30;

  @Option(
      names = "--cage",
      paramLabel = "FILE",
      description = "A mesh or document that lies roughly on the scan (default: make one).")
  Optional<Path> cage = Optional.empty();

  @Option(
      names = "--faces",
      paramLabel = "N",
      description = "The rough size of the cage that is made (default: 800).")
  Optional<Integer> faces = Optional.empty();

  @Option(
      names = "--tolerance",
      paramLabel = "DISTANCE|PERCENT%",
      description = "Refine where the scan is farther off: a distance, or a share of its diagonal.")
  Optional<String> tolerance = Optional.empty();

  FitCommand(Extensions extensions, Terminal terminal) {
    super("fitting", extensions, terminal);
  }

  @Override
  Model load(List<String> warnings) {
    checkUsage();
    refuseToReplace(options.input);
    return cage.isPresent() ? withCage(cage.get(), warnings) : withoutCage(warnings);
  }

  private void checkUsage() {
    options.checkNames(extensions);
    options.checkNumbers();
    distance(1, LengthUnit.MILLIMETRE);
    if (options.scheme.filter(id -> !id.equals(GtScheme.ID)).isPresent()) {
      throw options.wrongUsage("fit works in the scheme gt; leave out --scheme");
    }
    if (faces.isPresent() && cage.isPresent()) {
      throw options.wrongUsage("--faces sizes a cage that is made; leave out --faces or --cage");
    }
    if (faces
        .filter(count -> count < ScanFit.FEWEST_FACES || count > ScanFit.MOST_FACES)
        .isPresent()) {
      throw options.wrongUsage(
          "--faces takes "
              + ScanFit.FEWEST_FACES
              + " to "
              + ScanFit.MOST_FACES
              + ", not "
              + faces.get());
    }
    if (options.edits.interpolate) {
      throw options.wrongUsage("fit places the nodes itself; leave out --interpolate");
    }
    if (options.edits.mirror.isPresent() && cage.isEmpty()) {
      throw options.wrongUsage("--mirror goes with --cage; a cage that is made is not symmetric");
    }
  }

  /** Returns the tolerance for a scan of some size; infinite if there is none. */
  private double distance(double size, LengthUnit unit) {
    if (tolerance.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    String value = tolerance.get().replaceFirst("%\\s*$", "");
    String usage =
        "--tolerance takes a distance or a percentage above 0, like 0.05 or 0.5%, not "
            + tolerance.get();
    double distance;
    try {
      distance =
          value.equals(tolerance.get())
              ? new Length(value).in(unit)
              : TypedValues.number(value) / 100 * size;
    } catch (InputException e) {
      throw options.wrongUsage(usage + ": " + e.getMessage());
    }
    if (!(distance > 0)) {
      throw options.wrongUsage(usage);
    }
    return distance;
  }

  /** Welding and the crease angle are for the scan, and all else is for the cage. */
  private Model withCage(Path file, List<String> warnings) {
    Progress reading = terminal.progress("Reading");
    Scan scan =
        ScanFile.read(
            options.input,
            options.weldDistance(extensions, reading),
            options.creaseAngle.orElse(CREASE_ANGLE),
            extensions,
            reading,
            warnings::add);
    try (Document document = Document.open(file, extensions, reading)) {
      outputs.forEach(new Export(document)::refuseInput);
      return options.build(
          file,
          document,
          terminal,
          warnings,
          () -> finish(scan, fitCage(scan, document, warnings), document, warnings));
    }
  }

  /** The cage takes the place of the scan in its document, and so has its unit. */
  private Model withoutCage(List<String> warnings) {
    Progress reading = terminal.progress("Reading");
    if (CloudReader.read(options.input, reading).isPresent()) {
      throw new InputException(
          options.input + ": a cloud of points has no topology; give a --cage, or mesh it first");
    }
    try (Document document = options.open(extensions, reading)) {
      return options.build(
          options.input,
          document,
          terminal,
          warnings,
          () -> {
            Scan scan = ScanFile.of(document, options.input, options.creaseAngle.orElse(180.0));
            finish(scan, fitAfresh(scan, document, warnings), document, warnings);
          });
    }
  }

  private ScanFit fitter(Scan scan, Document document) {
    return new ScanFit(scan, extensions.surfacer(), document.options());
  }

  private ScanFit.Result fitAfresh(Scan scan, Document document, List<String> warnings) {
    if (options.creaseAngle.isEmpty()
        && TriangleNotice.of(document.state()).filter(TriangleNotice::lacksCreases).isPresent()) {
      warnings.add(
          "the scan has sharp edges, which are rounded; --crease-angle "
              + TriangleNotice.STEEP
              + " keeps them");
    }
    ScanFit.Result result =
        new FreshFit(fitter(scan, document), distance(scan.size(), document.unit()), preview -> {})
            .run(
                faces.orElse(ScanFit.USUAL_FACES),
                made -> {
                  setCage(document, made);
                  options.edits.tidy(document, terminal, warnings);
                  return document.mesh().orElseThrow();
                },
                terminal.progress("Fitting"));
    setCage(document, result.cage());
    return result;
  }

  private static void setCage(Document document, ControlMesh cage) {
    document.setContent("Make Cage", GtScheme.ID, new GtScheme().adopt(cage).orElseThrow());
  }

  private ScanFit.Result fitCage(Scan scan, Document document, List<String> warnings) {
    if (!document.scheme().equals(GtScheme.ID)) {
      throw new InputException("a cage must be a control mesh in the scheme gt; try --scheme gt");
    }
    options.edits.tidy(document, terminal, warnings);
    ScanFit.Result result =
        fitter(scan, document)
            .fit(
                document.mesh().orElseThrow(),
                Restraints.of(document.state()),
                distance(scan.size(), document.unit()),
                terminal.progress("Fitting"),
                preview -> {});
    document.edit(
        MeshOperation.together("Fit", (mesh, selection) -> result.edit()), MeshSelection.EMPTY);
    return result;
  }

  private void finish(Scan scan, ScanFit.Result result, Document document, List<String> warnings) {
    warnings.addAll(result.warnings());
    Deviation deviation = result.deviation();
    figures
        .put("scanPoints", scan.pointCount())
        .put("scanSize", scan.size())
        .put("faces", result.cage().topology().faceCount());
    if (tolerance.isPresent()) {
      double distance = distance(scan.size(), document.unit());
      figures
          .put("tolerance", distance)
          .put("withinTolerance", deviation.worse().largest() <= distance);
    }
    figures
        .put("scanToSurface", distances(deviation.toSurface(), scan))
        .put("surfaceToScan", distances(deviation.toScan(), scan));
    options.edits.thicken(document, terminal, warnings);
  }

  private static Report distances(Deviation.Distances distances, Scan scan) {
    return new Report()
        .put("largest", distances.largest())
        .put("largestPercent", 100 * distances.largest() / scan.size())
        .put("largestAt", distances.farthest())
        .put("mean", distances.mean())
        .put("rms", distances.rms());
  }

  private void refuseToReplace(Path scan) {
    for (Path output : outputs) {
      try {
        if (Files.exists(scan) && Files.exists(output) && Files.isSameFile(scan, output)) {
          throw new InputException(output + ": this is the scan; give the output another name");
        }
      } catch (IOException e) {
        throw FileErrors.writing(output, e);
      }
    }
  }
}
