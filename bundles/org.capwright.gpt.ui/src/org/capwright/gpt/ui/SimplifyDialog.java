package org.capwright.gpt.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.simplify.Simplified;
import org.capwright.simplify.Simplifier;
import org.capwright.simplify.Simplifier.Aim;
import org.capwright.simplify.Simplifier.Request;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Wording;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Simplifies to a tolerance, with a preview in the editor. The view can be turned meanwhile. The
 * document changes only on Simplify, and any other change to it closes the dialog.
 */
final class SimplifyDialog extends Dialog {
  /** The slider goes from 0.001 % to 10 %, in this many steps for each power of ten. */
  private static final int STEPS = 10;

  private final Session session;
  private final Document document;
  private final int[] faces;
  private final boolean showedCage;
  private final LatestTask work = new LatestTask();
  private final Consumer<DocumentEvent> follower = this::follow;
  private Optional<Form> form = Optional.empty();
  private Optional<Simplified> result = Optional.empty();

  private record Form(
      Text tolerance, Button onlySelected, Button editable, Button deviation, Label outcome) {}

  SimplifyDialog(Shell parent, Session session) {
    super(parent);
    this.session = session;
    document = session.document();
    // Only these have patches that are numbered by their faces, whichever way they are simplified.
    boolean hasFaces =
        !(document.imported().orElse(document) instanceof BSplineModel)
            && document.surface().current().flatMap(LiveSurface::patches).isPresent();
    faces = hasFaces ? session.selection().elements().faces() : new int[0];
    showedCage = session.scene().shows(Layer.CAGE);
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  public boolean close() {
    if (form.isPresent()) {
      form = Optional.empty();
      work.abandon();
      document.removeListener(follower);
      showDocument();
    }
    return super.close();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Texts.get("SimplifyDialog.simplify"));
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
    new Label(area, SWT.NONE).setText(Texts.get("SimplifyDialog.tolerance"));
    var tolerance = new Text(area, SWT.BORDER);
    tolerance.setText("0.1%");
    tolerance.selectAll();
    tolerance.setToolTipText(Texts.get("SimplifyDialog.toleranceTip"));
    tolerance.addListener(SWT.Modify, event -> request());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(tolerance);
    addSlider(area, tolerance);
    Button onlySelected =
        check(
            area,
            Texts.get("SimplifyDialog.onlyTheSelectedFaces"),
            faces.length > 0,
            this::request);
    onlySelected.setEnabled(faces.length > 0);
    Button editable = check(area, Texts.get("SimplifyDialog.stayEditable"), false, this::request);
    Button deviation =
        check(area, Texts.get("SimplifyDialog.showTheDeviation"), true, this::showPreview);
    var outcome = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 8)
        .hint(convertWidthInCharsToPixels(52), convertHeightInCharsToPixels(11))
        .applyTo(outcome);
    form = Optional.of(new Form(tolerance, onlySelected, editable, deviation, outcome));
    document.addListener(follower);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, Texts.get("SimplifyDialog.simplifyButton"), true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    request();
  }

  /** Keeps clear of the model, in the middle of the window. */
  @Override
  protected Point getInitialLocation(Point size) {
    Rectangle window = getParentShell().getBounds();
    return new Point(window.x + window.width - size.x, window.y + window.height - size.y);
  }

  @Override
  protected void okPressed() {
    close();
    session.selection().select(MeshSelection.EMPTY);
    result.ifPresent(
        done ->
            session.attempt(() -> done.applyTo(document, Texts.get("SimplifyDialog.simplify"))));
  }

  private static void addSlider(Composite area, Text tolerance) {
    var slider = new Scale(area, SWT.HORIZONTAL);
    slider.setMaximum(4 * STEPS);
    slider.setPageIncrement(STEPS);
    slider.setSelection(2 * STEPS);
    slider.setToolTipText(Texts.get("SimplifyDialog.sliderTip"));
    slider.addListener(
        SWT.Selection,
        event -> {
          double percent = Math.pow(10, (double) slider.getSelection() / STEPS - 3);
          tolerance.setText(Numbers.format(percent, 2) + "%");
        });
    GridDataFactory.fillDefaults().span(2, 1).applyTo(slider);
  }

  private static Button check(Composite area, String text, boolean isOn, Runnable listener) {
    var button = new Button(area, SWT.CHECK);
    button.setText(text);
    button.setSelection(isOn);
    button.addListener(SWT.Selection, event -> listener.run());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  private void follow(DocumentEvent event) {
    switch (event.kind()) {
      case POSITIONS, CONTENT, SETTINGS, CLOSED -> close();
      case SURFACE -> showPreview();
      default -> {}
    }
  }

  private void request() {
    Form fields = form.orElseThrow();
    String text = fields.tolerance.getText();
    LengthUnit unit = document.unit();
    Region region = fields.onlySelected.getSelection() ? Region.ofFaces(faces) : Region.WHOLE;
    setOutcome(Optional.empty(), Texts.get("SimplifyDialog.working"));
    Aim aim = fields.editable.getSelection() ? Aim.EDITABLE : Aim.LIGHT;
    var simplifier = new Simplifier(document);
    Function<Progress, Simplified> simplify =
        progress -> simplifier.run(new Request(tolerance(text, unit), region, aim), progress);
    work.whenQuiet(
        () ->
            work.start(
                new Task<>(Texts.get("SimplifyDialog.job"), simplify, this::accept)
                    .onRefusal(this::refuse)));
  }

  private static Tolerance tolerance(String text, LengthUnit unit) {
    String value = text.replaceFirst("%\\s*$", "");
    return value.equals(text)
        ? new Tolerance(
            Numbers.length(Texts.get("SimplifyDialog.toleranceName"), text, unit), false)
        : new Tolerance(Numbers.require(Texts.get("SimplifyDialog.toleranceName"), value), true);
  }

  private void accept(Simplified done) {
    String figures =
        Texts.get(
            "SimplifyDialog.figures",
            done.patchesBefore(),
            done.surface().patchCount(),
            Numbers.format(done.errorBound(), 4),
            document.unit().symbol(),
            Numbers.format(done.errorBoundPercent(), 3));
    List<String> lines = new ArrayList<>(List.of(figures));
    done.notes().stream().map(Wording::of).forEach(lines::add);
    setOutcome(Optional.of(done), String.join("\n", lines));
    showPreview();
  }

  private void refuse(String reason) {
    setOutcome(Optional.empty(), reason);
    showDocument();
  }

  private void setOutcome(Optional<Simplified> done, String text) {
    result = done;
    form.ifPresent(fields -> showInFull(fields.outcome, text));
    getButton(IDialogConstants.OK_ID).setEnabled(done.filter(Simplified::isLighter).isPresent());
  }

  /** Grows the dialog upwards, away from the window's edge, if the text needs more room. */
  private void showInFull(Label label, String text) {
    label.setText(text);
    Point room = label.getSize();
    int lack = label.computeSize(room.x, SWT.DEFAULT).y - room.y;
    if (label.isVisible() && lack > 0) {
      ((GridData) label.getLayoutData()).heightHint = room.y + lack;
      Rectangle old = getShell().getBounds();
      getShell().setBounds(old.x, old.y - lack, old.width, old.height + lack);
      label.requestLayout();
    }
  }

  private void showPreview() {
    if (result.isEmpty() || form.isEmpty()) {
      return;
    }
    Simplified done = result.get();
    Scene scene = session.scene();
    if (form.get().deviation.getSelection()) {
      scene.setSurface(
          done.surface(), (patch, u, v, point) -> done.deviation(patch, u, v), done.tolerance());
    } else {
      scene.setSurface(done.surface());
    }
    scene.show(Layer.CAGE, false);
    session.changed();
  }

  private void showDocument() {
    Scene scene = session.scene();
    document
        .surface()
        .current()
        .map(LiveSurface::surface)
        .ifPresentOrElse(scene::setSurface, () -> scene.setSurface(null));
    scene.show(Layer.CAGE, showedCage);
    session.changed();
  }
}
