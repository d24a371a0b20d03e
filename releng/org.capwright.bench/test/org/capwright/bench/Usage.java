package org.capwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a process took, as GNU time tells it. The memory is its peak resident size. */
record Usage(double seconds, double cpuSeconds, double megabytes) {
  /** Runs a command, which must succeed. */
  static Usage of(Object... command) throws IOException, InterruptedException {
    Path figures = Files.createTempFile("capwright-bench", ".txt");
    try {
      List<String> words = new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o" + figures));
      List.of(command).forEach(word -> words.add(word.toString()));
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes());
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", words) + " failed: " + output);
      }
      String[] found = Files.readString(figures).strip().split(" ");
      return new Usage(
          Double.parseDouble(found[0]),
          Double.parseDouble(found[1]) + Double.parseDouble(found[2]),
          Double.parseDouble(found[3]) * 1024 / 1e6);
    } finally {
      Files.delete(figures);
    }
  }

  /** Returns the median of each figure. */
  static Usage median(List<Usage> runs) {
    return new Usage(
        median(runs, Usage::seconds),
        median(runs, Usage::cpuSeconds),
        median(runs, Usage::megabytes));
  }

  private static double median(List<Usage> runs, ToDoubleFunction<Usage> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }

  void print(String job) {
    Commands.print(job + "Seconds", seconds);
    Commands.print(job + "CpuSeconds", cpuSeconds);
    Commands.print(job + "PeakMB", megabytes);
  }
}
