package org.capwright.ui.views;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.parameters.ParameterSpace;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * The Parameter Space view's page: the tools, the canvas and the hint for a document's scheme, made
 * anew when that changes.
 */
final class ParameterPage extends EditorPage {
  private static final String EXTENSION_POINT = "org.capwright.ui.parameterSpaces";

  private String scheme = "";
  private Optional<ParameterCanvas> canvas = Optional.empty();

  ParameterPage(DocumentEditor editor) {
    super(editor);
  }

  @Override
  Control createContents(Composite parent) {
    var root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(4, 2).spacing(0, 2).applyTo(root);
    refresh(root);
    return root;
  }

  @Override
  void follow(DocumentEvent event) {
    if (event.kind() != DocumentEvent.Kind.POSITIONS) {
      refresh(root());
    }
  }

  @Override
  void mark(MeshSelection selection) {
    refresh(root());
  }

  private Composite root() {
    return (Composite) Objects.requireNonNull(getControl());
  }

  /** Shows the document and its selection as they are now. */
  private void refresh(Composite root) {
    Document document = session().document();
    if (!scheme.equals(document.scheme())) {
      scheme = document.scheme();
      Stream.of(root.getChildren()).forEach(Control::dispose);
      canvas = Optional.empty();
      find()
          .filter(space -> document.readOnlyReason().isEmpty())
          .ifPresentOrElse(
              space -> show(root, space), () -> addLine(root, Texts.get("ParameterPage.noSpace")));
      root.layout(true);
    }
    canvas.ifPresent(shown -> shown.control().redraw());
  }

  private void show(Composite root, ParameterSpace space) {
    var bar = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    var drawing = new ParameterCanvas(root, session(), space);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(drawing.control());
    canvas = Optional.of(drawing);
    Label hint = addLine(root, space.hint(ParameterSpace.SELECT));
    for (String tool :
        Stream.concat(Stream.of(ParameterSpace.SELECT), space.tools().stream()).toList()) {
      var button = new Button(bar, SWT.RADIO);
      button.setText(tool.equals(ParameterSpace.SELECT) ? Texts.get("ParameterPage.select") : tool);
      button.setSelection(tool.equals(ParameterSpace.SELECT));
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              drawing.setTool(tool);
              hint.setText(space.hint(tool));
              hint.requestLayout();
            }
          });
    }
    var fit = new Button(bar, SWT.PUSH);
    fit.setText(Texts.get("ParameterPage.fit"));
    fit.addListener(SWT.Selection, event -> drawing.fit());
  }

  private static Label addLine(Composite root, String text) {
    var label = new Label(root, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private Optional<ParameterSpace> find() {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
      try {
        if (scheme.equals(element.getAttribute("scheme"))
            && element.createExecutableExtension("class") instanceof ParameterSpace space) {
          return Optional.of(space);
        }
      } catch (CoreException e) {
        ILog.of(ParameterPage.class).log(e.getStatus());
      }
    }
    return Optional.empty();
  }
}
