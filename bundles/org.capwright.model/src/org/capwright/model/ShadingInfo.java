package org.capwright.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.capwright.kernel.InputException;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.colouring.ValueMap;

/** An installed {@link Shading}, whose class is loaded when it is first needed. */
public final class ShadingInfo {
  private final String id;
  private final String label;
  private final Supplier<Shading> loader;
  private final Consumer<String> problems;

  ShadingInfo(String id, String label, Supplier<Shading> loader, Consumer<String> problems) {
    this.id = id;
    this.label = label;
    this.loader = loader;
    this.problems = problems;
  }

  /** Returns its unique name, which {@code --shading} takes. */
  public String id() {
    return id;
  }

  /** Returns its name in menus. */
  public String label() {
    return label;
  }

  /**
   * Returns what the user may set.
   *
   * @throws InputException if its class cannot be loaded, or fails
   */
  public List<Field> fields(Specimen specimen) {
    return guarded(() -> loader.get().fields(specimen));
  }

  /**
   * Works out the colours, on any thread. A gauge that fails gives no value, and is listed once in
   * {@link Extensions#problems}.
   *
   * @param values by the keys of its fields; the others keep their suggestions
   * @throws InputException if it does not apply, or fails; the message says why
   */
  public Colouring colouring(Specimen specimen, Map<String, ?> values) {
    var checked = new Values(fields(specimen), values);
    Colouring colouring =
        guarded(
            () ->
                Objects.requireNonNull(loader.get().colouring(specimen, checked), "no colouring"));
    return colouring instanceof ValueMap map ? map.withGauge(lenient(map.gauge())) : colouring;
  }

  private <T> T guarded(Supplier<T> call) {
    try {
      return call.get();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InputException("The shading " + id + " has failed: " + e, e);
    }
  }

  /** The viewport asks while it draws, where nobody could be told. */
  private Gauge lenient(Gauge gauge) {
    return (patch, u, v, point) -> {
      try {
        return gauge.at(patch, u, v, point);
      } catch (RuntimeException | LinkageError e) {
        problems.accept(
            "The shading "
                + id
                + " has failed with a "
                + e.getClass().getName()
                + " at some points, which are grey");
        return Double.NaN;
      }
    };
  }
}
