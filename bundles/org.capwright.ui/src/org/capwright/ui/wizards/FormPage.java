package org.capwright.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled fields, which is complete while {@link #check} finds no fault. */
public abstract class FormPage extends WizardPage {
  protected FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Creates the fields, in a grid of three columns. */
  protected abstract void createFields(Composite form);

  /** Throws an InputException for the first field that is wrong. */
  protected abstract void check();

  /** Acts for a {@link DocumentWizard}, and tells whether that may close. */
  boolean finish() {
    return true;
  }

  @Override
  public final void createControl(Composite parent) {
    var form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
    setControl(form);
    Help.offer(form, "workbench.md#files");
    createFields(form);
    validate();
    // A wizard does not open with a complaint.
    setErrorMessage(null);
  }

  protected final void validate() {
    try {
      check();
      setErrorMessage(null);
    } catch (InputException fault) {
      setErrorMessage(fault.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }

  /** Adds a text field that tells {@code listener} each new text, beginning with the first. */
  protected final Text addText(
      Composite form, String label, String text, Consumer<String> listener) {
    new Label(form, SWT.NONE).setText(label);
    var field = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(200, SWT.DEFAULT)
        .applyTo(field);
    field.setText(text);
    listener.accept(text);
    field.addListener(SWT.FocusIn, event -> field.selectAll());
    field.addModifyListener(
        event -> {
          listener.accept(field.getText());
          validate();
        });
    return field;
  }

  /** Puts a Browse button after the text field that was added last. */
  protected static void addBrowse(Text field, Supplier<Optional<String>> chooser) {
    ((GridData) field.getLayoutData()).horizontalSpan = 1;
    var button = new Button(field.getParent(), SWT.PUSH);
    button.setText(Texts.get("FormPage.browse"));
    button.addListener(SWT.Selection, event -> chooser.get().ifPresent(field::setText));
  }

  protected final Combo addChoice(
      Composite form, String label, List<String> items, IntConsumer listener) {
    new Label(form, SWT.NONE).setText(label);
    var combo = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(combo);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(
        SWT.Selection,
        event -> {
          listener.accept(combo.getSelectionIndex());
          validate();
        });
    return combo;
  }

  /** Reads a file's name; a relative one starts from {@code folder}. */
  protected static Path path(String text, Path folder) {
    if (text.isBlank()) {
      throw new InputException(Texts.get("FormPage.noName"));
    }
    return folder.resolve(FileErrors.path(text.strip())).normalize();
  }
}
