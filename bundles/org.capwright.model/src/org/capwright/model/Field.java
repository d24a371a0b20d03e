package org.capwright.model;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.capwright.kernel.InputException;

/** Something that the user sets for an {@link Operation}. */
public final class Field {
  /** What a field holds, and so which control shows it. */
  public enum Kind {
    NUMBER,
    /** In the document's unit. */
    LENGTH,
    /** In degrees. */
    ANGLE,
    COUNT,
    CHOICE,
    TOGGLE,
    TEXT,
    /** The text of {@link Polylines}, which the user may draw. */
    POLYLINES
  }

  private final Kind kind;
  private final String key;
  private final String label;
  private final Object suggestion;
  private final List<String> choices;
  private final String rule;
  private final Predicate<Object> allowed;

  private Field(
      Kind kind,
      String key,
      String label,
      Object suggestion,
      List<String> choices,
      String rule,
      Predicate<Object> allowed) {
    this.kind = kind;
    this.key = key;
    this.label = label;
    this.suggestion = suggestion;
    this.choices = choices;
    this.rule = rule;
    this.allowed = allowed;
  }

  /** Makes a field for a distance or a coordinate, of either sign. */
  public static Field length(String key, String label, double suggestion) {
    return numeric(Kind.LENGTH, key, label, suggestion, "a number", value -> true);
  }

  /** Makes a field for an angle in degrees, within a range. */
  public static Field angle(String key, String label, double suggestion, int least, int most) {
    String rule = "from " + least + " to " + most + " degrees";
    return numeric(Kind.ANGLE, key, label, suggestion, rule, x -> x >= least && x <= most);
  }

  /** Makes a field for a number within a range, both ends included. */
  public static Field number(String key, String label, double suggestion, int least, int most) {
    String rule = "a number from " + least + " to " + most;
    return numeric(Kind.NUMBER, key, label, suggestion, rule, x -> x >= least && x <= most);
  }

  /** Makes a field for a length above 0. */
  public static Field size(String key, String label, double suggestion) {
    return numeric(Kind.LENGTH, key, label, suggestion, "a number above 0", value -> value > 0);
  }

  /** Makes a field for a whole number within a range, both ends included. */
  public static Field count(String key, String label, int suggestion, int least, int most) {
    String rule = "a whole number from " + least + " to " + most;
    return numeric(
        Kind.COUNT, key, label, suggestion, rule, x -> x >= least && x <= most && x % 1 == 0);
  }

  /** Makes a field for one of some words, of which the first is suggested. */
  public static Field choice(String key, String label, String... words) {
    List<String> choices = List.of(words);
    String rule = "one of " + String.join(", ", choices);
    return new Field(Kind.CHOICE, key, label, words[0], choices, rule, choices::contains);
  }

  /** Makes a field that is on or off. */
  public static Field toggle(String key, String label, boolean suggestion) {
    return new Field(
        Kind.TOGGLE, key, label, suggestion, List.of(), "on or off", Boolean.class::isInstance);
  }

  /** Makes a field for a line of text. */
  public static Field text(String key, String label, String suggestion) {
    return new Field(
        Kind.TEXT, key, label, suggestion, List.of(), "a text", String.class::isInstance);
  }

  /** Makes a field for {@link Polylines}, which is empty at first. */
  public static Field polylines(String key, String label) {
    return new Field(
        Kind.POLYLINES,
        key,
        label,
        "",
        List.of(),
        "points, as in 0 0 0; 5 0 9 | 1 2 3; 4 5 6",
        value -> value instanceof String text && Polylines.read(text).isPresent());
  }

  /** Returns what it holds. */
  public Kind kind() {
    return kind;
  }

  /** Returns its name among the {@link Values}. */
  public String key() {
    return key;
  }

  /** Returns the name that users see. */
  public String label() {
    return label;
  }

  /** Returns the Double, String or Boolean that holds if the user sets nothing. */
  public Object suggestion() {
    return suggestion;
  }

  /** Returns the words of a choice. */
  public List<String> choices() {
    return choices;
  }

  Object checked(Object value) {
    if (!allowed.test(value)) {
      Object shown =
          value instanceof Double number && number % 1 == 0 && Math.abs(number) < 1e9
              ? (Object) number.intValue()
              : value;
      throw new InputException(
          label
              + " must be "
              + rule
              + ", not "
              + (value instanceof String ? "'" + value + "'" : shown));
    }
    return value;
  }

  private static Field numeric(
      Kind kind, String key, String label, double suggestion, String rule, DoublePredicate test) {
    Predicate<Object> allowed =
        value ->
            value instanceof Number number
                && Double.isFinite(number.doubleValue())
                && test.test(number.doubleValue());
    return new Field(kind, key, label, suggestion, List.of(), rule, allowed);
  }
}
