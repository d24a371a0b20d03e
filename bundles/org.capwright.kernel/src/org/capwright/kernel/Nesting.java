package org.capwright.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.support.BoxTree;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/** Finds which closed parts lie in which, from where rays that start on one first meet another. */
final class Nesting {
  private static final int MOST_SAMPLES = 48;
  private static final int MANY_PATCHES = 500;

  /** Nearer to a wall than this, for the size of its part, a point lies on it. */
  private static final double ON_WALL = 1e-5;

  /** The cosine below which a ray grazes, and how near to a seam its hit may be on a crease. */
  private static final double GRAZING = 0.2;

  private static final double NEAR_SEAM = 1e-4;

  /** Unit directions that no model is likely to be lined up with. */
  private static final double[][] RAYS = {
    {0.48, 0.60, 0.64}, {-0.80, 0.36, 0.48}, {0.36, -0.80, 0.48}, {0.60, 0.48, -0.64},
    {-0.64, -0.48, -0.60}, {0.80, -0.48, -0.36}, {-0.48, 0.80, -0.36}, {-0.36, -0.48, 0.80}
  };

  /** Where a point lies for a closed part, and the patch that told. */
  private record Sighting(Side side, int patch, int wall, double[] position) {}

  private enum Side {
    INSIDE,
    OUTSIDE,
    ON_WALL
  }

  private final PatchForm form;
  private final int[][] patches;
  private final Box[] boxes;
  private final double[] volumes;
  private final BoxTree closedParts;
  private final Map<Integer, BoxTree> trees = new HashMap<>();
  private final SurfaceEvaluator evaluator;
  private final Progress progress;
  private double done;

  Nesting(PatchForm form, Progress progress) {
    this.progress = progress;
    this.form = form;
    patches = form.parts.patches();
    boxes = new Box[patches.length];
    var closed = new IntList();
    for (int part = 0; part < patches.length; part++) {
      boxes[part] = Box.EMPTY;
      for (int patch : patches[part]) {
        progress.report(done);
        boxes[part] = boxes[part].union(form.patches.hull(patch));
      }
      if (form.parts.isClosed(part)) {
        closed.add(part);
      }
    }
    closedParts = new BoxTree(closed.toArray(), part -> boxes[part]);
    volumes = new double[patches.length];
    Arrays.fill(volumes, Double.NaN);
    evaluator = form.patches.evaluator();
  }

  /** Reports that the parts before one are done. Long work on it repeats that, for Cancel. */
  void reach(int part) {
    done = (double) part / patches.length;
    progress.report(done);
  }

  /** Returns a closed part's volume to a few digits, negative if it faces inwards. */
  double volume(int part) {
    if (Double.isNaN(volumes[part])) {
      var integrals = new PatchIntegrals(form.patches);
      double[] origin = {boxes[part].centre(0), boxes[part].centre(1), boxes[part].centre(2)};
      // Of many patches, each is nearly flat.
      int nodes = patches[part].length > MANY_PATCHES ? 2 : 4;
      volumes[part] = 0;
      for (int patch : patches[part]) {
        progress.report(done);
        volumes[part] += integrals.roughVolume(patch, origin, nodes);
      }
    }
    return volumes[part];
  }

  /** Returns the smallest closed part that holds all of a closed one, which may touch its wall. */
  OptionalInt containerOf(int part) {
    int[] others = neighbours(part);
    if (others.length == 0) {
      return OptionalInt.empty();
    }
    return IntStream.of(others)
        .filter(other -> Math.abs(volume(other)) > 0.99 * Math.abs(volume(part)))
        .boxed()
        .sorted(Comparator.comparingDouble(other -> Math.abs(volume(other))))
        .mapToInt(other -> other)
        .filter(other -> holds(other, part))
        .findFirst();
  }

  /**
   * Returns a point for each two closed parts that share volume, yet have none of the crossings.
   */
  List<Crossing> overlapsBeside(List<Crossing> known) {
    Set<List<Integer>> settled = new HashSet<>();
    for (Crossing crossing : known) {
      settled.add(
          pair(form.partOfOwn(crossing.firstPatch()), form.partOfOwn(crossing.secondPatch())));
    }
    List<Crossing> overlaps = new ArrayList<>();
    for (int part = 0; part < patches.length; part++) {
      reach(part);
      for (int other : neighbours(part)) {
        Sighting proof = settled.contains(pair(part, other)) ? null : overlap(part, other);
        if (proof != null) {
          settled.add(pair(part, other));
          overlaps.add(
              new Crossing(form.owner(proof.patch), form.owner(proof.wall), proof.position));
        }
      }
    }
    return overlaps;
  }

  private static List<Integer> pair(int part, int other) {
    return List.of(Math.min(part, other), Math.max(part, other));
  }

  private int[] neighbours(int part) {
    var others = new IntList();
    for (int other : closedParts.meeting(boxes[part], 0)) {
      if (other != part && form.parts.isClosed(part)) {
        others.add(other);
      }
    }
    return others.toArray();
  }

  private boolean holds(int outer, int inner) {
    Map<Side, Sighting> seen = survey(inner, outer);
    if (seen.containsKey(Side.OUTSIDE)) {
      return false;
    }
    if (!seen.containsKey(Side.INSIDE)) {
      return seen.containsKey(Side.ON_WALL) && fills(inner, outer);
    }
    var search = new CrossingSearch(form);
    for (int patch : patches[inner]) {
      progress.report(done);
      if (search.crossesAny(patch, tree(outer))) {
        return false;
      }
    }
    return true;
  }

  /** A part overlaps another if it has points both inside and outside, or all on its wall. */
  private @Nullable Sighting overlap(int part, int other) {
    Map<Side, Sighting> seen = survey(part, other);
    if (seen.containsKey(Side.OUTSIDE)) {
      return seen.get(Side.INSIDE);
    }
    return seen.containsKey(Side.INSIDE) || fills(part, other) || fills(other, part)
        ? null
        : seen.get(Side.ON_WALL);
  }

  /** Tells whether, of two parts with one wall, the first is a body in the second, a cavity. */
  private boolean fills(int part, int other) {
    return volume(part) > 0
        && volume(other) < 0
        && IntStream.of(neighbours(other))
            .anyMatch(third -> survey(other, third).keySet().equals(Set.of(Side.INSIDE)));
  }

  /** Returns a sample of a part for each side of another on which it has any. */
  private Map<Side, Sighting> survey(int part, int other) {
    double tolerance = ON_WALL * boxes[part].diagonal() + 2 * form.deviation / GRAZING;
    int[] near = tree(part).meeting(boxes[other], tolerance);
    Map<Side, Sighting> seen = new EnumMap<>(Side.class);
    if (near.length < patches[part].length) {
      seen.put(Side.OUTSIDE, new Sighting(Side.OUTSIDE, -1, -1, new double[3]));
    }
    int samples = Math.min(near.length, MOST_SAMPLES);
    for (int k = 0; k < samples; k++) {
      Sighting sighting = sight(near[(int) ((long) k * near.length / samples)], other, tolerance);
      if (sighting != null) {
        seen.putIfAbsent(sighting.side, sighting);
      }
    }
    return seen;
  }

  private @Nullable Sighting sight(int patch, int part, double tolerance) {
    SurfacePoint sample = evaluator.evaluate(patch, 0.47, 0.56);
    double[] point = sample.position();
    double[] normal = sample.normal();
    for (double[] ray : RAYS) {
      if (Math.abs(Vectors.dot(normal, ray)) < GRAZING) {
        continue;
      }
      double[] origin = new double[3];
      Arrays.setAll(origin, axis -> point[axis] - tolerance * ray[axis]);
      Optional<Location> found = new RaySearch(form.patches, origin, ray).run(tree(part));
      if (found.isEmpty()) {
        return new Sighting(Side.OUTSIDE, patch, -1, point);
      }
      Location hit = found.get();
      double leaving = Vectors.dot(evaluator.evaluate(hit.patch(), hit.u(), hit.v()).normal(), ray);
      double fromMiddle = Math.max(Math.abs(hit.u() - 0.5), Math.abs(hit.v() - 0.5));
      if (hit.distance() < 2 * tolerance) {
        return new Sighting(Side.ON_WALL, patch, hit.patch(), point);
      } else if (Math.abs(leaving) > GRAZING && fromMiddle < 0.5 - NEAR_SEAM) {
        return new Sighting(
            leaving * volume(part) > 0 ? Side.INSIDE : Side.OUTSIDE, patch, hit.patch(), point);
      }
    }
    return null;
  }

  private BoxTree tree(int part) {
    return trees.computeIfAbsent(
        part, key -> new BoxTree(patches[key], form.patches::hull, progress.part(done, done)));
  }
}
