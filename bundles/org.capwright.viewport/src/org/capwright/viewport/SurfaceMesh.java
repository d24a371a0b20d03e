package org.capwright.viewport;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Gauge;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Workers;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One tessellation of a surface, in the form that the renderer draws. */
final class SurfaceMesh {
  /**
   * A vertex has a position, a normal, a value, 1 if that is known, and its construction's colour.
   */
  static final int STRIDE = 9;

  /** The time that slow values may take in one step of a drag. Beyond it they wait for its end. */
  private static final double DRAG_NANOS = 2e7;

  final Surface surface;
  final int[] segments;
  final Tessellation tessellation;
  final VertexData vertices;

  /** Pairs of vertices along all seams. */
  final int[] outlines;

  /** Pairs of vertices along borders and creases. */
  final int[] edges;

  /**
   * The seam of each pair of the {@link #outlines}; none if the surface does not know its seams.
   */
  final int[] seamOfOutline;

  private @Nullable ValueMap values;
  private double nanosPerValue;

  SurfaceMesh(Surface surface, int[] segments, Vector3dc origin) {
    this.surface = surface;
    this.segments = segments;
    tessellation = surface.tessellate(segments);
    vertices = new VertexData(tessellation.vertexCount(), STRIDE, origin);
    var seamLines = new IntList();
    var edgeLines = new IntList();
    var numbers = new IntList();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      fill(patch);
      if (surface.patches().isPresent()) {
        trace(surface.patches().orElseThrow().seams(), patch, seamLines, edgeLines, numbers);
      } else {
        traceOutline(patch, seamLines, edgeLines);
      }
    }
    outlines = seamLines.toArray();
    edges = edgeLines.toArray();
    seamOfOutline = numbers.toArray();
  }

  static SurfaceMesh initial(Surface surface, Box hull) {
    int[] segments = new int[2 * surface.patchCount()];
    Arrays.fill(segments, ViewDensity.initial(surface.patchCount()));
    return new SurfaceMesh(
        surface, segments, new Vector3d(hull.centre(0), hull.centre(1), hull.centre(2)));
  }

  /** Returns the map whose values the vertices hold. */
  Optional<ValueMap> values() {
    ValueMap held = values;
    return held == null ? Optional.empty() : Optional.of(held);
  }

  /** Tells whether it has all that a colouring needs. */
  boolean serves(Colouring colouring) {
    return !(colouring instanceof ValueMap map)
        || values().filter(held -> held.gauge() == map.gauge()).isPresent();
  }

  void update(int[] patches) {
    tessellation.update(patches);
    int count =
        IntStream.of(patches)
            .map(patch -> tessellation.firstVertex(patch + 1) - tessellation.firstVertex(patch))
            .sum();
    Optional<ValueMap> following =
        values().filter(map -> map.isLocal() || count * nanosPerValue < DRAG_NANOS);
    SurfaceEvaluator evaluator = surface.evaluator();
    for (int patch : patches) {
      fill(patch);
      following.ifPresent(map -> measure(patch, map.gauge(), evaluator));
      vertices.changed(tessellation.firstVertex(patch), tessellation.firstVertex(patch + 1));
    }
  }

  /** Values cost more than all the rest, so they are kept up only while they are shown. */
  void keepValues(Colouring colouring, Progress progress) {
    if (!(colouring instanceof ValueMap map)) {
      values = null;
    } else if (!serves(map)) {
      long start = System.nanoTime();
      Workers.run(
          surface.patchCount(),
          () -> {
            SurfaceEvaluator evaluator = surface.evaluator();
            return patch -> measure(patch, map.gauge(), evaluator);
          },
          progress);
      nanosPerValue = (double) (System.nanoTime() - start) / Math.max(1, vertices.count());
      values = map;
      vertices.changed(0, vertices.count());
    }
  }

  /** Returns the distance to the first triangle beyond {@code least} on a ray, or infinity. */
  double distanceAlong(Ray ray, double least, Looks looks, Camera camera) {
    double nearest = Double.POSITIVE_INFINITY;
    double[] positions = tessellation.positions();
    int[] corners = tessellation.triangles();
    Vector3d start = ray.at(least);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      Box hull = surface.hull(patch);
      double pad = 1e-6 * hull.diagonal();
      var low = new Vector3d(hull.minX(), hull.minY(), hull.minZ()).sub(pad, pad, pad);
      var high = new Vector3d(hull.maxX(), hull.maxY(), hull.maxZ()).add(pad, pad, pad);
      if (looks.shows(patch)
          && Intersectiond.intersectRayAab(start, ray.direction(), low, high, new Vector2d())) {
        int end = 3 * tessellation.firstTriangle(patch + 1);
        for (int at = 3 * tessellation.firstTriangle(patch); at < end; at += 3) {
          double distance =
              ray.distanceTo(
                  Ray.point(positions, corners[at]),
                  Ray.point(positions, corners[at + 1]),
                  Ray.point(positions, corners[at + 2]));
          boolean counts =
              distance > least && distance < nearest && camera.depthInCut(ray.at(distance)) <= 0;
          nearest = counts ? distance : nearest;
        }
      }
    }
    return nearest;
  }

  private void fill(int patch) {
    int from = tessellation.firstVertex(patch);
    int to = tessellation.firstVertex(patch + 1);
    vertices.setPositions(tessellation.positions(), from, to);
    double[] normals = tessellation.normals();
    // A float holds 24 bits exactly.
    float colour =
        Palette.construction(
            surface.patches().isPresent()
                ? surface.patches().orElseThrow().layout().construction(patch)
                : "regular");
    for (int vertex = from; vertex < to; vertex++) {
      int at = STRIDE * vertex;
      for (int axis = 0; axis < 3; axis++) {
        vertices.values[at + 3 + axis] = (float) normals[3 * vertex + axis];
      }
      vertices.values[at + 8] = colour;
    }
  }

  private void measure(int patch, Gauge gauge, SurfaceEvaluator evaluator) {
    for (int vertex = tessellation.firstVertex(patch);
        vertex < tessellation.firstVertex(patch + 1);
        vertex++) {
      double u = tessellation.u(patch, vertex);
      double v = tessellation.v(patch, vertex);
      float value = (float) gauge.at(patch, u, v, evaluator.evaluate(patch, u, v));
      vertices.values[STRIDE * vertex + 6] = Float.isFinite(value) ? value : 0;
      vertices.values[STRIDE * vertex + 7] = Float.isFinite(value) ? 1 : 0;
    }
  }

  /** Adds the lines around a patch of a surface that does not know its seams. */
  private void traceOutline(int patch, IntList seamLines, IntList edgeLines) {
    int[] outline = tessellation.outline(patch);
    int side = 0;
    for (int at = 0; at < outline.length; at++) {
      int from = outline[at];
      int to = outline[(at + 1) % outline.length];
      seamLines.addAll(from, to);
      if (surface.isEdge(patch, side)) {
        edgeLines.addAll(from, to);
      }
      side += tessellation.u(patch, to) % 1 == 0 && tessellation.v(patch, to) % 1 == 0 ? 1 : 0;
    }
  }

  /** Adds the lines of the seams whose first use belongs to a patch. */
  private void trace(
      Seams seams, int patch, IntList seamLines, IntList edgeLines, IntList numbers) {
    int[] outline = tessellation.outline(patch);
    int at = 0;
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      double endU = Seams.u(seams.side(use), seams.to(use));
      double endV = Seams.v(seams.side(use), seams.to(use));
      double remaining = 1;
      while (remaining > 1e-9 && at < outline.length) {
        int from = outline[at++];
        int to = outline[at % outline.length];
        if (use % 2 == 0 && !seams.isPole(use / 2)) {
          seamLines.addAll(from, to);
          numbers.add(use / 2);
          if (seams.isBorder(use / 2) || seams.isSharp(use / 2)) {
            edgeLines.addAll(from, to);
          }
        }
        remaining =
            Math.abs(tessellation.u(patch, to) - endU) + Math.abs(tessellation.v(patch, to) - endV);
      }
    }
  }
}
