package org.capwright.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.SizedLayout;

/**
 * The triangles of a tessellation as bilinear patches, each with a pole at its first corner. They
 * give seams and a Bézier form to a surface that has neither.
 */
final class FlatPatches extends SizedLayout {
  private final int[] faces;
  private final Seams seams;

  private FlatPatches(Surface surface, Tessellation mesh) {
    super(mesh.triangleCount(), patch -> 1, patch -> 1);
    faces = new int[patchCount()];
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      Arrays.fill(
          faces, mesh.firstTriangle(patch), mesh.firstTriangle(patch + 1), surface.face(patch));
    }
    int[] points = mesh.points();
    int[] corners = mesh.triangles();
    var builder = new Seams.Builder(faces.length);
    Map<List<Integer>, Integer> unmet = new HashMap<>();
    for (int at = 0; at < corners.length; at++) {
      int from = points[corners[at]];
      int to = points[corners[at % 3 == 2 ? at - 2 : at + 1]];
      Integer mate = unmet.remove(List.of(to, from));
      if (mate != null) {
        builder.add(mate / 3, mate % 3, 0, 1).meets(at / 3, at % 3, 0, 1).sharp(true);
      } else if (from == to) {
        builder.pole(at / 3, at % 3);
      } else if (unmet.putIfAbsent(List.of(from, to), at) != null) {
        builder.add(at / 3, at % 3, 0, 1);
      }
      if (at % 3 == 2) {
        builder.pole(at / 3, 3);
      }
    }
    unmet.values().stream().sorted().forEach(at -> builder.add(at / 3, at % 3, 0, 1));
    seams = builder.build();
  }

  static PatchSurface of(Surface surface, Tessellation mesh) {
    double[] coefficients = new double[12 * mesh.triangleCount()];
    for (int k = 0; k < coefficients.length / 3; k++) {
      int vertex = mesh.triangles()[k / 4 * 3 + Math.max(0, k % 4 - 1)];
      System.arraycopy(mesh.positions(), 3 * vertex, coefficients, 3 * k, 3);
    }
    return new PatchSurface(new FlatPatches(surface, mesh), coefficients);
  }

  /** Measures the deviation along the normal, in the middle of each triangle. */
  static TriangularSurface.Fit fit(Surface surface, double tolerance, Progress progress) {
    Tessellation mesh = surface.tessellateWithin(tolerance);
    SurfaceEvaluator evaluator = surface.evaluator();
    double deviation = 0;
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      progress.report((double) patch / surface.patchCount());
      for (int k = mesh.firstTriangle(patch); k < mesh.firstTriangle(patch + 1); k++) {
        double u = 0;
        double v = 0;
        for (int at = 3 * k; at < 3 * k + 3; at++) {
          u += mesh.u(patch, mesh.triangles()[at]) / 3;
          v += mesh.v(patch, mesh.triangles()[at]) / 3;
        }
        SurfacePoint point = evaluator.evaluate(patch, u, v);
        double height = 0;
        for (int at = 9 * k; at < 9 * k + 9; at++) {
          double corner = mesh.positions()[3 * mesh.triangles()[at / 3] + at % 3];
          height += (corner - point.position(at % 3)) * point.normal(at % 3) / 3;
        }
        deviation = Math.max(deviation, Math.abs(height));
      }
    }
    return new TriangularSurface.Fit(of(surface, mesh), tolerance, deviation, 0);
  }

  @Override
  public String name(int patch) {
    return "t" + (patch + 1);
  }

  @Override
  public String construction(int patch) {
    return "flat";
  }

  @Override
  public int face(int patch) {
    return faces[patch];
  }

  @Override
  public Seams seams() {
    return seams;
  }
}
