package org.capwright.viewport;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the latest result of a computation for as long as its inputs are equal. */
final class Memo<T> {
  private List<Object> inputs = List.of();
  private Optional<T> result = Optional.empty();

  T get(Supplier<T> computation, Object... newInputs) {
    if (result.isEmpty() || !inputs.equals(List.of(newInputs))) {
      result = Optional.of(Objects.requireNonNull(computation.get()));
      inputs = List.of(newInputs);
    }
    return result.orElseThrow();
  }
}
