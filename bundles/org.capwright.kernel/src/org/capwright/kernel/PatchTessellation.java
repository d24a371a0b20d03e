package org.capwright.kernel;

import java.util.Arrays;
import org.capwright.kernel.support.Lazy;
import org.capwright.kernel.support.Workers;

/** Tessellates a {@link PatchSurface}, on several threads. */
final class PatchTessellation implements Tessellation {
  private static final int FEWEST_VERTICES_A_TASK = 1 << 15;
  private static final int TASKS_A_THREAD = 4;

  private final PatchSurface surface;
  private final PatternChooser chooser;
  private final SharedPoints shared;
  private final double[] positions;
  private final double[] normals;
  private final int[] triangles;
  private final PatternEvaluator updater;

  PatchTessellation(PatchSurface surface, int[] segments) {
    int count = surface.patchCount();
    if (segments.length != 2 * count) {
      throw new IllegalArgumentException(
          count + " patches need two segment counts each, not " + segments.length);
    }
    this.surface = surface;
    chooser = new PatternChooser(surface.seams(), segments);
    int vertices = chooser.firstVertex(count);
    // Clearing new arrays takes a fifth of the time, so that is shared out too.
    var newPositions = new Lazy<>(() -> new double[3 * vertices]);
    var newNormals = new Lazy<>(() -> new double[3 * vertices]);
    var newTriangles = new Lazy<>(() -> new int[3 * chooser.firstTriangle(count)]);
    var newShared = new Lazy<>(() -> new SharedPoints(surface.seams(), chooser, count));
    Workers.runAll(newPositions::get, newNormals::get, newTriangles::get, newShared::get);
    positions = newPositions.get();
    normals = newNormals.get();
    triangles = newTriangles.get();
    shared = newShared.get();
    updater = newEvaluator();
    int tasks = Math.min(TASKS_A_THREAD * Workers.threads(), 1 + vertices / FEWEST_VERTICES_A_TASK);
    int length = 1 + count / tasks;
    boolean[] isWelded = new boolean[count];
    Workers.inRanges(count, length, (from, to) -> fill(from, to, isWelded));
    Workers.inRanges(count, length, (from, to) -> weldRest(from, to, isWelded));
  }

  private PatternEvaluator newEvaluator() {
    return new PatternEvaluator(surface, new GridOutput(positions, normals));
  }

  /** Welds each patch while it is in the cache, as far as its leaders are in the same range. */
  private void fill(int from, int to, boolean[] isWelded) {
    PatternEvaluator evaluator = newEvaluator();
    SharedPoints.Follower follower = this::copyPosition;
    int[] shifted = {};
    for (int patch = from; patch < to; patch++) {
      int[] corners = chooser.pattern(patch).triangles;
      shifted = corners.length > shifted.length ? new int[corners.length] : shifted;
      shift(corners, firstVertex(patch), shifted);
      System.arraycopy(shifted, 0, triangles, 3 * firstTriangle(patch), corners.length);
      evaluator.evaluate(patch, chooser.pattern(patch), firstVertex(patch));
      isWelded[patch] = shared.follow(patch, from, follower);
    }
  }

  /** The JVM uses vector instructions only where both arrays have the same index. */
  private static void shift(int[] corners, int firstVertex, int[] shifted) {
    for (int k = 0; k < corners.length; k++) {
      shifted[k] = corners[k] + firstVertex;
    }
  }

  private void weldRest(int from, int to, boolean[] isWelded) {
    SharedPoints.Follower follower = this::copyPosition;
    for (int patch = from; patch < to; patch++) {
      if (!isWelded[patch]) {
        shared.follow(patch, 0, follower);
      }
    }
  }

  private void copyPosition(int vertex, int leader) {
    positions[3 * vertex] = positions[3 * leader];
    positions[3 * vertex + 1] = positions[3 * leader + 1];
    positions[3 * vertex + 2] = positions[3 * leader + 2];
  }

  @Override
  public void update(int... patches) {
    for (int patch : patches) {
      updater.evaluate(patch, chooser.pattern(patch), firstVertex(patch));
    }
    // A leader's last digit may change even where its seam has not moved.
    SharedPoints.Follower follower = this::copyPosition;
    for (int patch : shared.withFollowers(patches)) {
      shared.follow(patch, 0, follower);
    }
  }

  @Override
  public int[] points() {
    int[] points = new int[vertexCount()];
    Arrays.setAll(points, vertex -> vertex);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      shared.follow(patch, 0, (vertex, leader) -> points[vertex] = leader);
    }
    // A patch that meets itself may have a leader after its follower.
    int[] numbers = new int[points.length];
    int count = 0;
    for (int vertex = 0; vertex < points.length; vertex++) {
      int leader = points[vertex];
      if (numbers[leader] == 0) {
        numbers[leader] = ++count;
      }
      points[vertex] = numbers[leader] - 1;
    }
    return points;
  }

  @Override
  public int[] outline(int patch) {
    int[] outline = chooser.pattern(patch).outline.clone();
    for (int k = 0; k < outline.length; k++) {
      outline[k] += firstVertex(patch);
    }
    return outline;
  }

  @Override
  public int vertexCount() {
    return positions.length / 3;
  }

  @Override
  public int triangleCount() {
    return triangles.length / 3;
  }

  @Override
  public int pointCount() {
    return vertexCount() - shared.followerCount();
  }

  @Override
  public double[] positions() {
    return positions;
  }

  @Override
  public double[] normals() {
    return normals;
  }

  @Override
  public int[] triangles() {
    return triangles;
  }

  @Override
  public int firstVertex(int patch) {
    return chooser.firstVertex(patch);
  }

  @Override
  public int firstTriangle(int patch) {
    return chooser.firstTriangle(patch);
  }

  @Override
  public double u(int patch, int vertex) {
    return chooser.pattern(patch).parameters[2 * (vertex - firstVertex(patch))];
  }

  @Override
  public double v(int patch, int vertex) {
    return chooser.pattern(patch).parameters[2 * (vertex - firstVertex(patch)) + 1];
  }
}
