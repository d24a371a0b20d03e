package org.capwright.viewport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Seams;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.IntList;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One tessellation of a surface, in the form that the renderer draws. */
final class SurfaceMesh {
  /** A vertex has a position, a normal, Gauss and mean curvature, and its construction's colour. */
  static final int STRIDE = 9;

  final Surface surface;
  final int[] segments;
  final Tessellation tessellation;
  final VertexData vertices;

  /** Pairs of vertices along all seams. */
  final int[] outlines;

  /** Pairs of vertices along borders and creases. */
  final int[] edges;

  private final SurfaceEvaluator evaluator;
  private boolean hasCurvature;
  private @Nullable DeviationMap deviation;

  SurfaceMesh(Surface surface, int[] segments, Vector3dc origin) {
    this.surface = surface;
    this.segments = segments;
    tessellation = surface.tessellate(segments);
    vertices = new VertexData(tessellation.vertexCount(), STRIDE, origin);
    evaluator = surface.evaluator();
    var seamLines = new IntList();
    var edgeLines = new IntList();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      fill(patch);
      if (surface.patches().isPresent()) {
        trace(surface.patches().orElseThrow().seams(), patch, seamLines, edgeLines);
      } else {
        traceOutline(patch, seamLines, edgeLines);
      }
    }
    outlines = seamLines.toArray();
    edges = edgeLines.toArray();
  }

  static SurfaceMesh initial(Surface surface, Box hull) {
    int[] segments = new int[2 * surface.patchCount()];
    Arrays.fill(segments, ViewDensity.initial(surface.patchCount()));
    return new SurfaceMesh(
        surface, segments, new Vector3d(hull.centre(0), hull.centre(1), hull.centre(2)));
  }

  @Nullable
  DeviationMap deviation() {
    return deviation;
  }

  void update(int[] patches) {
    tessellation.update(patches);
    for (int patch : patches) {
      fill(patch);
      vertices.changed(tessellation.firstVertex(patch), tessellation.firstVertex(patch + 1));
    }
  }

  /** Curvature costs more than all the rest, so it is kept up only while it is shown. */
  void keepCurvature(boolean wanted) {
    boolean missing = wanted && !hasCurvature;
    hasCurvature = wanted;
    if (missing) {
      IntStream.range(0, surface.patchCount()).forEach(this::fill);
      vertices.changed(0, vertices.count());
    }
  }

  /** Puts deviations in the place of mean curvature, scaled so that the ramp goes from -1 to 1. */
  void keepDeviation(@Nullable DeviationMap map) {
    if (map != deviation) {
      deviation = map;
      IntStream.range(0, surface.patchCount()).forEach(this::fill);
      vertices.changed(0, vertices.count());
    }
  }

  /** Returns the distance to the first triangle beyond {@code least} on a ray, or infinity. */
  double distanceAlong(Ray ray, double least, Looks looks) {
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
          nearest = distance > least ? Math.min(nearest, distance) : nearest;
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
      if (hasCurvature) {
        SurfacePoint point =
            evaluator.evaluate(patch, tessellation.u(patch, vertex), tessellation.v(patch, vertex));
        vertices.values[at + 6] = (float) point.gaussCurvature();
        vertices.values[at + 7] = (float) point.meanCurvature();
      }
      DeviationMap map = deviation;
      if (map != null) {
        double distance =
            map.distance().at(patch, tessellation.u(patch, vertex), tessellation.v(patch, vertex));
        vertices.values[at + 7] = (float) (2 * distance / map.limit() - 1);
      }
      vertices.values[at + 8] = colour;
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
  private void trace(Seams seams, int patch, IntList seamLines, IntList edgeLines) {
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
