package org.capwright.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Workers;

/** Writes lines of ASCII text with numbers that read back exactly. */
public final class AsciiWriter {
  private static final int LINES_OF_TASK = 128;

  /** So many tasks are held in memory before their text is written. */
  private static final int TASKS_OF_ROUND = 128;

  private final OutputStream out;

  public AsciiWriter(OutputStream out) {
    this.out = out;
  }

  /**
   * Returns a number with a decimal point and, where it needs one, an exponent after {@code E}.
   *
   * @throws InputException if the number is not finite
   */
  public static String real(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("the model has a coordinate that is not a finite number");
    }
    // Before Java 19, Double.toString is four times slower, and at times a digit too long.
    return NumberOutput.toString(value, true);
  }

  /** Returns the three numbers from {@code offset} on. */
  public static String triple(double[] values, int offset, String separator) {
    return real(values[offset])
        + separator
        + real(values[offset + 1])
        + separator
        + real(values[offset + 2]);
  }

  /** Replaces all but printable ASCII, for formats that have no way to escape it. */
  public static String printable(String text) {
    return text.replaceAll("[^ -~]", "_");
  }

  public void line(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
    out.write('\n');
  }

  /** Writes lines in the order of their numbers. Several threads append their text. */
  public void lines(int count, ObjIntConsumer<StringBuilder> line, Progress progress)
      throws IOException {
    int tasks = (count + LINES_OF_TASK - 1) / LINES_OF_TASK;
    for (int done = 0; done < tasks; done += TASKS_OF_ROUND) {
      progress.report((double) done / tasks);
      int first = done;
      byte[][] texts = new byte[Math.min(TASKS_OF_ROUND, tasks - done)][];
      Workers.forEach(texts.length, task -> texts[task] = text(first + task, count, line));
      for (byte[] text : texts) {
        out.write(text);
      }
    }
  }

  private static byte[] text(int task, int count, ObjIntConsumer<StringBuilder> line) {
    int end = Math.min(count, (task + 1) * LINES_OF_TASK);
    var text = new StringBuilder(100 * (end - task * LINES_OF_TASK));
    for (int number = task * LINES_OF_TASK; number < end; number++) {
      line.accept(text, number);
      text.append('\n');
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
