package org.capwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.analysis.reference.ReferenceShape;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;
import picocli.CommandLine.Option;

/** The option that adds references to those of a document. */
final class ReferenceOptions {
  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "A scan, or a file of surfaces, to compare with.")
  List<Path> files = new ArrayList<>();

  void addTo(Document document) {
    if (!files.isEmpty()) {
      document.setReferences(
          "Add Reference",
          Stream.concat(document.state().references().stream(), files.stream().map(Reference::new))
              .distinct()
              .toList());
    }
  }

  /**
   * Reads them all. One that only the document names may be gone; the document's notes then say so.
   */
  List<ReferenceShape> read(
      DocumentState state, Extensions extensions, Terminal terminal, List<String> warnings) {
    List<Reference> named = files.stream().map(Reference::new).toList();
    List<ReferenceShape> shapes =
        state.references().stream()
            .filter(link -> link.note().isEmpty() || named.contains(link))
            .map(
                link ->
                    ReferenceShape.read(
                        link, state.unit(), extensions, terminal.progress("Reading")))
            .toList();
    shapes.forEach(shape -> warnings.addAll(shape.notes()));
    return shapes;
  }
}
