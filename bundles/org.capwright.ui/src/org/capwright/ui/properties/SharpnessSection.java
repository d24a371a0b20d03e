package org.capwright.ui.properties;

import static org.capwright.mesh.edit.MeshOperations.markSharp;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Whether the selected edges are creases, or the selected nodes corners. */
public final class SharpnessSection extends FieldSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("SharpnessSection.creaseOrCorner"));
    Button sharp =
        getWidgetFactory().createButton(parent, Texts.get("SharpnessSection.sharp"), SWT.CHECK);
    sharp.addListener(
        SWT.Selection,
        event -> change(now -> edit(now, markSharp(sharp.getSelection() || sharp.getGrayed()))));
    return selection -> {
      Set<Boolean> marks =
          values(selection).mapToObj(value -> value == Sharpness.FULL).collect(Collectors.toSet());
      sharp.setEnabled(!marks.isEmpty());
      sharp.setSelection(marks.contains(true));
      sharp.setGrayed(marks.size() > 1);
    };
  }

  /** Returns the sharpness of each node and edge that a change would reach. */
  static DoubleStream values(DocumentSelection selection) {
    Topology mesh = selection.document().topology().orElseThrow();
    return DoubleStream.concat(
        IntStream.of(selection.elements().nodes()).mapToDouble(mesh::nodeSharpness),
        IntStream.of(edges(selection)).mapToDouble(mesh::edgeSharpness));
  }

  static int[] edges(DocumentSelection selection) {
    return selection.elements().edgesAndOutline(selection.document().topology().orElseThrow());
  }
}
