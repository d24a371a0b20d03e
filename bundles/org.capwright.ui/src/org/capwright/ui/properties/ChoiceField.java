package org.capwright.ui.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
final class ChoiceField<T> {
  private final Combo combo;
  private final Function<T, String> labels;
  private List<T> values = List.of();
  private int settled = -1;

  ChoiceField(Composite parent, String name, Function<T, String> labels, Consumer<T> receiver) {
    this.labels = labels;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(name);
    GridDataFactory.fillDefaults().grab(true, false).hint(90, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          settled = combo.getSelectionIndex();
          if (settled >= 0) {
            receiver.accept(values.get(settled));
          }
        });
    // Scrolling past it must not change the document.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  void fixWidth(int width) {
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
  }

  void show(List<T> choices, T chosen) {
    if (combo.isDisposed()) {
      return;
    }
    if (!choices.equals(values)) {
      values = choices;
      settled = -1;
      combo.setItems(choices.stream().map(labels).toArray(String[]::new));
    }
    // The user may have made a newer choice, whose event is still to come.
    if (choices.indexOf(chosen) != settled) {
      settled = choices.indexOf(chosen);
      combo.select(settled);
    }
    combo.setEnabled(choices.size() > 1);
  }
}
