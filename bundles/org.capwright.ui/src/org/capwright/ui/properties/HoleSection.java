package org.capwright.ui.properties;

import static org.capwright.mesh.edit.MeshOperations.markHole;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Whether the selected faces are left out of the surface. */
public final class HoleSection extends FieldSection {
  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("HoleSection.face"));
    Button hole = getWidgetFactory().createButton(parent, Texts.get("HoleSection.hole"), SWT.CHECK);
    hole.setToolTipText(Texts.get("HoleSection.holeTip"));
    hole.addListener(
        SWT.Selection,
        event -> change(now -> edit(now, markHole(hole.getSelection() || hole.getGrayed()))));
    return selection -> {
      Topology mesh = selection.document().topology().orElseThrow();
      int[] faces = selection.elements().faces();
      long holes = IntStream.of(faces).filter(mesh::isHole).count();
      hole.setEnabled(faces.length > 0);
      hole.setSelection(holes > 0);
      hole.setGrayed(holes > 0 && holes < faces.length);
    };
  }
}
