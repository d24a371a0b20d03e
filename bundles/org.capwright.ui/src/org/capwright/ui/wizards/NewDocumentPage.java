package org.capwright.ui.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.Values;
import org.capwright.modelling.shapes.Shape;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.Sample;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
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
  private final List<Shape> shapes =
      Extensions.installed().operations().stream()
          .filter(info -> info.group().equals("add"))
          .map(OperationInfo::operation)
          .filter(Shape.class::isInstance)
          .map(Shape.class::cast)
          .toList();
  private final List<Sample> samples = Sample.all();
  private final Map<Field, String> entered = new HashMap<>();
  private int chosen;

  NewDocumentPage() {
    super(Texts.get("NewDocumentPage.title"), Texts.get("NewDocumentPage.description"));
  }

  @Override
  boolean finish() {
    IWorkbenchPage page = Documents.activePage();
    if (primitive().isEmpty()) {
      sample().open(page);
      return true;
    }
    Shape shape = primitive().get();
    Values values = values(shape);
    Extensions extensions = Extensions.installed();
    Function<Progress, Document> make =
        progress ->
            Document.of(
                shape.mesh(
                    values,
                    cage -> Document.of(cage, extensions).state().build(extensions, progress)),
                extensions);
    String name = Texts.term(shape.name()).toLowerCase(Locale.ROOT);
    new Task<>(
            Texts.get("NewDocumentPage.job", name), make, made -> Documents.show(page, made, name))
        .startAndWaitBriefly();
    return true;
  }

  @Override
  protected void createFields(Composite form) {
    var list = new Table(form, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(false, true).hint(190, 430).applyTo(list);
    shapes.forEach(shape -> addItem(list, Texts.term(shape.name()), "part"));
    samples.forEach(
        sample -> addItem(list, Texts.get("NewDocumentPage.sample", sample.name()), "capwright"));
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
  protected void check() {
    primitive().ifPresent(shape -> shape.cage(values(shape)));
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
        primitive()
            .map(Shape::description)
            .map(Texts::term)
            .orElseGet(() -> sample().description()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(3, 1)
        .hint(300, SWT.DEFAULT)
        .applyTo(description);
    primitive().stream()
        .flatMap(shape -> shape.dimensions().stream())
        .forEach(
            dimension ->
                addText(
                    details,
                    Texts.get("NewDocumentPage.dimension", Texts.term(dimension.label())),
                    text(dimension),
                    text -> entered.put(dimension, text)));
    details.layout(true);
  }

  private Optional<Shape> primitive() {
    return shapes.stream().skip(chosen).findFirst();
  }

  private Sample sample() {
    return samples.get(chosen - shapes.size());
  }

  private Values values(Shape shape) {
    Map<String, Object> given = new HashMap<>();
    for (Field field : shape.dimensions()) {
      given.put(field.key(), FieldText.read(field, text(field), LengthUnit.MILLIMETRE));
    }
    return new Values(shape.dimensions(), given);
  }

  private String text(Field dimension) {
    return entered.getOrDefault(dimension, FieldText.suggestion(dimension));
  }
}
