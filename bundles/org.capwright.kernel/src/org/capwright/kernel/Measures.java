package org.capwright.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Workers;

/**
 * Area, volume and centroid of a surface or of one of its parts. Volume and its centroid are exact
 * for polynomial patches; the rest is integrated to about eight digits.
 */
public final class Measures {
  /** Area, volume and their moments about the origin, as {@link PatchIntegrals} orders them. */
  private final double[] sums;

  private final List<Measures> parts;

  private Measures(double[] sums, List<Measures> parts) {
    this.sums = sums;
    this.parts = List.copyOf(parts);
  }

  /** Does as {@link #of(Surface, Progress)}, with no progress. */
  public static Measures of(PatchSurface surface) {
    return of(surface, Progress.NONE);
  }

  /** Measures any surface; one without {@link Surface#patches} to about five digits. */
  public static Measures of(Surface surface, Progress progress) {
    if (surface.patches().isPresent()) {
      SurfaceParts parts = SurfaceParts.of(surface.patches().orElseThrow());
      return of(surface, parts, patch -> patch, progress);
    }
    // Three segments keep a patch that closes on itself from collapsing.
    Tessellation mesh = surface.tessellate(3);
    SurfaceParts parts = SurfaceParts.of(FlatPatches.of(surface, mesh));
    return new Measures(of(surface, parts, mesh::firstTriangle, progress).sums, List.of());
  }

  /** {@code pieces} takes a patch to the number by which {@code parts} knows it. */
  private static Measures of(
      Surface surface, SurfaceParts parts, IntUnaryOperator pieces, Progress progress) {
    int[] partOf =
        IntStream.range(0, surface.patchCount()).map(pieces).map(parts::partOf).toArray();
    double[][] sums = new double[parts.count()][PatchIntegrals.COUNT];
    // Integrating about a point of the part keeps the digits of one that lies far from the origin.
    double[][] origins = new double[parts.count()][];
    for (int patch = 0, seen = 0; patch < surface.patchCount(); patch++) {
      if (partOf[patch] == seen) {
        origins[seen++] = surface.evaluator().evaluate(patch, 0.5, 0.5).position();
      }
    }
    double[][] ofPatches = new double[surface.patchCount()][PatchIntegrals.COUNT];
    Workers.run(
        ofPatches.length,
        () -> {
          var integrals = new PatchIntegrals(surface);
          return patch -> integrals.add(patch, origins[partOf[patch]], ofPatches[patch]);
        },
        progress);
    for (int patch = 0; patch < ofPatches.length; patch++) {
      for (int k = 0; k < PatchIntegrals.COUNT; k++) {
        sums[partOf[patch]][k] += ofPatches[patch][k];
      }
    }
    double[] total = new double[PatchIntegrals.COUNT];
    var ofParts = new ArrayList<Measures>();
    for (int part = 0; part < parts.count(); part++) {
      double[] own = new double[PatchIntegrals.COUNT];
      for (int k = 0; k < (parts.isClosed(part) ? own.length : PatchIntegrals.VOLUME); k++) {
        int axis = k % 4 - 1;
        own[k] = sums[part][k] + (axis < 0 ? 0 : sums[part][k - 1 - axis] * origins[part][axis]);
        total[k] += own[k];
      }
      ofParts.add(new Measures(own, List.of()));
    }
    return new Measures(total, ofParts);
  }

  /** Returns the area of all parts, open or closed. */
  public double area() {
    return sums[PatchIntegrals.AREA];
  }

  /**
   * Returns the volume inside the closed parts; open ones add nothing. A part whose normals point
   * inwards counts as negative, as a cavity should.
   */
  public double volume() {
    return sums[PatchIntegrals.VOLUME];
  }

  /** Returns x, y and z of the centroid of the volume, or of the area where there is no volume. */
  public double[] centroid() {
    boolean solid = Math.abs(volume()) > 1e-12 * Math.pow(area(), 1.5);
    int at = solid ? PatchIntegrals.VOLUME : PatchIntegrals.AREA;
    double mass = sums[at] == 0 ? 1 : sums[at];
    return new double[] {sums[at + 1] / mass, sums[at + 2] / mass, sums[at + 3] / mass};
  }

  /** Returns the measures of each of the {@link SurfaceParts} of a surface that has patches. */
  public List<Measures> parts() {
    return parts;
  }
}
