package org.capwright.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.support.Vectors;
import org.capwright.kernel.support.Workers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds folds and degenerate points.
 *
 * <p>A piece of a patch is proved regular when every difference of its coefficients along u,
 * crossed with every one along v, points to the same side. Pieces without that proof are quartered,
 * down to 1/128 of the patch, and there a flip of the normal is a fold. Places where separate
 * sheets of the surface cross are not looked for.
 */
public final class Defects {
  private static final int MAX_DEPTH = 7;
  private static final int SAMPLED_SEGMENTS = 16;
  private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private final PatchSurface surface;
  private final PatchEvaluator evaluator;
  private @Nullable Defect worst;

  private Defects(PatchSurface surface) {
    this.surface = surface;
    evaluator = new PatchEvaluator(surface);
  }

  /** Does as {@link #of(PatchSurface, Progress)}, with no progress. */
  public static List<Defect> of(PatchSurface surface) {
    return of(surface, Progress.NONE);
  }

  /**
   * Returns at most one defect for each patch, a fold if it has one. Patch corners that are meant
   * to be degenerate are left out, as are poles: corners on a crease or the border, those at a
   * vertex where every patch draws its four corner coefficients into one tip, and the 0/0 corner of
   * a rational patch.
   */
  public static List<Defect> of(PatchSurface surface, Progress progress) {
    boolean[] tips = findTips(surface, progress.part(0, 0.4));
    var found = new @Nullable Defect[surface.patchCount()];
    Workers.run(
        found.length,
        () -> {
          var search = new Defects(surface);
          return patch -> found[patch] = search.worstIn(patch, tips);
        },
        progress.part(0.4, 1));
    var defects = new ArrayList<Defect>();
    for (Defect defect : found) {
      if (defect != null) {
        defects.add(defect);
      }
    }
    return defects;
  }

  /** Looks for triangles of a tessellation in which the normal is missing or turns over. */
  static List<Defect> sampled(Surface surface, Progress progress) {
    Tessellation mesh = surface.tessellate(SAMPLED_SEGMENTS);
    var defects = new ArrayList<Defect>();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      progress.report((double) patch / surface.patchCount());
      for (int at = 3 * mesh.firstTriangle(patch); at < 3 * mesh.firstTriangle(patch + 1); at++) {
        int from = mesh.triangles()[at];
        int to = mesh.triangles()[at % 3 == 2 ? at - 2 : at + 1];
        double agreement =
            Vectors.dot(
                Arrays.copyOfRange(mesh.normals(), 3 * from, 3 * from + 3),
                Arrays.copyOfRange(mesh.normals(), 3 * to, 3 * to + 3));
        if (!(agreement > 0)) {
          var kind = agreement < 0 ? Defect.Kind.FOLD : Defect.Kind.DEGENERATE;
          defects.add(new Defect(kind, patch, mesh.u(patch, from), mesh.v(patch, from)));
          break;
        }
      }
    }
    return defects;
  }

  private @Nullable Defect worstIn(int patch, boolean[] tips) {
    worst = null;
    visit(new BezierNet(surface, patch), 0, tips);
    return worst;
  }

  private static boolean[] findTips(PatchSurface surface, Progress progress) {
    Seams seams = surface.layout().seams(progress.part(0, 0.75));
    boolean[] tips = new boolean[seams.vertexCount()];
    Arrays.fill(tips, true);
    for (int use = 0; use < 2 * seams.count(); use++) {
      progress.report(0.75 + 0.25 * use / (2 * seams.count()));
      int vertex = seams.startVertex(use);
      tips[vertex] = tips[vertex] && !seams.isBorder(use / 2) && startsCollapsed(surface, use);
    }
    for (int use = 0; use < 2 * seams.count(); use++) {
      tips[seams.startVertex(use)] |= seams.isSharp(use / 2) || seams.isBorder(use / 2);
    }
    return tips;
  }

  /** Tells whether a use starts at a patch corner whose four nearest coefficients coincide. */
  private static boolean startsCollapsed(PatchSurface surface, int use) {
    Seams seams = surface.seams();
    var net = new BezierNet(surface, seams.patch(use));
    int u = (int) Seams.u(seams.side(use), 0);
    int v = (int) Seams.v(seams.side(use), 0);
    int corner = net.corner(2 * u + v);
    int stepU = (1 - 2 * u) * net.stride(0);
    int stepV = 1 - 2 * v;
    double spread = 0;
    double size = 0;
    for (double[] axis : AXES) {
      double at = net.along(corner, axis);
      size += Math.abs(at) + Math.abs(net.along(net.corner(3 - 2 * u - v), axis));
      for (int step : new int[] {stepU, stepV, stepU + stepV}) {
        spread += Math.abs(net.along(corner + step, axis) - at);
      }
    }
    return seams.from(use) == 0 && spread <= PatchEvaluator.NOISE * size;
  }

  /** Searches a piece, and tells whether to stop. */
  private boolean visit(BezierNet net, int depth, boolean[] tips) {
    double u = net.parameter(0, 0.5);
    double v = net.parameter(1, 0.5);
    double[] normal = evaluator.evaluate(net.patch, u, v).normal();
    if (Vectors.length(normal) == 0) {
      worst = new Defect(Defect.Kind.DEGENERATE, net.patch, u, v);
      return true;
    }
    if (isProvedRegular(net, normal)) {
      return false;
    }
    if (depth == MAX_DEPTH) {
      return sample(net, normal, tips);
    }
    for (BezierNet quarter : net.quarters()) {
      if (visit(quarter, depth + 1, tips)) {
        return true;
      }
    }
    return false;
  }

  private boolean sample(BezierNet net, double[] normal, boolean[] tips) {
    for (int corner = 0; corner < 4; corner++) {
      double u = net.parameter(0, corner >> 1);
      double v = net.parameter(1, corner & 1);
      evaluator.evaluate(net.patch, u, v);
      if (Vectors.dot(evaluator.normal, normal) < 0) {
        worst = new Defect(Defect.Kind.FOLD, net.patch, u, v);
        return true;
      }
      boolean hasWeight = net.values[4 * net.corner(corner) + 3] > 0;
      if (evaluator.isDegenerate() && hasWeight && !isTip(net.patch, u, v, tips)) {
        // On a fold's own line the limit is taken from one side; the other side shows the flip.
        worst = worst == null ? new Defect(Defect.Kind.DEGENERATE, net.patch, u, v) : worst;
      }
    }
    return false;
  }

  private boolean isTip(int patch, double u, double v, boolean[] tips) {
    Seams seams = surface.seams();
    for (int side = 0; side < 4; side++) {
      if (Seams.depth(side, u, v) == 0 && seams.isPole(patch, side)) {
        return true;
      }
    }
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      if (Seams.u(seams.side(use), 0) == u && Seams.v(seams.side(use), 0) == v) {
        return tips[seams.startVertex(use)];
      }
    }
    return false;
  }

  /** For a rational patch this is a test of its Cartesian net, which small pieces follow. */
  private boolean isProvedRegular(BezierNet net, double[] normal) {
    double[][] alongU = differences(net, 0);
    double[][] alongV = differences(net, 1);
    double[] across = new double[3];
    double noise = PatchEvaluator.NOISE * PatchEvaluator.magnitude(net.values, 0, 3);
    for (double[] first : alongU) {
      double margin = noise * (Vectors.length(first) + Vectors.length(alongV[0]));
      Vectors.cross(normal, first, across);
      for (double[] second : alongV) {
        if (!(Vectors.dot(across, second) > margin)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Leaves out those along a pole: they vanish, and the next line's give the direction. */
  private double[][] differences(BezierNet net, int direction) {
    int degree = net.degree(direction);
    Seams seams = surface.seams();
    boolean poleFirst =
        net.parameter(1 - direction, 0) == 0 && seams.isPole(net.patch, 3 * direction);
    boolean poleLast =
        net.parameter(1 - direction, 1) == 1 && seams.isPole(net.patch, 2 - direction);
    int first = poleFirst ? 1 : 0;
    int lines = Math.max(1, net.degree(1 - direction) + (poleLast ? 0 : 1) - first);
    double[][] differences = new double[degree * lines][];
    for (int line = first, count = 0; line < first + lines; line++) {
      for (int k = 0; k < degree; k++) {
        int from = line * net.stride(1 - direction) + k * net.stride(direction);
        differences[count++] = net.leg(from, from + net.stride(direction));
      }
    }
    return differences;
  }
}
