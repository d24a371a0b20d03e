package org.capwright.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/**
 * Writes one file format. A plug-in names its class as the {@code writer} of a {@code format} in
 * the extension point {@code org.capwright.model.formats}.
 *
 * @param <T> what is written: a surface, a control mesh or a kind of spline
 */
public interface FormatWriter<T> {
  /** Returns the kind of content that it writes. */
  Class<T> contentType();

  /**
   * Writes {@code content} and leaves the stream open. The bytes must not depend on the locale.
   *
   * @throws InputException if the format cannot hold this content; the message says why
   */
  void write(T content, ExportOptions options, OutputStream out, Progress progress)
      throws IOException;

  /** Writes, and tells {@code notes} what the user should know of the file, a clause each. */
  default void write(
      T content, ExportOptions options, OutputStream out, Progress progress, Consumer<String> notes)
      throws IOException {
    write(content, options, out, progress);
  }
}
