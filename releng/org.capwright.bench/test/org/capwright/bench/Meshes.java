package org.capwright.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.io.Formats;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;

/** The meshes that are timed: closed, slightly uneven tori tiled with one pattern, or a file. */
public final class Meshes {
  private final int tileAcross;
  private final int tileUp;
  private final int across;
  private final int up;
  private final List<int[]> faces = new ArrayList<>();

  /** Each tile has as many nodes as quads, and four of them are irregular. */
  private Meshes(int faceCount, int tileAcross, int tileUp) {
    this.tileAcross = tileAcross;
    this.tileUp = tileUp;
    across = tileAcross * (int) Math.round(Math.sqrt((double) faceCount / tileAcross / tileUp));
    up = Math.round((float) faceCount / across / tileUp) * tileUp;
  }

  /**
   * The name is an OBJ file, or a number of faces: after "i" with the irregular nodes isolated,
   * after "t" with T-gons in their place, after "s" with a stud on every 64th quad instead.
   */
  public static ControlMesh named(String name) {
    if (!name.matches("[its]?\\d+")) {
      return Formats.fromClassPath().read(Path.of(name), ControlMesh.class);
    }
    int faceCount = Integer.parseInt(name.replaceFirst("[its]", ""));
    if (name.startsWith("i")) {
      ControlMesh crowded = new Meshes(faceCount / 4, 5, 2).torus(false);
      return MeshOperations.subdivide().apply(crowded, MeshSelection.EMPTY).mesh();
    }
    return name.startsWith("s")
        ? new Meshes(faceCount * 64 / 68, 8, 8).studded()
        : new Meshes(faceCount, 7, 6).torus(name.startsWith("t"));
  }

  /** A stud is a quad that was pulled out: four more faces, and nodes of valence 3 and 5. */
  private ControlMesh studded() {
    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.of(positions()).forEach(positions);
    int next = across * up;
    for (int quad = 0; quad < across * up; quad++) {
      int[] foot = nodes(quad % across, quad / across, 0, 0, 1, 0, 1, 1, 0, 1);
      if (quad % across % tileAcross != 0 || quad / across % tileUp != 0) {
        faces.add(foot);
        continue;
      }
      for (int k = 0; k < 4; k++) {
        DoubleStream.of(onTorus(foot[k], up / 6.0 + 1)).forEach(positions);
        faces.add(new int[] {foot[k], foot[(k + 1) % 4], next + (k + 1) % 4, next + k});
      }
      faces.add(new int[] {next, next + 1, next + 2, next + 3});
      next += 4;
    }
    return ControlMesh.of(positions.build().toArray(), faces);
  }

  private ControlMesh torus(boolean tGons) {
    for (int y = 0; y < up; y++) {
      for (int x = 0; x < across; x++) {
        if (!(tGons ? addStripEnds(x, y) : addTurnedEdge(x, y))) {
          faces.add(nodes(x, y, 0, 0, 1, 0, 1, 1, 0, 1));
        }
      }
    }
    return ControlMesh.of(positions(), faces);
  }

  private double[] positions() {
    var random = new Random(1);
    return IntStream.range(0, across * up)
        .mapToObj(node -> onTorus(node, up / 6.0 + random.nextDouble(0.1)))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  private double[] onTorus(int node, double radius) {
    double around = 2 * Math.PI * (node % across) / across;
    double tube = 2 * Math.PI * (node / across) / up;
    double reach = across / 2.0 + radius * Math.cos(tube);
    return new double[] {
      reach * Math.cos(around), reach * Math.sin(around), radius * Math.sin(tube)
    };
  }

  /** Turning the edge between two quads gives two nodes of valence 3 and two of 5, all adjacent. */
  private boolean addTurnedEdge(int x, int y) {
    if (y % tileUp != 0 || x % tileAcross > 1) {
      return false;
    }
    if (x % tileAcross == 0) {
      faces.add(nodes(x, y, 0, 0, 1, 0, 2, 0, 2, 1));
      faces.add(nodes(x, y, 0, 0, 2, 1, 1, 1, 0, 1));
    }
    return true;
  }

  /** Merging two columns over three rows leaves a T1 at each end. */
  private boolean addStripEnds(int x, int y) {
    int row = y % tileUp;
    if (row > 2 || x % tileAcross > 1) {
      return false;
    }
    if (x % tileAcross == 0) {
      faces.add(
          switch (row) {
            case 0 -> nodes(x, y, 0, 0, 1, 0, 2, 0, 2, 1, 0, 1);
            case 1 -> nodes(x, y, 0, 0, 2, 0, 2, 1, 0, 1);
            default -> nodes(x, y, 0, 0, 2, 0, 2, 1, 1, 1, 0, 1);
          });
    }
    return true;
  }

  private int[] nodes(int x, int y, int... steps) {
    int[] nodes = new int[steps.length / 2];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = (y + steps[2 * k + 1]) % up * across + (x + steps[2 * k]) % across;
    }
    return nodes;
  }
}
