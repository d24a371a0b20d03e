package org.capwright.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a document links to. */
record Links(List<ReferenceImage> images, List<Reference> references) {
  static final Links NONE = new Links(List.of(), List.of());

  Links {
    images = List.copyOf(images);
    references = List.copyOf(references);
  }

  /** Returns a line for each file that is gone. */
  List<String> notes() {
    return Stream.concat(
            images.stream().map(ReferenceImage::note), references.stream().map(Reference::note))
        .flatMap(Optional::stream)
        .toList();
  }
}
