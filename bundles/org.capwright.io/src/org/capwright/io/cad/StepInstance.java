package org.capwright.io.cad;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.InputException;

/**
 * A numbered instance of a STEP file, as it was read.
 *
 * @param parts one entity with all the attributes or, if it is complex, several with their own
 */
record StepInstance(long id, int line, List<Part> parts) {
  /**
   * An entity's name with its attributes, or a list if it has no name. Each attribute is a {@link
   * Double}, a {@link String}, a {@link Word}, a {@link Reference} or a part.
   */
  record Part(String type, List<Object> values) {
    int size() {
      return values.size();
    }

    Object value(int index) {
      if (index < 0 || index >= values.size()) {
        throw new InputException("an attribute is missing");
      }
      return values.get(index);
    }

    /** Returns the attributes from {@code first} on. */
    Part from(int first) {
      return new Part(type, values.subList(Math.min(first, values.size()), values.size()));
    }

    /** Returns a number, which may be wrapped in its type, as in {@code LENGTH_MEASURE(1.)}. */
    double number(int index) {
      return value(index) instanceof Part typed && !typed.type.isEmpty()
          ? typed.number(0)
          : as(Double.class, index, "a number");
    }

    int integer(int index) {
      return CadNumbers.whole(number(index));
    }

    Part list(int index) {
      return as(Part.class, index, "a list");
    }

    long reference(int index) {
      return as(Reference.class, index, "a reference").id();
    }

    /** Returns a string, or the empty one for anything else. */
    String text(int index) {
      return value(index) instanceof String text ? text : "";
    }

    /** Returns an enumeration's value with its dots, or {@code $}, or the empty string. */
    String word(int index) {
      return value(index) instanceof Word word ? word.text() : "";
    }

    private <T> T as(Class<T> kind, int index, String description) {
      if (!kind.isInstance(value(index))) {
        throw new InputException("an attribute that should be " + description + " is not");
      }
      return kind.cast(value(index));
    }
  }

  /** An enumeration's value, or the sign of one that is unset or derived. */
  record Word(String text) {}

  record Reference(long id) {}

  boolean isComplex() {
    return parts.size() > 1;
  }

  /** Returns the only entity of a simple instance, or the first of a complex one. */
  Part main() {
    return parts.get(0);
  }

  Optional<Part> part(String type) {
    return parts.stream().filter(part -> part.type.equals(type)).findFirst();
  }

  Part required(String type) {
    return part(type).orElseThrow(() -> new InputException("#" + id + " should be a " + type));
  }
}
