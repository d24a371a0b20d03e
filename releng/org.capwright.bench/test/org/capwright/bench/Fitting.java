package org.capwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.fit.Restraints;
import org.capwright.fit.Scan;
import org.capwright.fit.ScanFit;
import org.capwright.io.Formats;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/** Measures fit on ever finer copies of a scan. Arguments: the product's script, and the scan. */
public final class Fitting {
  private static final double TOLERANCE = 0.005;

  /** The heap is measured after each stretch of work of so many nanoseconds. */
  private static final long PAUSE = 500_000_000;

  private long mostBytes;
  private long longestSilence;
  private long lastReport;
  private long lastPause;

  private Fitting() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("capwright-bench");
    Path file = folder.resolve("scan.obj");
    Path step = folder.resolve("out.step");
    try {
      ControlMesh scan = Meshes.named(arguments[1]);
      for (int copy = 0; copy < 3; copy++) {
        scan = copy == 0 ? scan : tenfold(scan);
        Formats.fromClassPath().write(scan, file);
        Commands.print("triangles", scan.topology().faceCount());
        Usage.of(arguments[0], "fit", file, "--tolerance", 100 * TOLERANCE + "%", "-o", step)
            .print("fit");
        Commands.print("stepMB", Files.size(step) / 1e6);
        new Fitting().watch(scan);
      }
    } finally {
      Files.deleteIfExists(file);
      Files.deleteIfExists(step);
      Files.delete(folder);
    }
  }

  /** Fits in this process, to see what is held and how long a wish to cancel could wait. */
  private void watch(ControlMesh mesh) {
    Scan scan = Scan.of(mesh);
    var fitter = new ScanFit(scan, Surfacer.fromClassPath(), SurfaceOptions.DEFAULT);
    lastReport = System.nanoTime();
    ControlMesh cage = fitter.makeCage(ScanFit.USUAL_FACES, this::hear).mesh();
    ScanFit.Result result =
        fitter.fit(cage, Restraints.none(), TOLERANCE * scan.size(), this::hear, preview -> {});
    Commands.print("faces", result.cage().topology().faceCount());
    Commands.print("heldMB", mostBytes / 1e6);
    Commands.print("longestSilenceSeconds", longestSilence / 1e9);
  }

  private void hear(double fraction) {
    long now = System.nanoTime();
    longestSilence = Math.max(longestSilence, now - lastReport);
    if (now - lastPause > PAUSE) {
      System.gc();
      mostBytes =
          Math.max(
              mostBytes, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
      lastPause = System.nanoTime();
    }
    lastReport = System.nanoTime();
  }

  /** Cuts the corners off each triangle, and each of those in three, which keeps the shape. */
  private static ControlMesh tenfold(ControlMesh scan) {
    Topology mesh = scan.topology();
    List<double[]> points = new ArrayList<>();
    IntStream.range(0, mesh.nodeCount()).mapToObj(scan::position).forEach(points::add);
    int[] middles = new int[mesh.cornerCount()];
    for (int corner = 0; corner < middles.length; corner++) {
      if (mesh.edge(corner) == corner) {
        middles[corner] = addMean(points, mesh.node(corner), mesh.endNode(corner));
      }
    }
    List<int[]> faces = new ArrayList<>();
    for (int corner = 0; corner < middles.length; corner++) {
      int[] tip = {
        mesh.node(corner), middles[mesh.edge(corner)], middles[mesh.edge(mesh.previous(corner))]
      };
      int centre = addMean(points, tip);
      for (int k = 0; k < 3; k++) {
        faces.add(new int[] {tip[k], tip[(k + 1) % 3], centre});
      }
      if (corner == mesh.faceCorner(mesh.face(corner))) {
        faces.add(new int[] {tip[2], tip[1], middles[mesh.edge(mesh.next(corner))]});
      }
    }
    return ControlMesh.of(points.stream().flatMapToDouble(Arrays::stream).toArray(), faces);
  }

  private static int addMean(List<double[]> points, int... nodes) {
    double[] mean = new double[3];
    Arrays.setAll(
        mean,
        axis ->
            IntStream.of(nodes).mapToDouble(node -> points.get(node)[axis]).sum() / nodes.length);
    points.add(mean);
    return points.size() - 1;
  }
}
