package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.capwright.io.text.AsciiWriter;

/** The entities of an IGES file. Their parameters are made when asked for, to save memory. */
final class IgesEntities {
  /** What an entity's directory entry says about it. */
  enum Kind {
    CURVE(126, 0, DEPENDENT),
    CURVE_ON_SURFACE(126, 0, "00010500"),
    SURFACE(128, 0, INDEPENDENT),
    SURFACE_OF_FACE(128, 0, DEPENDENT),
    /** Its status says that it depends logically on its group. */
    SURFACE_OF_GROUP(128, 0, "00020000"),
    SOLID(186, 0, INDEPENDENT),
    GROUP(402, 7, INDEPENDENT),
    NAME(406, 15, DEPENDENT),
    VERTICES(502, 1, DEPENDENT),
    EDGES(504, 1, "00010001"),
    LOOP(508, 1, DEPENDENT),
    FACE(510, 1, DEPENDENT),
    SHELL(514, 1, DEPENDENT);

    final int type;
    final int form;
    final String status;

    Kind(int type, int form, String status) {
      this.type = type;
      this.form = form;
      this.status = status;
    }
  }

  /** The parameters of one entity, as they are written. */
  static final class Values {
    private final List<String> texts = new ArrayList<>();

    Values integers(int... values) {
      for (int value : values) {
        texts.add(Integer.toString(value));
      }
      return this;
    }

    Values reals(double... values) {
      for (double value : values) {
        texts.add(real(value));
      }
      return this;
    }
  }

  private record Entry(Kind kind, Consumer<Values> values) {}

  private static final String INDEPENDENT = "00000000";
  private static final String DEPENDENT = "00010000";

  private final List<Entry> entries = new ArrayList<>();

  /** Returns the line of an entity's directory entry, by which others point to it. */
  static int pointer(int entity) {
    return 2 * entity + 1;
  }

  /** Returns a number of double precision, which IGES marks by the exponent letter D. */
  static String real(double value) {
    return AsciiWriter.real(value).replace('E', 'D');
  }

  /** Adds an entity, and returns the pointer to it. */
  int add(Kind kind, Consumer<Values> values) {
    entries.add(new Entry(kind, values));
    return pointer(count() - 1);
  }

  /** Adds an entity and then its name, and returns the pointer to the first. */
  int add(Kind kind, String name, Consumer<Values> values) {
    int property = pointer(count() + 1);
    // No associativity, and one property.
    int pointer = add(kind, values.andThen(more -> more.integers(0, 1, property)));
    add(Kind.NAME, text -> text.integers(1).texts.add(IgesSection.string(name)));
    return pointer;
  }

  int count() {
    return entries.size();
  }

  Kind kind(int entity) {
    return entries.get(entity).kind;
  }

  List<String> parameters(int entity) {
    Values values = new Values().integers(kind(entity).type);
    entries.get(entity).values.accept(values);
    return values.texts;
  }
}
