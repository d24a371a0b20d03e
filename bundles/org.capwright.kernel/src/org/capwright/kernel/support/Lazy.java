package org.capwright.kernel.support;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made when it is first asked for, on any thread. A failure is not kept. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private volatile Optional<T> value = Optional.empty();

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public T get() {
    if (value.isEmpty()) {
      synchronized (this) {
        value = Optional.of(Objects.requireNonNull(value.orElseGet(maker)));
      }
    }
    return value.orElseThrow();
  }
}
