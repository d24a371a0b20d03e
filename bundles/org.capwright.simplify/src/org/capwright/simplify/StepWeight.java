package org.capwright.simplify;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.io.Formats;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;

/** Counts the bytes that a surface takes as STEP. */
final class StepWeight {
  private final FormatWriter<?> writer;
  private final Progress progress;

  StepWeight(Formats formats, Progress progress) {
    writer =
        formats.all().stream()
            .filter(format -> format.id().equals("step"))
            .flatMap(format -> format.writer().stream())
            .findFirst()
            .orElseThrow();
    this.progress = progress;
  }

  long of(PatchSurface surface) {
    return count(writer, surface);
  }

  private <T> long count(FormatWriter<T> step, PatchSurface surface) {
    var counter = new Counter();
    try {
      step.write(step.contentType().cast(surface), ExportOptions.DEFAULT, counter, progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return counter.bytes;
  }

  private static final class Counter extends OutputStream {
    private long bytes;

    @Override
    public void write(int value) {
      bytes++;
    }
  }
}
