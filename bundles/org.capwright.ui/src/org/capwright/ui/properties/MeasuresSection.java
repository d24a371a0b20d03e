package org.capwright.ui.properties;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Box;
import org.capwright.kernel.Measures;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.model.Document;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The size of the mesh and the measures of the surface, which are worked out in a Job. */
public final class MeasuresSection extends DocumentSection {
  private static final int DIGITS = 7;
  private static final List<String> ROWS =
      List.of(
          Texts.get("MeasuresSection.patches"),
          Texts.get("MeasuresSection.area"),
          Texts.get("MeasuresSection.volume"),
          Texts.get("MeasuresSection.centroid"),
          Texts.get("MeasuresSection.size"));

  private final LatestTask measuring = new LatestTask();

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    Label length = valueRow(parent, Texts.get("MeasuresSection.selectedEdges"));
    Label mesh = valueRow(parent, Texts.get("MeasuresSection.mesh"));
    List<Label> rows = ROWS.stream().map(name -> valueRow(parent, name)).toList();
    Consumer<List<String>> show =
        values -> {
          for (int row = 0; row < rows.size(); row++) {
            rows.get(row).setText(values.get(row));
          }
          parent.requestLayout();
        };
    parent.addListener(SWT.Dispose, event -> measuring.abandon());
    return selection -> {
      Document document = selection.document();
      String unit = " " + document.unit().symbol();
      int[] edges = selection.elements().edges();
      double sum = IntStream.of(edges).mapToDouble(selection::length).sum();
      length.setText(
          edges.length == 0
              ? Texts.get("MeasuresSection.none")
              : Texts.get("MeasuresSection.length", Numbers.format(sum, DIGITS) + unit));
      mesh.setText(
          Texts.count("MeasuresSection.nodes", document.nodeCount())
              + document
                  .topology()
                  .map(t -> ", " + Texts.count("MeasuresSection.faces", t.faceCount()))
                  .orElse(""));
      measuring.whenQuiet(() -> measure(document, unit, show));
    };
  }

  private void measure(Document document, String unit, Consumer<List<String>> show) {
    Optional<Surface> surface =
        document.surface().current().map(LiveSurface::surface).map(Surface::copy);
    if (surface.isEmpty()) {
      show.accept(Collections.nCopies(ROWS.size(), "…"));
    } else {
      measuring.start(
          new Task<>(
              Texts.get("MeasuresSection.measuring"),
              progress -> values(surface.get(), unit, progress),
              show));
    }
  }

  private static List<String> values(Surface surface, String unit, Progress progress) {
    Bodies bodies = Bodies.of(surface, progress.part(0, 0.2));
    Measures measures = Measures.of(surface, bodies, progress.part(0.2, 1));
    double volume = measures.volume();
    Box box = surface.bounds();
    double noise = 1e-9 * box.diagonal();
    return List.of(
        String.valueOf(surface.patchCount()),
        Numbers.format(measures.area(), DIGITS) + unit + "²",
        volume == 0
            ? Texts.get("MeasuresSection.notClosed")
            : Numbers.format(volume, DIGITS) + unit + "³",
        join(DoubleStream.of(measures.centroid()).map(x -> Math.abs(x) < noise ? 0 : x), ", "),
        join(IntStream.range(0, 3).mapToDouble(axis -> box.max(axis) - box.min(axis)), " × ")
            + unit);
  }

  private static String join(DoubleStream values, String separator) {
    return values
        .mapToObj(value -> Numbers.format(value, 5))
        .collect(Collectors.joining(separator));
  }
}
