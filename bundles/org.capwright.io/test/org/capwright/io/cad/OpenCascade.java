package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Open CASCADE's Draw finds in a STEP or IGES file. Lengths are in millimetres. */
record OpenCascade(String output) {
  private static final String PROGRAM = "occt-draw";

  /** An empty list of repairs. Without it, the default ones would hide faults of the file. */
  private static final String NO_REPAIRS = "Plain.exec.op : None\n";

  /** Of the default repairs, turns off those that would hide a wrong loop or orientation. */
  private static final String POLES_ONLY =
      Stream.of(
              "Reorder",
              "Small",
              "Connected",
              "EdgeCurves",
              "SelfIntersection",
              "Orientation",
              "ShellOrientation")
          .map(repair -> "Plain.FixShape.Fix" + repair + "Mode : 0\n")
          .collect(Collectors.joining("", "Plain.exec.op : FixShape\n", ""));

  private static final String SCRIPT =
      """
      pload MODELING XSDRAW
      xinit %1$s
      param read.%2$s.resource.name Plain
      param read.%2$s.sequence Plain
      testread%2$s part.%2$s shape
      puts "counts [nbshapes shape]"
      puts "validity [checkshape shape]"
      puts "tolerance [tolerance shape]"
      puts "area [lindex [sprops shape 1e-10 -full] 2]"
      puts "volume [lindex [vprops shape 1e-10 -full] 2]"
      """;

  /** Reads {@code text} in the format {@code step} or {@code iges}. */
  static OpenCascade read(String text, String format, Path folder)
      throws IOException, InterruptedException {
    return read(text, format, folder, NO_REPAIRS);
  }

  /** Reads as {@link #read}, and adds the edges that Open CASCADE itself needs at poles. */
  static OpenCascade readWithPoles(String text, String format, Path folder)
      throws IOException, InterruptedException {
    return read(text, format, folder, POLES_ONLY);
  }

  private static OpenCascade read(String text, String format, Path folder, String repairs)
      throws IOException, InterruptedException {
    assumeTrue(isInstalled(), PROGRAM + " is not installed");
    Files.writeString(folder.resolve("part." + format), text);
    String norm = format.equals("step") ? "STEP" : "IGES";
    Files.writeString(folder.resolve("read.tcl"), SCRIPT.formatted(norm, format));
    Files.writeString(folder.resolve("Plain"), repairs);
    ProcessBuilder command =
        new ProcessBuilder(PROGRAM, "-b", "-f", "read.tcl")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    command.environment().put("CSF_PlainDefaults", folder.toString());
    Process draw = command.start();
    draw.getOutputStream().close();
    String output = new String(draw.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    draw.waitFor();
    return new OpenCascade(output);
  }

  boolean isValid() {
    return output.contains("validity This shape seems to be valid");
  }

  /** Counts the distinct shapes of a kind, such as {@code EDGE}. */
  int count(String kind) {
    return (int) number("\\b" + kind + " *: ");
  }

  double area() {
    return number("area ");
  }

  double volume() {
    return number("volume ");
  }

  double tolerance() {
    return number("MAX=");
  }

  private double number(String label) {
    Matcher found = Pattern.compile(label + "([-+.e\\d]+)").matcher(output);
    assertTrue(found.find(), output);
    return Double.parseDouble(found.group(1));
  }

  private static boolean isInstalled() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, PROGRAM).canExecute());
  }
}
