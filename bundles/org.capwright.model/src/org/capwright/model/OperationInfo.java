package org.capwright.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An installed {@link Operation}, whose class is loaded when it is first needed. */
public final class OperationInfo {
  private final String id;
  private final String label;
  private final String group;
  private final Supplier<Operation> loader;

  OperationInfo(String id, String label, String group, Supplier<Operation> loader) {
    this.id = id;
    this.label = label;
    this.group = group;
    this.loader = loader;
  }

  /** Wraps an operation that is made for one use, and so has no id. */
  public static OperationInfo of(String label, Operation operation) {
    return new OperationInfo("", label, "", () -> operation);
  }

  /** Returns its unique name. */
  public String id() {
    return id;
  }

  /** Returns its name in menus and in the history. */
  public String label() {
    return label;
  }

  /** Returns the part of the menus that lists it. */
  public String group() {
    return group;
  }

  /**
   * Returns the operation itself.
   *
   * @throws org.capwright.kernel.InputException if its class cannot be loaded
   */
  public Operation operation() {
    return loader.get();
  }

  /**
   * Works out the operation, on any thread, for {@link Document#apply}.
   *
   * @param values by the keys of its fields; the others keep their suggestions
   * @throws org.capwright.kernel.InputException if it does not apply; the message says why
   */
  public PreparedEdit prepare(Workpiece work, Map<String, ?> values) {
    Workpiece result = operation().apply(work, new Values(operation().fields(work), values));
    work.progress().report(1);
    return new PreparedEdit(
        label, work.state(), work.selection().isEmpty() ? warnedOfHidden(work, result) : result);
  }

  /** With nothing selected an operation takes all bodies, and the user sees only some. */
  private static Workpiece warnedOfHidden(Workpiece start, Workpiece result) {
    List<String> names =
        Locks.hiddenAndChanged(start.state(), result.state()).stream()
            .map(Body::label)
            .distinct()
            .toList();
    return names.isEmpty()
        ? result
        : result.warning(
            "Hidden bodies have changed too: "
                + String.join(", ", names)
                + ". Select some of a body to change it alone.",
            List.of());
  }
}
