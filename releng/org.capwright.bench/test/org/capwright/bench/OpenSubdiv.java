package org.capwright.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;

/** What the driver in peer/opensubdiv.cpp measured on a mesh. */
record OpenSubdiv(
    int patches,
    double buildMs,
    double defaultMallocBuildMs,
    long vertices,
    double tessellateMs,
    double[][] centres) {
  static OpenSubdiv run(String driver, ControlMesh mesh, boolean tessellate)
      throws IOException, InterruptedException {
    List<String> command = tessellate ? List.of(driver) : List.of(driver, "build-only");
    Process process = start(command, mesh);
    var out = new InputStreamReader(process.getInputStream(), StandardCharsets.US_ASCII);
    OpenSubdiv result = new Gson().fromJson(out, OpenSubdiv.class);
    if (process.waitFor() != 0) {
      throw new IOException(driver + " ended with " + process.exitValue());
    }
    return result;
  }

  /** Returns x, y and z of some points on every quad of OpenSubdiv's surface. */
  static List<double[]> points(String driver, ControlMesh mesh) throws IOException {
    try (var out = start(List.of(driver, "points"), mesh).inputReader(StandardCharsets.US_ASCII)) {
      return out.lines()
          .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
          .toList();
    }
  }

  private static Process start(List<String> command, ControlMesh mesh) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (var in = new PrintWriter(process.getOutputStream(), false, StandardCharsets.US_ASCII)) {
      Topology topology = mesh.topology();
      in.println(topology.nodeCount() + " " + topology.faceCount());
      Arrays.stream(mesh.positions()).forEach(in::println);
      for (int face = 0; face < topology.faceCount(); face++) {
        in.println(topology.faceSize(face));
        Arrays.stream(topology.faceNodes(face)).forEach(in::println);
      }
      int[] sharp =
          IntStream.range(0, topology.nodeCount())
              .filter(n -> topology.nodeSharpness(n) > 0)
              .toArray();
      in.println(sharp.length);
      for (int node : sharp) {
        in.println(node + " " + Math.min(Sharpness.TOP, topology.nodeSharpness(node)));
      }
      for (int corner = 0; corner < topology.cornerCount(); corner++) {
        double sharpness = Math.min(Sharpness.TOP, topology.edgeSharpness(corner));
        if (sharpness > 0 && topology.edge(corner) == corner) {
          in.println(topology.node(corner) + " " + topology.endNode(corner) + " " + sharpness);
        }
      }
    }
    return process;
  }

  /**
   * Returns how far the middles of the faces that are regular on both sides lie apart, at worst.
   */
  double distanceTo(PatchSurface surface) {
    int[] patchOfFace = new int[surface.patchCount()];
    Arrays.fill(patchOfFace, -1);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      var layout = surface.layout();
      if (layout.construction(patch).equals("regular") && !layout.name(patch).contains(".")) {
        patchOfFace[layout.face(patch)] = patch;
      }
    }
    return Arrays.stream(centres)
        .filter(centre -> patchOfFace[(int) centre[0]] >= 0)
        .mapToDouble(
            centre -> {
              double[] at =
                  surface.evaluator().evaluate(patchOfFace[(int) centre[0]], 0.5, 0.5).position();
              return Math.hypot(
                  Math.hypot(at[0] - centre[1], at[1] - centre[2]), at[2] - centre[3]);
            })
        .max()
        .orElse(0);
  }
}
