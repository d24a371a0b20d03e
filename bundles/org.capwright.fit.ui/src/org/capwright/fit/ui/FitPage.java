package org.capwright.fit.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.fit.ScanFit;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.model.DocumentState;
import org.capwright.model.Reference;
import org.capwright.surfacing.scheme.GtScheme;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.RecentFiles;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.capwright.ui.wizards.FormPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks for a scan and for how closely to follow it, and shows the fit as it improves. */
final class FitPage extends FormPage {
  /** Where a cage has creases, they look for turns of the scan by more degrees than this. */
  private static final double CREASE_ANGLE = 30;

  /** The active document, if it has a cage that can be fitted. */
  private final Optional<DocumentState> own;

  private final String firstFile;
  private final boolean startsYUp;
  private String file = "";
  private boolean usesOwnCage;
  private String faces = "";
  private String tolerance = "";
  private String creaseAngle = "";
  private Optional<Parts> parts = Optional.empty();
  private Optional<Fitted> fitted = Optional.empty();
  private Optional<FitRequest> asked = Optional.empty();
  private Consumer<Fitted> whenDone = done -> {};

  private record Parts(Text faces, FitRun run, FitPreview preview, Text outcome) {}

  FitPage(Optional<Document> active, String scan, boolean startsYUp) {
    super(Texts.get("FitPage.title"), Texts.get("FitPage.description"));
    this.startsYUp = startsYUp;
    Optional<Path> scanItself = active.flatMap(FitPage::importedTriangles);
    own =
        active
            .map(Document::state)
            .filter(state -> scanItself.isEmpty() && state.scheme().equals(GtScheme.ID));
    Optional<Path> linked =
        active
            .flatMap(document -> document.state().references().stream().findFirst())
            .map(Reference::file);
    firstFile = scanItself.or(() -> linked).map(Path::toString).orElse(scan);
    usesOwnCage = own.isPresent() && linked.isPresent();
  }

  /** Returns the fit for the present fields, unless it is still being improved. */
  Optional<Fitted> fitted() {
    return fitted.filter(any -> !parts.orElseThrow().run.isRunning());
  }

  boolean isYUp() {
    return parts.orElseThrow().preview.isYUp();
  }

  /** Starts the fit, unless it is running, and hands over its final result. */
  void fit(Consumer<Fitted> receiver) {
    Parts made = parts.orElseThrow();
    whenDone = receiver;
    if (!made.run.isRunning()) {
      made.outcome.setText(Texts.get("FitPage.working"));
      made.run.start(
          request(),
          this::show,
          done -> {
            show(done);
            conclude();
            whenDone.accept(done);
          },
          this::refuse);
    }
  }

  @Override
  protected void createFields(Composite page) {
    var form = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(form);
    GridDataFactory.fillDefaults().hint(420, SWT.DEFAULT).applyTo(form);
    addBrowse(
        addText(form, Texts.get("FitPage.file"), firstFile, text -> file = text),
        () ->
            Documents.chooseScan(getShell(), Texts.get("FitPage.choose"), RecentFiles.folder())
                .map(Path::toString));
    List<String> cages = List.of(Texts.get("FitPage.newCage"), Texts.get("FitPage.ownCage"));
    addChoice(
            form,
            Texts.get("FitPage.cage"),
            cages.subList(0, own.isPresent() ? 2 : 1),
            index -> usesOwnCage = index == 1)
        .select(usesOwnCage ? 1 : 0);
    Text count =
        addText(
            form,
            Texts.get("FitPage.faces"),
            String.valueOf(ScanFit.USUAL_FACES),
            text -> faces = text);
    addText(form, Texts.get("FitPage.tolerance"), "0.5%", text -> tolerance = text)
        .setMessage(Texts.get("FitPage.toleranceHint"));
    addText(form, Texts.get("FitPage.creaseAngle"), "", text -> creaseAngle = text)
        .setMessage(Texts.get("FitPage.creaseAngleHint"));
    addChoice(
        form,
        Texts.get("FitPage.show"),
        List.of(
            Texts.get("FitPage.showDeviation"),
            Texts.get("FitPage.showCage"),
            Texts.get("FitPage.showStripes")),
        index -> parts.orElseThrow().preview.setLook(FitPreview.Look.values()[index]));
    var preview = new FitPreview(page, this::refuse);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(600, 540)
        .applyTo(preview.control());
    var upright = new Button(form, SWT.CHECK);
    upright.setText(Texts.get("FitPage.yUp"));
    GridDataFactory.fillDefaults().span(3, 1).applyTo(upright);
    upright.setSelection(startsYUp);
    preview.setYUp(startsYUp);
    upright.addListener(SWT.Selection, event -> preview.setYUp(upright.getSelection()));
    var run = new FitRun(form, () -> fit(done -> {}), this::conclude);
    var outcome = new Text(form, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    outcome.setBackground(form.getBackground());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .hint(1, 7 * outcome.getLineHeight())
        .applyTo(outcome);
    parts = Optional.of(new Parts(count, run, preview, outcome));
  }

  /** A change of any field ends the fit that was made for the old ones. */
  @Override
  protected void check() {
    Parts made = parts.orElseThrow();
    made.faces.setEnabled(!usesOwnCage);
    Optional<FitRequest> wanted =
        Numbers.fault(this::request) == null ? Optional.of(request()) : Optional.empty();
    made.run.setEnabled(wanted.isPresent());
    if (!wanted.equals(asked)) {
      asked = wanted;
      fitted = Optional.empty();
      made.run.stop();
      made.outcome.setText("");
      made.preview.show(fitted);
    }
    made.preview.showScan(request().scan(), request().unit());
  }

  private void show(Fitted latest) {
    fitted = Optional.of(latest);
    parts.orElseThrow().preview.show(fitted);
    parts.orElseThrow().outcome.setText(latest.describe());
  }

  /** Warnings wait until the fit has ended, as most are mended on the way. */
  private void conclude() {
    parts
        .orElseThrow()
        .outcome
        .setText(
            fitted
                .map(last -> last.describe() + "\n" + String.join("\n", last.warnings()))
                .orElse("")
                .strip());
  }

  private void refuse(String reason) {
    parts.ifPresent(made -> made.outcome.setText(""));
    setErrorMessage(FitRequest.sentence(reason));
  }

  private FitRequest request() {
    Path path = path(file, RecentFiles.folder());
    if (!Files.isRegularFile(path)) {
      throw new InputException(Texts.get("FitPage.noFile", path));
    }
    Optional<DocumentState> cage = own.filter(any -> usesOwnCage);
    Reference scan =
        cage.stream()
            .flatMap(state -> state.references().stream())
            .filter(link -> link.file().equals(new Reference(path).file()))
            .findFirst()
            .orElseGet(() -> new Reference(path));
    int count =
        usesOwnCage
            ? 0
            : Numbers.whole(
                Texts.get("FitPage.facesName"), faces, ScanFit.FEWEST_FACES, ScanFit.MOST_FACES);
    double angle =
        creaseAngle.isBlank()
            ? usesOwnCage ? CREASE_ANGLE : FitRequest.NO_CREASES
            : Numbers.angle(Texts.get("FitPage.creaseAngleName"), creaseAngle);
    if (angle < 0 || angle > 180) {
      throw new InputException(Texts.get("FitPage.badAngle"));
    }
    boolean isShare = tolerance.strip().endsWith("%");
    return new FitRequest(
        scan,
        cage,
        count,
        tolerance(isShare, cage.map(DocumentState::unit).orElse(LengthUnit.MILLIMETRE)),
        isShare,
        angle);
  }

  private double tolerance(boolean isShare, LengthUnit unit) {
    if (tolerance.isBlank()) {
      return Double.POSITIVE_INFINITY;
    }
    String name = Texts.get("FitPage.toleranceName");
    double value =
        isShare ? Numbers.require(name, tolerance) : Numbers.length(name, tolerance, unit);
    if (!(value > 0)) {
      throw new InputException(Texts.get("FitPage.badTolerance"));
    }
    return value;
  }

  /** A mesh of triangles that was opened as a document is most likely the scan. */
  private static Optional<Path> importedTriangles(Document document) {
    return document
        .file()
        .source()
        .filter(source -> !DocumentFile.isDocument(source))
        .filter(
            source ->
                document
                    .topology()
                    .filter(mesh -> mesh.cornerCount() == 3 * mesh.faceCount())
                    .isPresent());
  }
}
