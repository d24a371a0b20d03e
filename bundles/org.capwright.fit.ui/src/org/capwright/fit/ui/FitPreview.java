package org.capwright.fit.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.analysis.reference.ReferenceShape;
import org.capwright.analysis.reference.References;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;
import org.capwright.ui.editor.ScenePreview;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Ghost;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The wizard's picture: the scan, and on it the latest fit. */
final class FitPreview {
  /** How the fit is shown. */
  enum Look {
    DEVIATION,
    CAGE,
    STRIPES
  }

  private final ScenePreview view;
  private final Scene scene;
  private final Consumer<String> refusals;
  private final LatestTask reading = new LatestTask();
  private Optional<Reference> link = Optional.empty();
  private Optional<References> scan = Optional.empty();
  private Optional<Fitted> fitted = Optional.empty();
  private Look look = Look.DEVIATION;

  FitPreview(Composite parent, Consumer<String> refusals) {
    this.refusals = refusals;
    view = new ScenePreview(parent, refusals);
    scene = view.scene();
    view.control().addListener(SWT.Dispose, event -> reading.abandon());
  }

  Control control() {
    return view.control();
  }

  /** Reads a scan in the background, unless it is the one on show. */
  void showScan(Reference wanted, LengthUnit unit) {
    if (link.equals(Optional.of(wanted))) {
      return;
    }
    link = Optional.of(wanted);
    scan = Optional.empty();
    scene.setGhosts(List.of());
    show(Optional.empty());
    record Read(ReferenceShape shape, Ghost ghost) {}
    var task =
        new Task<Read>(
            Texts.get("FitPreview.reading", wanted.file().getFileName()),
            progress -> {
              ReferenceShape shape =
                  ReferenceShape.read(wanted, unit, Extensions.installed(), progress);
              return new Read(shape, new Ghost(shape.points(), shape.triangles()));
            },
            read -> {
              scan = Optional.of(new References(List.of(read.shape)));
              scene.setGhosts(List.of(read.ghost));
              scene.fit();
              colour();
            });
    reading.start(task.onRefusal(refusals));
  }

  void show(Optional<Fitted> latest) {
    fitted = latest;
    latest.ifPresentOrElse(
        fit -> {
          scene.setSurface(fit.result().surface());
          scene.setCage(fit.result().cage());
        },
        () -> {
          scene.setSurface(null);
          scene.setCage(null);
        });
    colour();
  }

  void setLook(Look wanted) {
    look = wanted;
    colour();
  }

  boolean isYUp() {
    return scene.camera().isYUp();
  }

  void setYUp(boolean isYUp) {
    scene.camera().setYUp(isYUp);
    scene.fit();
    view.redraw();
  }

  private void colour() {
    Optional<Colouring> map =
        fitted
            .filter(any -> look == Look.DEVIATION)
            .flatMap(fit -> scan.map(references -> deviation(fit, references)));
    scene.setColouring(map.orElse(look == Look.STRIPES ? Finish.ZEBRA : Finish.SHADED));
    scene.show(Layer.CAGE, look == Look.CAGE);
    scene.show(Layer.REFERENCES, fitted.isEmpty() || look == Look.DEVIATION);
    view.redraw();
  }

  /** The ramp ends at the tolerance, so that its end colours show where that is missed. */
  private static ValueMap deviation(Fitted fit, References references) {
    double end =
        Double.isFinite(fit.tolerance())
            ? fit.tolerance()
            : Math.max(1e-6 * fit.size(), fit.result().deviation().worse().largest());
    end = Double.parseDouble(Numbers.format(end, 2));
    return ValueMap.of(
        Texts.get("FitPreview.deviation"),
        fit.request().unit().symbol(),
        new Range(-end, end),
        references.deviation());
  }
}
