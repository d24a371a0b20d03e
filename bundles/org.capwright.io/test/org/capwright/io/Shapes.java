package org.capwright.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;

/** Builds surfaces whose area and volume are known in closed form. */
public final class Shapes {
  private record Patch(int degreeU, int degreeV, double[] points, double[] weights) {}

  private record Stretch(int patch, int side, double from, double to) {}

  private record Seam(Stretch first, Stretch second) {}

  private final List<Patch> patches = new ArrayList<>();
  private final List<Seam> seams = new ArrayList<>();

  /** Returns what a writer makes of some content. */
  public static <T> String text(FormatWriter<T> writer, T content, ExportOptions options)
      throws IOException {
    var out = new ByteArrayOutputStream();
    writer.write(content, options, out, Progress.NONE);
    return out.toString(StandardCharsets.ISO_8859_1);
  }

  /**
   * Adds a closed cushion over the unit square at {@code x}: z = ±4h u(1-u) v(1-v), whose volume is
   * 2h/9. Its top is cut in thirds and its bottom in halves, so sides meet in every ratio. A
   * negative height turns it inside out.
   */
  public Shapes cushion(double x, double height) {
    int top = patches.size();
    for (int k = 0; k < 3; k++) {
      patches.add(cushionPiece(x, height, k / 3.0, (k + 1) / 3.0));
    }
    int bottom = patches.size();
    patches.add(cushionPiece(x, -height, 1, 0.5));
    patches.add(cushionPiece(x, -height, 0.5, 0));
    joinWhole(top, 1, top + 1, 3);
    joinWhole(top + 1, 1, top + 2, 3);
    joinWhole(bottom, 1, bottom + 1, 3);
    joinWhole(top + 2, 1, bottom, 3);
    joinWhole(bottom + 1, 1, top, 3);
    for (int side = 0; side < 4; side += 2) {
      int[] above = side == 0 ? new int[] {top, top + 2} : new int[] {top + 2, top};
      int[] below = side == 0 ? new int[] {bottom + 1, bottom} : new int[] {bottom, bottom + 1};
      join(new Stretch(below[0], side, 1 / 3.0, 1), new Stretch(above[0], side, 0, 1));
      join(new Stretch(top + 1, side, 0, 0.5), new Stretch(below[0], side, 0, 1 / 3.0));
      join(new Stretch(top + 1, side, 0.5, 1), new Stretch(below[1], side, 2 / 3.0, 1));
      join(new Stretch(above[1], side, 0, 1), new Stretch(below[1], side, 0, 2 / 3.0));
    }
    return this;
  }

  /**
   * Adds a rational patch with a border in five stretches. For a weight of √½ it is a quarter of a
   * cylinder of radius and height 1.
   */
  public Shapes arch(double weight) {
    double[] points = {1, 0, 5, 1, 0, 6, 1, 1, 5, 1, 1, 6, 0, 1, 5, 0, 1, 6};
    int patch = patches.size();
    patches.add(new Patch(2, 1, points, new double[] {1, 1, weight, weight, 1, 1}));
    join(new Stretch(patch, 0, 0, 0.25), null);
    for (int side = 0; side < 4; side++) {
      join(new Stretch(patch, side, side == 0 ? 0.25 : 0, 1), null);
    }
    return this;
  }

  /**
   * Adds {@code count} of the {@code valence} sectors of a globe: a closed cubic B-spline over a
   * regular polygon, scaled by 3s(1-s) at the height 3s²-2s³. The bands at the poles have the given
   * degree in s, and the one between them is bicubic.
   */
  public Shapes globe(int valence, int count, int poleDegree) {
    int first = patches.size();
    for (int k = 0; k < 3 * count; k++) {
      patches.add(globePiece(2 * Math.PI / valence, k / 3, k % 3, k % 3 == 1 ? 3 : poleDegree));
      int patch = first + k;
      if (k % 3 != 1) {
        joinWhole(patch, k % 3, patch, k % 3);
        joinWhole(patch, 2 - k % 3, patch + 1 - k % 3, k % 3);
      }
      if (k + 3 < 3 * count || count == valence) {
        joinWhole(patch, 1, first + (k + 3) % (3 * count), 3);
      } else {
        join(new Stretch(patch, 1, 0, 1), null);
        join(new Stretch(first + k % 3, 3, 0, 1), null);
      }
    }
    return this;
  }

  /** Returns the area inside the B-spline, times the integral of 9s²(1-s)² over the height. */
  public static double globeVolume(int valence) {
    double angle = 2 * Math.PI / valence;
    double sum = 245 * Math.sin(angle) + 56 * Math.sin(2 * angle) + Math.sin(3 * angle);
    return valence * sum / 720 * 27 / 70;
  }

  /** Adds the Bézier patches of a polynomial spline. */
  public Shapes pieces(BSplineSurface spline) {
    int m = spline.u().degree();
    int n = spline.v().degree();
    BSplineSurface cut =
        spline.over(
            KnotVector.clamped(m, m, spline.u().breaks()),
            KnotVector.clamped(n, n, spline.v().breaks()));
    int columns = spline.u().breaks().length - 1;
    int rows = spline.v().breaks().length - 1;
    for (int k = 0; k < columns * rows; k++) {
      double[] points = new double[3 * (m + 1) * (n + 1)];
      for (int i = 0; i <= m; i++) {
        int from = (k / rows * m + i) * cut.v().functionCount() + k % rows * n;
        System.arraycopy(cut.points(), 3 * from, points, 3 * i * (n + 1), 3 * (n + 1));
      }
      int patch = patches.size();
      patches.add(new Patch(m, n, points, null));
      join(new Stretch(patch, 0, 0, 1), k % rows == 0 ? null : new Stretch(patch - 1, 2, 0, 1));
      join(new Stretch(patch, 3, 0, 1), k < rows ? null : new Stretch(patch - rows, 1, 0, 1));
      if (k % rows == rows - 1) {
        join(new Stretch(patch, 2, 0, 1), null);
      }
      if (k / rows == columns - 1) {
        join(new Stretch(patch, 1, 0, 1), null);
      }
    }
    return this;
  }

  public PatchSurface build() {
    var builder = new Seams.Builder(patches.size());
    for (Seam seam : seams) {
      builder.add(seam.first.patch, seam.first.side, seam.first.from, seam.first.to);
      if (seam.second != null) {
        builder.meets(seam.second.patch, seam.second.side, seam.second.from, seam.second.to);
      }
    }
    double[] points = patches.stream().flatMapToDouble(p -> Arrays.stream(p.points)).toArray();
    return new PatchSurface(new Layout(patches, builder.build()), points);
  }

  private static Patch globePiece(double angle, int sector, int band, int degree) {
    double[][] around = {{1, 4, 1, 0}, {0, 4, 2, 0}, {0, 2, 4, 0}, {0, 1, 4, 1}};
    double[] points = new double[12 * (degree + 1)];
    for (int at = 0; at < points.length; at += 3) {
      int j = at / 3 % (degree + 1);
      double radius = bezier(new double[] {0, 3, -3, 0}, band, degree, j);
      for (int k = 0; k < 4; k++) {
        double share = radius * around[at / 3 / (degree + 1)][k] / 6;
        points[at] += share * Math.cos((sector + k) * angle);
        points[at + 1] += share * Math.sin((sector + k) * angle);
      }
      points[at + 2] = bezier(new double[] {0, 0, 3, -2}, band, degree, j);
    }
    return new Patch(3, degree, points, null);
  }

  /** Returns coefficient j of a cubic, given by its powers, over one third of [0, 1]. */
  private static double bezier(double[] powers, int third, int degree, int j) {
    double s = third / 3.0;
    double value = powers[0] + s * (powers[1] + s * (powers[2] + s * powers[3]));
    double slope = powers[1] + s * (2 * powers[2] + s * 3 * powers[3]);
    double rest = powers[2] + s * 3 * powers[3] + powers[3] * (j - 2) / (degree - 2) / 3;
    return value + (slope + rest * (j - 1) / (degree - 1) / 3) * j / degree / 3;
  }

  private static Patch cushionPiece(double x, double height, double from, double to) {
    double[] us = {from, (from + to) / 2, to};
    double[] bulges = {from * (1 - from), (from + to) / 2 - from * to, to * (1 - to)};
    double[] points = new double[27];
    for (int k = 0; k < 9; k++) {
      points[3 * k] = x + us[k / 3];
      points[3 * k + 1] = k % 3 / 2.0;
      points[3 * k + 2] = k % 3 == 1 ? 2 * height * bulges[k / 3] : 0;
    }
    return new Patch(2, 2, points, null);
  }

  private void joinWhole(int patch, int side, int other, int otherSide) {
    join(new Stretch(patch, side, 0, 1), new Stretch(other, otherSide, 0, 1));
  }

  private void join(Stretch first, Stretch second) {
    seams.add(new Seam(first, second));
  }

  private record Layout(List<Patch> patches, Seams seams) implements PatchLayout {
    @Override
    public int patchCount() {
      return patches.size();
    }

    @Override
    public int degreeU(int patch) {
      return patches.get(patch).degreeU;
    }

    @Override
    public int degreeV(int patch) {
      return patches.get(patch).degreeV;
    }

    @Override
    public int firstCoefficient(int patch) {
      return patches.stream().limit(patch).mapToInt(p -> p.points.length / 3).sum();
    }

    @Override
    public String name(int patch) {
      return "f" + patch;
    }

    @Override
    public String construction(int patch) {
      return weights(patch) == null ? "cushion" : "arch";
    }

    @Override
    public int face(int patch) {
      return patch;
    }

    @Override
    public double[] weights(int patch) {
      return patches.get(patch).weights;
    }
  }
}
