package org.capwright.simplify.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.support.Vectors;

/**
 * Bounds the distance between a cell and its fit, both ways. The vertices of a tessellation of the
 * cell go to their nearest points, and its triangles follow linearly. That map is continuous and
 * takes each side to its side, so it reaches every point of the fit. Within a triangle the distance
 * is at most that at its corners plus the {@link Bending} of both surfaces.
 */
final class DistanceBound {
  /** The sag of the original's triangles, as a share of the tolerance. */
  private static final double SAG = 0.5;

  /** A triangle is quartered while its sag is more than this share of the tolerance. */
  private static final double PRECISION = 0.03;

  private static final int DEEPEST = 4;
  private static final double MOST_VERTICES = 1e6;

  private final PatchSurface original;
  private final double tolerance;
  private final Bending[] bendings;
  private final Tessellation mesh;
  private final int[] points;

  /** A point of the original and the one of the fit that stands for it, by their parameters. */
  private record Pair(double[] source, double[] image, double distance) {}

  DistanceBound(PatchSurface original, double tolerance) {
    this.original = original;
    this.tolerance = tolerance;
    bendings = new Bending[original.patchCount()];
    Arrays.setAll(bendings, patch -> Bending.of(original, patch));
    double[] wanted = new double[2 * bendings.length];
    double vertices = 0;
    for (int patch = 0; patch < bendings.length; patch++) {
      // Even a flat patch needs small triangles, since the fit has parameters of its own.
      double size = original.hull(patch).diagonal();
      Bending bending = bendings[patch];
      double[] most = {bending.uu() + bending.uv(), bending.vv() + bending.uv()};
      for (int axis = 0; axis < 2; axis++) {
        wanted[2 * patch + axis] =
            Math.sqrt(Math.max(most[axis] / 4, size / 2) / (SAG * Math.min(tolerance, size / 4)));
      }
      vertices += size > 0 ? wanted[2 * patch] * wanted[2 * patch + 1] : 0;
    }
    double thinning = Math.sqrt(Math.min(1, MOST_VERTICES / vertices));
    mesh =
        OpenPoles.of(original)
            .tessellate(
                DoubleStream.of(wanted)
                    .mapToInt(n -> Math.max(1, (int) Math.ceil(thinning * n)))
                    .toArray());
    points = mesh.points();
  }

  /** Returns the bound for a patch of a quilt, or something above the tolerance. */
  double of(Quilt quilt, int patch) {
    return new Search(quilt.fit(patch), Bending.of(quilt.surface, patch)).run();
  }

  private final class Search {
    private final CellFit fit;
    private final Bending bending;
    private final SurfaceEvaluator evaluator = original.evaluator();
    private final Map<Integer, double[]> images = new HashMap<>();
    private double worst;

    Search(CellFit fit, Bending bending) {
      this.fit = fit;
      this.bending = bending;
    }

    double run() {
      List<Pair[]> pairs = new ArrayList<>();
      int[] sources = fit.plan.cell.patches;
      for (int source : sources) {
        pairs.add(
            IntStream.range(mesh.firstVertex(source), mesh.firstVertex(source + 1))
                .mapToObj(vertex -> pair(source, vertex))
                .toArray(Pair[]::new));
      }
      int[] corners = mesh.triangles();
      for (int k = 0; k < sources.length && worst <= tolerance; k++) {
        int first = mesh.firstVertex(sources[k]);
        Pair[] own = pairs.get(k);
        int end = 3 * mesh.firstTriangle(sources[k] + 1);
        for (int at = 3 * mesh.firstTriangle(sources[k]); at < end; at += 3) {
          Pair a = own[corners[at] - first];
          search(sources[k], a, own[corners[at + 1] - first], own[corners[at + 2] - first], 0);
        }
      }
      return worst;
    }

    private Pair pair(int source, int vertex) {
      double[] at = {mesh.u(source, vertex), mesh.v(source, vertex)};
      double[] position = evaluator.evaluate(source, at[0], at[1]).position();
      double[] inPlan = fit.plan.toCell(source, at[0], at[1]);
      double[] image = images.get(points[vertex]);
      if (image == null) {
        image = fit.place(inPlan);
        double[] limits = {0, 1, 0, 1};
        for (int axis = 0; axis < 2; axis++) {
          if (inPlan[axis] < 1e-14 || inPlan[axis] > 1 - 1e-14) {
            Arrays.fill(limits, 2 * axis, 2 * axis + 2, Math.rint(inPlan[axis]));
          }
        }
        // Along a pole, no place is nearer than another.
        if (!isOnPole(source, at)) {
          fit.patch.approach(position, image, limits);
        }
        images.put(points[vertex], image);
      }
      Pair pair = measured(position, at, image);
      worst = Math.max(worst, pair.distance);
      return pair;
    }

    private boolean isOnPole(int source, double[] at) {
      double[] depths = {at[1], 1 - at[0], 1 - at[1], at[0]};
      return IntStream.range(0, 4)
          .anyMatch(side -> depths[side] == 0 && original.seams().isPole(source, side));
    }

    private void search(int source, Pair a, Pair b, Pair c, int depth) {
      double sag =
          bendings[source].sag(a.source, b.source, c.source)
              + bending.sag(a.image, b.image, c.image);
      double bound = Math.max(a.distance, Math.max(b.distance, c.distance)) + sag;
      if (bound <= worst || worst > tolerance) {
        return;
      }
      if (depth == DEEPEST || sag <= PRECISION * Math.min(tolerance, 4 * worst)) {
        worst = bound;
        return;
      }
      Pair ab = middle(source, a, b);
      Pair bc = middle(source, b, c);
      Pair ca = middle(source, c, a);
      search(source, ab, bc, ca, depth + 1);
      search(source, a, ab, ca, depth + 1);
      search(source, b, bc, ab, depth + 1);
      search(source, c, ca, bc, depth + 1);
    }

    private Pair middle(int source, Pair a, Pair b) {
      double[] at = {(a.source[0] + b.source[0]) / 2, (a.source[1] + b.source[1]) / 2};
      double[] image = {(a.image[0] + b.image[0]) / 2, (a.image[1] + b.image[1]) / 2};
      return measured(evaluator.evaluate(source, at[0], at[1]).position(), at, image);
    }

    private Pair measured(double[] position, double[] at, double[] image) {
      double distance = Vectors.distance(position, fit.patch.at(image[0], image[1]).position());
      return new Pair(at, image, Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance);
    }
  }
}
