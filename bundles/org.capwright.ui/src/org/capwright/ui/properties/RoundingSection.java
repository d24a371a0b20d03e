package org.capwright.ui.properties;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.capwright.kernel.PatchSurface;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Document;
import org.capwright.surfacing.EdgeRadius;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The sharpness of the selection as a number, and the radius that its edges get. */
public final class RoundingSection extends FieldSection {
  private static final String SHARPNESS = Texts.get("RoundingSection.sharpness");
  private static final int DIGITS = 4;

  private final LatestTask measuring = new LatestTask();

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    NumberField field = numberRow(parent, SHARPNESS, RoundingSection::set);
    var slider = new SharpnessSlider(parent);
    Label radius = valueRow(parent, Texts.get("RoundingSection.smallestRadius"));
    radius.setToolTipText(Texts.get("RoundingSection.radiusTip"));
    parent.addListener(SWT.Dispose, event -> measuring.abandon());
    return selection -> {
      DoubleSummaryStatistics values =
          SharpnessSection.values(selection)
              .map(value -> Math.min(value, Sharpness.TOP))
              .summaryStatistics();
      boolean isAny = values.getCount() > 0;
      if (values.getMin() == values.getMax()) {
        field.show(values.getMin(), true);
      } else {
        field.showBlank(isAny);
      }
      slider.show(selection, values.getAverage(), isAny);
      measure(selection, radius);
    };
  }

  private static void set(DocumentSelection selection, String text) {
    edit(selection, MeshOperations.setSharpness(Numbers.require(SHARPNESS, text)));
  }

  private void measure(DocumentSelection selection, Label label) {
    Document document = selection.document();
    Topology mesh = document.topology().orElseThrow();
    int[] edges = SharpnessSection.edges(selection);
    Optional<PatchSurface> built = document.surface().current().flatMap(LiveSurface::patches);
    if (edges.length == 0 || document.surface().problem().isPresent()) {
      measuring.abandon();
      label.setText("");
    } else if (built.isPresent()) {
      String unit = document.unit().symbol();
      measuring.whenQuiet(
          () -> {
            PatchSurface surface = built.get().copy();
            measuring.start(
                new Task<>(
                    Texts.get("RoundingSection.job"),
                    progress -> text(EdgeRadius.smallest(surface, mesh, edges, progress), unit),
                    label::setText));
          });
    }
  }

  private static String text(OptionalDouble found, String unit) {
    if (found.isEmpty()) {
      return Texts.get("RoundingSection.border");
    }
    double radius = found.getAsDouble();
    if (radius == 0 || Double.isInfinite(radius)) {
      return radius == 0 ? Texts.get("RoundingSection.crease") : Texts.get("RoundingSection.flat");
    }
    return Numbers.format(radius, DIGITS) + " " + unit;
  }
}
