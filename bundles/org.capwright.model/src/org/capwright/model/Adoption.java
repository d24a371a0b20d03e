package org.capwright.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.InputException;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.Scheme;

/** Finds a scheme for a mesh or a spline, and hands a document's content to another. */
final class Adoption {
  private final Extensions extensions;
  private Optional<Source> source = Optional.empty();

  private record Source(Object imported, Content content) {}

  Adoption(Extensions extensions) {
    this.extensions = extensions;
  }

  void remember(Object imported, Content content) {
    source = Optional.of(new Source(imported, content));
  }

  /** Returns what the file held, if the content is still that of the import. */
  Optional<Object> sourceOf(Content content) {
    return source.filter(read -> read.content.equals(content)).map(Source::imported);
  }

  /** Returns work that any thread may do. */
  Supplier<Content> by(String id, Content old) {
    Optional<Object> imported = sourceOf(old);
    return () -> by(id, old, imported);
  }

  static DocumentState byAny(Object imported, Extensions extensions, Consumer<String> notes) {
    for (SchemeInfo info : extensions.schemes()) {
      Optional<Content> content = loaded(info).flatMap(scheme -> scheme.adopt(imported, notes));
      if (content.isPresent()) {
        return new DocumentState(info.id(), content.get());
      }
    }
    throw new InputException("No installed scheme can hold this kind of model");
  }

  /** Offers a scheme what the file held; then the control mesh or, without one, the content. */
  private Content by(String id, Content old, Optional<Object> imported) {
    String ids =
        extensions.schemes().stream().map(SchemeInfo::id).collect(Collectors.joining(", "));
    SchemeInfo info =
        extensions
            .scheme(id)
            .orElseThrow(() -> new InputException("There is no scheme " + id + "; use " + ids));
    return imported
        .flatMap(info.scheme()::adopt)
        .or(
            () ->
                info.scheme().adopt(old.controlMesh().isPresent() ? old.controlMesh().get() : old))
        .orElseThrow(
            () ->
                new InputException(
                    "The scheme " + id + " cannot hold this model" + size(imported)));
  }

  private static String size(Optional<Object> imported) {
    return imported.orElse("") instanceof BSplineModel model && model.surfaces().size() > 1
        ? " of " + model.surfaces().size() + " separate surfaces"
        : "";
  }

  private static Optional<Scheme> loaded(SchemeInfo info) {
    try {
      return Optional.of(info.scheme());
    } catch (InputException listedAmongTheProblems) {
      return Optional.empty();
    }
  }
}
