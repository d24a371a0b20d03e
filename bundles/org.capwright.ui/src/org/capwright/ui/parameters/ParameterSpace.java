package org.capwright.ui.parameters;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;

/** Shows a scheme's mesh in the plane of its parameters. Each editor has an instance of its own. */
public interface ParameterSpace {
  /** The tool that every space has, and that is on at first. */
  String SELECT = "Select";

  /** Returns the lowest x and y that are drawn, then the highest. */
  double[] bounds(Document document);

  /** Draws the selection's document, with what is selected marked. */
  void paint(DocumentSelection selection, Diagram diagram);

  /**
   * Answers a click, perhaps by changing the document, and returns what to select.
   *
   * @throws InputException to tell the user why that cannot be done
   */
  MeshSelection click(DocumentSelection selection, Pointer pointer, String tool);

  /** Returns the names of the tools besides {@link #SELECT}. */
  default List<String> tools() {
    return List.of();
  }

  /** Says in a line what a tool does. */
  default String hint(String tool) {
    return Texts.get("ParameterSpace.hint");
  }

  /** Returns what hears where a drag ends; or nothing, and then the drag pans the view. */
  default Optional<Consumer<Pointer>> drag(DocumentSelection selection, Pointer start) {
    return Optional.empty();
  }
}
