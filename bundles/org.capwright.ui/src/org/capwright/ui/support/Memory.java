package org.capwright.ui.support;

import java.util.function.Supplier;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;

/** Makes running out of memory a refusal like any other, after which the work can go on. */
public final class Memory {
  /** What the command line says too. */
  public static final String EXHAUSTED = Texts.get("Memory.exhausted", Limits.OUT_OF_MEMORY);

  private Memory() {}

  /**
   * Does some work.
   *
   * @throws InputException if the work does, or if the memory runs out
   */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(EXHAUSTED, e);
    }
  }

  /** Tells whether a failure, or one behind it, comes of a lack of memory. */
  public static boolean isCauseOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || cause != null && isCauseOf(cause);
  }
}
