package org.capwright.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.capwright.kernel.support.Workers;

/** Cuts each seam as finely as either patch asks, and gives each patch a pattern that fits. */
final class PatternChooser {
  private static final int BATCH = 1 << 13;

  private final Seams seams;
  private final int[] segments;
  private final int[] seamSegments;
  private final PatchPattern[] patterns;
  private final int[] firstVertices;
  private final int[] firstTriangles;
  private final Map<Long, PatchPattern> grids = new ConcurrentHashMap<>();
  private final Map<List<Double>, PatchPattern> ringed = new ConcurrentHashMap<>();

  PatternChooser(Seams seams, int[] segments) {
    this.seams = seams;
    this.segments = segments;
    checkSize(segments);
    seamSegments = new int[seams.count()];
    Workers.inRanges(seams.count(), BATCH, this::cutSeams);
    patterns = new PatchPattern[segments.length / 2];
    Workers.inRanges(patterns.length, BATCH, this::choosePatterns);
    var tapered = new HashMap<List<Object>, PatchPattern>();
    for (int seam = 0; seam < seams.count(); seam++) {
      if (seams.isPole(seam)) {
        int patch = seams.patch(2 * seam);
        int side = seams.side(2 * seam);
        PatchPattern whole = patterns[patch];
        patterns[patch] =
            tapered.computeIfAbsent(List.of(whole, side), key -> new PatchPattern(whole, side));
      }
    }
    firstVertices = new int[patterns.length + 1];
    firstTriangles = new int[patterns.length + 1];
    for (int patch = 0; patch < patterns.length; patch++) {
      firstVertices[patch + 1] = firstVertices[patch] + patterns[patch].vertexCount();
      firstTriangles[patch + 1] = firstTriangles[patch] + patterns[patch].triangles.length / 3;
    }
  }

  private static void checkSize(int[] segments) {
    double vertices = 0;
    for (int at = 0; at < segments.length; at += 2) {
      int fewest = Math.min(segments[at], segments[at + 1]);
      if (fewest < 1) {
        throw new InputException("A tessellation needs at least 1 segment, not " + fewest);
      }
      vertices += (segments[at] + 1.0) * (segments[at + 1] + 1.0);
    }
    Tessellation.requireRoom(vertices);
  }

  int seamSegments(int seam) {
    return seamSegments[seam];
  }

  PatchPattern pattern(int patch) {
    return patterns[patch];
  }

  int firstVertex(int patch) {
    return firstVertices[patch];
  }

  int firstTriangle(int patch) {
    return firstTriangles[patch];
  }

  private void cutSeams(int from, int to) {
    for (int seam = from; seam < to; seam++) {
      int needed = needed(2 * seam);
      seamSegments[seam] = seams.isBorder(seam) ? needed : Math.max(needed, needed(2 * seam + 1));
    }
  }

  private int needed(int use) {
    return seams.isWhole(use)
        ? segmentsAlong(use)
        : Math.max(1, (int) Math.ceil(cells(use) - 1e-9));
  }

  private void choosePatterns(int from, int to) {
    PatchPattern grid = grid(1, 1);
    for (int patch = from; patch < to; patch++) {
      int alongU = segments[2 * patch];
      int alongV = segments[2 * patch + 1];
      if (fitsGrid(patch)) {
        grid = grid.segmentsU == alongU && grid.segmentsV == alongV ? grid : grid(alongU, alongV);
        patterns[patch] = grid;
      } else {
        patterns[patch] = ringed(patch, alongU, alongV);
      }
    }
  }

  private PatchPattern grid(int alongU, int alongV) {
    return grids.computeIfAbsent(
        (long) alongU * Integer.MAX_VALUE + alongV, key -> new PatchPattern(alongU, alongV));
  }

  private PatchPattern ringed(int patch, int alongU, int alongV) {
    var shape = new ArrayList<Double>(List.of((double) alongU, (double) alongV));
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      shape.add((double) seams.side(use));
      shape.add(seams.from(use));
      shape.add(seams.to(use));
      shape.add((double) seamSegments[use / 2]);
    }
    return ringed.computeIfAbsent(shape, key -> new PatchPattern(alongU, alongV, stops(patch)));
  }

  /** Returns how many cells of its patch's grid a use spans. */
  private double cells(int use) {
    return segmentsAlong(use) * (seams.to(use) - seams.from(use));
  }

  private int segmentsAlong(int use) {
    return segments[2 * seams.patch(use) + (seams.side(use) & 1)];
  }

  private boolean fitsGrid(int patch) {
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      if (Math.abs(cells(use) - seamSegments[use / 2]) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  private double[][] stops(int patch) {
    int[] counts = new int[4];
    for (int k = 0; k < seams.loopSize(patch); k++) {
      int use = seams.loopUse(patch, k);
      counts[seams.side(use)] += seamSegments[use / 2];
    }
    double[][] stops = new double[4][];
    for (int side = 0; side < 4; side++) {
      stops[side] = new double[counts[side]];
    }
    for (int k = seams.loopSize(patch) - 1; k >= 0; k--) {
      int use = seams.loopUse(patch, k);
      int side = seams.side(use);
      int steps = seamSegments[use / 2];
      for (int step = steps - 1; step >= 0; step--) {
        stops[side][--counts[side]] =
            seams.from(use) + (seams.to(use) - seams.from(use)) * step / steps;
      }
    }
    return stops;
  }
}
