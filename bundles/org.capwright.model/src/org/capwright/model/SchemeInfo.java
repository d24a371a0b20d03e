package org.capwright.model;

import java.util.function.Supplier;
import org.capwright.kernel.InputException;
import org.capwright.surfacing.scheme.Scheme;

/** What a plug-in declares about a scheme, and the way to its class. */
public final class SchemeInfo {
  private final String id;
  private final String label;
  private final int priority;
  private final Supplier<Scheme> factory;

  SchemeInfo(String id, String label, int priority, Supplier<Scheme> factory) {
    this.id = id;
    this.label = label;
    this.priority = priority;
    this.factory = factory;
  }

  /** Returns its name in documents and on the command line. */
  public String id() {
    return id;
  }

  /** Returns its name for the user. */
  public String label() {
    return label;
  }

  /**
   * Returns the scheme, whose class is loaded on the first call.
   *
   * @throws InputException if it cannot be loaded
   */
  public Scheme scheme() {
    return factory.get();
  }

  int priority() {
    return priority;
  }
}
