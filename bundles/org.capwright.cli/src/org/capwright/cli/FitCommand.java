package org.capwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.fit.Deviation;
import org.capwright.fit.Restraints;
import org.capwright.fit.Scan;
import org.capwright.fit.ScanFit;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.scheme.GtScheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a light surface that lies on a scan. */
@Command(name = "fit", description = "Lay the surface of a cage on a scan, IN: a mesh or a cloud.")
final class FitCommand extends SurfaceCommand {
  /** Where a cage has creases, they look for turns of the scan by more degrees than this. */
  private static final double CREASE_ANGLE = 30;

  /** A root-mean-square distance above this share of the scan's size is no fit. */
  private static final double FAR = 0.02;

  @Option(
      names = "--cage",
      paramLabel = "FILE",
      required = true,
      description = "The mesh or document whose nodes are moved. It must lie roughly on the scan.")
  Optional<Path> cage = Optional.empty();

  private final Report figures = new Report();

  FitCommand(Extensions extensions, Terminal terminal) {
    super(extensions, terminal);
  }

  @Override
  Model load(List<String> warnings) {
    options.checkNames(extensions);
    options.checkNumbers();
    refuseToReplace(options.input);
    if (options.scheme.filter(id -> !id.equals(GtScheme.ID)).isPresent()) {
      throw options.wrongUsage("fit works in the scheme gt; leave out --scheme");
    }
    // A wall is added after the fit; welding and creasing are for the scan.
    var wall = new EditOptions();
    wall.thicken = options.edits.thicken;
    options.edits.thicken = Optional.empty();
    double creaseAngle = options.creaseAngle.orElse(CREASE_ANGLE);
    options.creaseAngle = Optional.empty();
    Scan scan =
        ScanFile.read(options, creaseAngle, extensions, terminal.progress("Reading"), warnings);
    options.input = cage.orElseThrow();
    options.weld = Optional.empty();
    return options.load(
        extensions,
        terminal,
        warnings,
        document -> {
          fit(scan, document, warnings);
          wall.thicken(document, terminal, warnings);
        });
  }

  @Override
  Report execute(List<String> warnings) {
    return super.execute(warnings).put("fitting", figures);
  }

  @Override
  List<String> text(Report report) {
    return ReportText.lines(figures);
  }

  private void fit(Scan scan, Document document, List<String> warnings) {
    if (!document.scheme().equals(GtScheme.ID)) {
      throw new InputException("a cage must be a control mesh in the scheme gt; try --scheme gt");
    }
    var fitter = new ScanFit(scan, extensions.surfacer(), document.options());
    ScanFit.Result result =
        fitter.fit(
            document.mesh().orElseThrow(),
            new Restraints(document.mirror(), new BitSet()),
            terminal.progress("Fitting"));
    int[] nodes = IntStream.range(0, document.nodeCount()).toArray();
    document.move("Fit", nodes, result.cage().positions());
    describe(scan, result, warnings);
  }

  private void describe(Scan scan, ScanFit.Result result, List<String> warnings) {
    Deviation deviation = result.deviation();
    figures
        .put("scanPoints", scan.pointCount())
        .put("scanSize", scan.size())
        .put("faces", result.cage().topology().faceCount())
        .put("scanToSurface", distances(deviation.toSurface(), scan))
        .put("surfaceToScan", distances(deviation.toScan(), scan));
    if (!(deviation.worse().rms() <= FAR * scan.size())) {
      warnings.add(
          "the surface stays far from much of the scan; the cage may be too coarse, cover only a"
              + " part of it, or differ from it in place or unit");
    }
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
