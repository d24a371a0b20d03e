package org.capwright.surfacing.plan;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.surfacing.refine.Level;

/**
 * Finds the polygon caps whose surroundings did not turn out as they need. A direct cap needs the
 * faces at its nodes covered at their own size. A localized one needs the polygons at its nodes to
 * be localized too.
 */
final class Withdrawals {
  private Withdrawals() {}

  /** Direct caps go first, since their polygons may yet become localized. */
  static List<Surroundings> find(Level level, List<Surroundings> claims) {
    List<Surroundings> direct = claims.stream().filter(claim -> !claim.isLocalized()).toList();
    List<Surroundings> failed = failing(level, direct, face -> true, level::isFree);
    if (!failed.isEmpty()) {
      return failed;
    }
    List<Surroundings> localized = claims.stream().filter(Surroundings::isLocalized).toList();
    var faces = new BitSet();
    localized.forEach(claim -> IntStream.of(claim.own).forEach(faces::set));
    return failing(level, localized, face -> level.faceSize(face) != 4, face -> !faces.get(face));
  }

  static String reason(Surroundings claim) {
    if (!claim.objection.isEmpty()) {
      return claim.objection;
    }
    if (!claim.deferrals.isEmpty()) {
      return "another polygon is too near for a localized cap";
    }
    return claim.isLocalized()
        ? "it touches a polygon that has no localized cap"
        : "an irregular node or another polygon is too near for a direct cap";
  }

  /** Claims that need the same face fall together, which saves a round of planning for each. */
  private static List<Surroundings> failing(
      Level level, List<Surroundings> claims, IntPredicate isNeeded, IntPredicate isSpoilt) {
    int failure = claims.size();
    var fates = new DisjointSets(failure + 1);
    Map<Integer, Integer> neededBy = new HashMap<>();
    for (int k = 0; k < claims.size(); k++) {
      for (int face : claims.get(k).faces) {
        if (isNeeded.test(face)) {
          neededBy.putIfAbsent(face, isSpoilt.test(face) ? failure : k);
          fates.join(k, neededBy.getOrDefault(face, k));
        }
      }
    }
    return IntStream.range(0, failure)
        .filter(k -> fates.find(k) == fates.find(failure))
        .mapToObj(claims::get)
        .toList();
  }
}
