package org.capwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.capwright.io.Formats;

/**
 * Times whole commands, in turn with those of an earlier release. Arguments: the product's script,
 * the release's, and a small mesh file.
 */
public final class Commands {
  private static final int SHORT_RUNS = 11;
  private static final int LONG_RUNS = 3;

  private final String script;
  private final String released;
  private final Path folder;
  private final Path step;

  private Commands(String script, String released, Path folder) {
    this.script = script;
    this.released = released;
    this.folder = folder;
    step = folder.resolve("out.step");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("capwright-bench");
    try {
      var commands = new Commands(arguments[0], arguments[1], folder);
      commands.timeColdStart(arguments[2]);
      commands.timeLargeMeshes();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
  }

  static void print(String key, double value) {
    System.out.printf(Locale.ROOT, value >= 1000 ? "%-30s %.0f%n" : "%-30s %.3g%n", key, value);
  }

  private void timeColdStart(String small) throws IOException, InterruptedException {
    Usage listing = compare("constructions", SHORT_RUNS, "constructions");
    Usage converting = compare("smallStep", SHORT_RUNS, "surface", small, "-o", step);
    print("coldRatio", converting.seconds() / listing.seconds());
  }

  private void timeLargeMeshes() throws IOException, InterruptedException {
    Path mesh = studdedTorus(100_000);
    Usage inspecting = compare("inspect", LONG_RUNS, "inspect", mesh);
    Usage writing = compare("step", LONG_RUNS, "surface", mesh, "-o", step);
    print("stepMB", Files.size(step) / 1e6);
    double peer = timeOpenCascade();
    print("openCascadeWriteSeconds", peer);
    print("openCascadeRatio", peer / writing.seconds());
    Usage.of(released, "surface", mesh, "-o", step);
    print("stepReleaseMB", Files.size(step) / 1e6);

    Usage.of(script, "inspect", mesh, "--continuity", "g2").print("g2Inspect");
    Usage.of(script, "surface", mesh, "--continuity", "g2", "-o", step).print("g2Step");
    print("g2StepMB", Files.size(step) / 1e6);

    Path million = studdedTorus(1_000_000);
    printGrowth("millionInspect", Usage.of(script, "inspect", million), inspecting);
    printGrowth("millionStep", Usage.of(script, "surface", million, "-o", step), writing);
    print("millionStepGB", Files.size(step) / 1e9);
  }

  /** Has Open CASCADE read the STEP file, and returns the seconds that it takes to write it. */
  private double timeOpenCascade() throws IOException, InterruptedException {
    Path result = folder.resolve("microseconds.txt");
    Path commands = folder.resolve("write.tcl");
    Files.writeString(
        commands,
        """
        pload MODELING XSDRAW
        testreadstep {%s} solid
        set result [open {%s} w]
        puts $result [lindex [time {stepwrite a solid {%s}}] 0]
        close $result
        """
            .formatted(step, result, folder.resolve("again.step")));
    Usage.of("occt-draw", "-b", "-f", commands);
    return Double.parseDouble(Files.readString(result)) / 1e6;
  }

  /** Prints the medians of both versions, and returns this one's. It runs last. */
  private Usage compare(String job, int runs, Object... arguments)
      throws IOException, InterruptedException {
    List<Usage> before = new ArrayList<>();
    List<Usage> now = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      before.add(Usage.of(Stream.concat(Stream.of(released), Stream.of(arguments)).toArray()));
      now.add(Usage.of(Stream.concat(Stream.of(script), Stream.of(arguments)).toArray()));
    }
    Usage median = Usage.median(now);
    median.print(job);
    Usage.median(before).print(job + "Release");
    print(job + "Speedup", Usage.median(before).seconds() / median.seconds());
    return median;
  }

  private static void printGrowth(String job, Usage large, Usage tenth) {
    large.print(job);
    print(job + "TimeGrowth", large.seconds() / tenth.seconds());
    print(job + "MemoryGrowth", large.megabytes() / tenth.megabytes());
  }

  private Path studdedTorus(int faces) {
    Path file = folder.resolve(faces + ".obj");
    Formats.fromClassPath().write(Meshes.named("s" + faces), file);
    return file;
  }
}
