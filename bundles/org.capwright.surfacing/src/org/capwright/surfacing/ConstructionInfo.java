package org.capwright.surfacing;

import static org.capwright.kernel.extensions.Contribution.required;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.capwright.surfacing.construction.Construction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a plug-in declares about a construction.
 *
 * @param priority higher ones are asked first
 * @param degree the highest degree of its patches
 * @param enabledByDefault if false, it is asked only where the user chose it
 * @param factory makes the construction when it is first needed
 * @param supersedes ids of constructions that are asked after all others while this one is on
 */
public record ConstructionInfo(
    String id,
    String label,
    int priority,
    int degree,
    Continuity continuity,
    boolean enabledByDefault,
    Supplier<Construction> factory,
    List<String> supersedes) {
  /** How smoothly a construction's patches promise to meet each other and their neighbours. */
  public enum Continuity {
    /** No gaps. */
    G0,
    /** No gaps, and the same normals. */
    G1,
    /** No gaps, the same normals and the same curvature. */
    G2
  }

  /** Takes a copy of the list. */
  public ConstructionInfo {
    supersedes = List.copyOf(supersedes);
  }

  /** Describes a construction that supersedes no other. */
  public ConstructionInfo(
      String id,
      String label,
      int priority,
      int degree,
      Continuity continuity,
      boolean enabledByDefault,
      Supplier<Construction> factory) {
    this(id, label, priority, degree, continuity, enabledByDefault, factory, List.of());
  }

  /**
   * Reads the attributes of a {@code construction} element of a plugin.xml.
   *
   * @throws IllegalArgumentException if one is missing or malformed
   */
  public static ConstructionInfo parse(
      Function<String, @Nullable String> attributes, Supplier<Construction> factory) {
    String continuity = required(attributes, "continuity");
    if (!continuity.matches("G[012]")) {
      throw new IllegalArgumentException("The continuity must be G0, G1 or G2, not " + continuity);
    }
    String superseded = attributes.apply("supersedes");
    return new ConstructionInfo(
        required(attributes, "id"),
        required(attributes, "label"),
        number(attributes, "priority"),
        number(attributes, "degree"),
        Continuity.valueOf(continuity),
        !Objects.equals(attributes.apply("enabled"), "false"),
        factory,
        superseded == null ? List.of() : List.of(superseded.strip().split("\\s*,\\s*")));
  }

  private static int number(Function<String, @Nullable String> attributes, String name) {
    String value = required(attributes, name);
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("The " + name + " must be a whole number: " + value, e);
    }
  }
}
