package org.capwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.capwright.io.Formats;

/** Times whole commands. Arguments: the product's script, and a small mesh file. */
public final class Commands {
  private static final int RUNS = 11;

  private Commands() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String script = arguments[0];
    Path folder = Files.createTempDirectory("capwright-bench");
    Path mesh = folder.resolve("large.obj");
    Path step = folder.resolve("out.step");
    try {
      double[] listing = new double[RUNS];
      double[] converting = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        listing[run] = seconds("", script, "constructions");
        converting[run] = seconds("", script, "surface", arguments[1], "-o", step.toString());
      }
      print("constructionsSeconds", median(listing));
      print("smallStepSeconds", median(converting));
      print("coldRatio", median(converting) / median(listing));
      Formats.fromClassPath().write(Meshes.named("1000000"), mesh);
      print(
          "millionStepSeconds",
          seconds("-Xmx4g", script, "surface", mesh.toString(), "-o", step.toString()));
      print("millionStepGB", Files.size(step) / 1e9);
    } finally {
      Files.deleteIfExists(mesh);
      Files.deleteIfExists(step);
      Files.delete(folder);
    }
  }

  private static double seconds(String javaOptions, String... command)
      throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes());
    if (process.waitFor() != 0) {
      throw new IOException(output);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static void print(String key, double value) {
    System.out.printf(Locale.ROOT, "%-22s %.3g%n", key, value);
  }
}
