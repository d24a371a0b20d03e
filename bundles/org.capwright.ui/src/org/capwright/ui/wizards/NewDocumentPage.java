package org.capwright.ui.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.Sample;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Numbers;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;

/** Offers the primitives, with their dimensions, and the samples. */
final class NewDocumentPage extends FormPage {
  /** The mesh is made anew at each keystroke, to hear of any fault at once. */
  private static final int MOST_FACES_ALONG = 200;

  private final List<Sample> samples = Sample.all();
  private final Map<Primitive.Dimension, String> entered = new HashMap<>();
  private int chosen;

  NewDocumentPage() {
    super("New Document", "Start from a simple shape, in millimetres, or from a sample.");
  }

  void open(IWorkbenchPage page) {
    primitive()
        .ifPresentOrElse(
            shape ->
                Documents.show(
                    page,
                    Document.of(mesh(shape), Extensions.installed()),
                    shape.label.toLowerCase(Locale.ROOT)),
            () -> sample().open(page));
  }

  @Override
  void createFields(Composite form) {
    var list = new Table(form, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(false, true).hint(160, 280).applyTo(list);
    Stream.of(Primitive.values()).forEach(shape -> addItem(list, shape.label, "part"));
    samples.forEach(sample -> addItem(list, "Sample: " + sample.name(), "capwright"));
    var details = new Composite(form, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(details);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(details);
    list.select(0);
    showDetails(details);
    list.addListener(
        SWT.Selection,
        event -> {
          chosen = Math.max(0, list.getSelectionIndex());
          showDetails(details);
          validate();
        });
  }

  @Override
  void check() {
    primitive().ifPresent(this::mesh);
  }

  private static void addItem(Table list, String text, String icon) {
    var item = new TableItem(list, SWT.NONE);
    item.setText(text);
    item.setImage(Icons.image(icon));
  }

  private void showDetails(Composite details) {
    Stream.of(details.getChildren()).forEach(Control::dispose);
    var description = new Label(details, SWT.WRAP);
    description.setText(
        primitive().map(p -> p.description).orElseGet(() -> sample().description()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(3, 1)
        .hint(300, SWT.DEFAULT)
        .applyTo(description);
    primitive().stream()
        .flatMap(shape -> Stream.concat(shape.lengths.stream(), shape.counts.stream()))
        .forEach(
            dimension ->
                addText(
                    details,
                    dimension.name() + ":",
                    text(dimension),
                    text -> entered.put(dimension, text)));
    details.layout(true);
  }

  private Optional<Primitive> primitive() {
    return Stream.of(Primitive.values()).skip(chosen).findFirst();
  }

  private Sample sample() {
    return samples.get(chosen - Primitive.values().length);
  }

  private ControlMesh mesh(Primitive shape) {
    return shape.mesh(
        shape.lengths.stream().mapToDouble(this::number).toArray(),
        shape.counts.stream().mapToInt(this::count).toArray());
  }

  private String text(Primitive.Dimension dimension) {
    return entered.getOrDefault(dimension, String.valueOf(dimension.suggestion()));
  }

  private double number(Primitive.Dimension dimension) {
    return Numbers.length(dimension.name(), text(dimension), LengthUnit.MILLIMETRE);
  }

  private int count(Primitive.Dimension dimension) {
    return Numbers.whole(dimension.name(), text(dimension), 1, MOST_FACES_ALONG);
  }
}
