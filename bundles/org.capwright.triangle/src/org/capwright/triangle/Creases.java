package org.capwright.triangle;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a triangle spline of degree 2 or 3 treats its sharp edges and its border. */
public enum Creases {
  /** Each chain of such edges is a B-spline curve of its own nodes, which the surface meets. */
  CURVES,
  /** As in the paper and in release 0.1: a crease fades at each node, and the border is wavy. */
  PAPER;

  /** Returns the name in documents and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the rule with an {@link #id}, if there is one. */
  public static Optional<Creases> ofId(String id) {
    return Stream.of(values()).filter(rule -> rule.id().equals(id)).findFirst();
  }
}
