package org.capwright.fit.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.capwright.analysis.reference.ReferenceShape;
import org.capwright.fit.FreshFit;
import org.capwright.fit.Restraints;
import org.capwright.fit.Scan;
import org.capwright.fit.ScanFile;
import org.capwright.fit.ScanFit;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;
import org.capwright.modelling.tidy.TriangleNotice;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.ui.support.Texts;

/**
 * What the wizard's fields ask for.
 *
 * @param cage the document whose cage is fitted; without one, a cage of so many faces is made
 * @param tolerance a distance or, if {@code isShare}, a share of the scan's size; it may be
 *     infinite
 */
record FitRequest(
    Reference scan,
    Optional<DocumentState> cage,
    int faces,
    double tolerance,
    boolean isShare,
    double creaseAngle) {
  static final double NO_CREASES = 180;

  LengthUnit unit() {
    return cage.map(DocumentState::unit).orElse(LengthUnit.MILLIMETRE);
  }

  /** Does the work, on any thread. The listener hears of each result that is the best so far. */
  Fitted run(Progress progress, Consumer<Fitted> listener) {
    Extensions extensions = Extensions.installed();
    List<String> notes = new ArrayList<>();
    Scan read = read(extensions, progress.part(0, 0.1), notes);
    var fit =
        new ScanFit(
            read,
            extensions.surfacer(),
            cage.map(DocumentState::options).orElse(SurfaceOptions.DEFAULT));
    double distance = isShare ? tolerance * read.size() : tolerance;
    Function<ScanFit.Result, Fitted> described =
        result -> {
          List<String> warnings = new ArrayList<>(notes);
          result.warnings().stream().map(FitRequest::sentence).forEach(warnings::add);
          if (result.hasFolds()) {
            warnings.add(Texts.get("FitRequest.folds"));
          }
          return new Fitted(this, result, read.size(), distance, List.copyOf(warnings));
        };
    Consumer<ScanFit.Result> preview = result -> listener.accept(described.apply(result));
    Progress fitting = progress.part(0.1, 1);
    if (cage.isEmpty()) {
      warnOfRounding(read, notes);
      return described.apply(
          new FreshFit(fit, distance, preview).run(faces, made -> made, fitting));
    }
    ControlMesh start = cage.get().content().mesh().orElseThrow();
    return described.apply(fit.fit(start, Restraints.of(cage.get()), distance, fitting, preview));
  }

  private void warnOfRounding(Scan read, List<String> notes) {
    if (creaseAngle == NO_CREASES
        && read.mesh()
            .flatMap(mesh -> TriangleNotice.of(mesh, SurfaceOptions.DEFAULT.maxDegree()))
            .filter(TriangleNotice::lacksCreases)
            .isPresent()) {
      notes.add(Texts.get("FitRequest.rounded", TriangleNotice.STEEP));
    }
  }

  private Scan read(Extensions extensions, Progress progress, List<String> notes) {
    if (scan.scale() == 1) {
      return ScanFile.read(
          scan.file(), OptionalDouble.empty(), creaseAngle, extensions, progress, notes::add);
    }
    Scan unscaled =
        ScanFile.read(
            scan.file(),
            OptionalDouble.empty(),
            creaseAngle,
            extensions,
            progress.part(0, 0.5),
            notes::add);
    return unscaled
        .mesh()
        .map(
            mesh ->
                Scan.of(
                    mesh.withPositions(
                        DoubleStream.of(mesh.positions()).map(x -> scan.scale() * x).toArray())))
        .orElseGet(
            () ->
                Scan.ofPoints(
                    ReferenceShape.read(scan, unit(), extensions, progress.part(0.5, 1)).points()));
  }

  /** The fit speaks in clauses. */
  static String sentence(String clause) {
    boolean startsWithWord = clause.matches("(?s)\\p{L}+ .*");
    String text =
        startsWithWord
            ? clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1)
            : clause;
    return text.endsWith(".") ? text : text + ".";
  }
}
