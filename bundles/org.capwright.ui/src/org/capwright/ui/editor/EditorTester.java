package org.capwright.ui.editor;

import java.util.List;
import org.capwright.ui.DocumentSelection;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Adapters;

/** Lets a plugin.xml show a tool for the schemes that it serves, given as the test's arguments. */
public final class EditorTester extends PropertyTester {
  static final String SCHEME = "org.capwright.ui.scheme";

  @Override
  public boolean test(Object receiver, String property, Object[] schemes, Object expected) {
    DocumentSelection selection = Adapters.adapt(receiver, DocumentSelection.class);
    return selection != null
        && selection.document().readOnlyReason().isEmpty()
        && (property.equals("hasControlMesh")
            ? selection.document().state().content().controlMesh().isPresent()
            : List.of(schemes).contains(selection.document().state().scheme()));
  }
}
