package org.capwright.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.InputException;

/** A checked value for each of some {@link Field}s. */
public final class Values {
  private final Map<String, Object> byKey = new LinkedHashMap<>();

  /**
   * Takes the given values, and the suggestions for the rest.
   *
   * @throws InputException if a value does not suit its field, or has none
   */
  public Values(List<Field> fields, Map<String, ?> given) {
    for (Field field : fields) {
      Object value = given.get(field.key());
      byKey.put(field.key(), field.checked(value == null ? field.suggestion() : value));
    }
    given.keySet().forEach(this::get);
  }

  /** Returns a number, a length or an angle. */
  public double number(String key) {
    return ((Number) get(key)).doubleValue();
  }

  /** Returns a count. */
  public int count(String key) {
    return ((Number) get(key)).intValue();
  }

  /** Returns a text, or the word of a choice. */
  public String text(String key) {
    return (String) get(key);
  }

  /** Returns x, y and z of each point of each polyline. */
  public List<double[][]> polylines(String key) {
    return Polylines.read(text(key)).orElseThrow();
  }

  /** Returns a toggle. */
  public boolean isOn(String key) {
    return (Boolean) get(key);
  }

  private Object get(String key) {
    Object value = byKey.get(key);
    if (value == null) {
      throw new InputException("There is no field " + key + "; the fields are " + byKey.keySet());
    }
    return value;
  }
}
