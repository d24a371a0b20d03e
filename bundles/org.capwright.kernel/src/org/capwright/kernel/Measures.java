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
    var form = new PatchForm(surface, 0);
    Measures measures =
        of(
            surface,
            form::partOfOwn,
            form.parts.count(),
            part -> form.parts.isClosed(part) ? 1 : 0,
            progress);
    return form.isExact() ? measures : new Measures(measures.sums, List.of());
  }

  /**
   * Measures the material, as a CAD system would after an export: each of the solids counts as
   * positive whichever way it faces, and each of their voids as negative.
   */
  public static Measures of(Surface surface, Bodies bodies, Progress progress) {
    IntUnaryOperator sign =
        part -> !bodies.isSolid(bodies.bodyOf(part)) ? 0 : bodies.facesMaterial(part) ? -1 : 1;
    return of(surface, bodies::partOf, bodies.partCount(), sign, progress);
  }

  /** {@code sign} gives the factor of each part's volume. */
  private static Measures of(
      Surface surface,
      IntUnaryOperator parts,
      int partCount,
      IntUnaryOperator sign,
      Progress progress) {
    int[] partOf = IntStream.range(0, surface.patchCount()).map(parts).toArray();
    double[][] sums = new double[partCount][PatchIntegrals.COUNT];
    // Integrating about a point of the part keeps the digits of one that lies far from the origin.
    double[][] origins = new double[partCount][];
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
    for (int part = 0; part < partCount; part++) {
      double[] own = new double[PatchIntegrals.COUNT];
      for (int k = 0; k < (sign.applyAsInt(part) != 0 ? own.length : PatchIntegrals.VOLUME); k++) {
        int axis = k % 4 - 1;
        own[k] = sums[part][k] + (axis < 0 ? 0 : sums[part][k - 1 - axis] * origins[part][axis]);
        own[k] *= k < PatchIntegrals.VOLUME ? 1 : sign.applyAsInt(part);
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
