package org.capwright.model;

import java.util.List;
import java.util.stream.Stream;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;

/** Keeps the shape of a version-1 document, by turning off the caps that have come since. */
public final class OldCaps {
  /** The built-in constructions that release 0.1 lacks, but for those that only G2 asks. */
  static final List<String> NEW =
      List.of(
          "star-fair",
          "star-fair-bi4",
          "boundary-fair",
          "boundary-fair-bi4",
          "dart-fair",
          "dart-fair-bi4",
          "corner-fair",
          "corner-fair-bi4",
          "pole",
          "pole-bi4");

  private static final int HIGHEST_OLD_DEGREE = 5;

  private OldCaps() {}

  /** Tells whether all of the new caps are off. */
  public static boolean areKept(SurfaceOptions options) {
    return options.without().containsAll(NEW);
  }

  /** Turns the new caps on, if the old ones {@link #areKept}. The user's own choices stay. */
  public static SurfaceOptions replaced(SurfaceOptions options) {
    return areKept(options)
        ? options.withWithout(options.without().stream().filter(id -> !NEW.contains(id)).toList())
        : options;
  }

  /**
   * Tells whether a surface has a cap that would give way if the old ones were {@link #replaced}.
   */
  public static boolean showIn(SurfaceReport report, SurfaceOptions options, Surfacer surfacer) {
    List<String> old =
        surfacer.constructions().stream()
            .filter(info -> NEW.contains(info.id()))
            .flatMap(info -> info.supersedes().stream())
            .filter(id -> !options.use().contains(id))
            .toList();
    return areKept(options)
        && report.caps().stream()
            .filter(cap -> !options.nodeChoices().containsKey(cap.node()))
            .anyMatch(cap -> old.contains(cap.construction()));
  }

  /** Returns the options that give the surface which those of a version-1 document gave. */
  static SurfaceOptions kept(SurfaceOptions stored, Surfacer surfacer) {
    SurfaceOptions options =
        stored.withWithout(
            Stream.concat(stored.without().stream(), NEW.stream()).distinct().toList());
    if (options.maxDegree() != HIGHEST_OLD_DEGREE) {
      return options;
    }
    // In version 1, the highest degree let a plug-in's cap of any degree pass.
    return options.withMaxDegree(
        surfacer.constructions().stream()
            .filter(info -> info.continuity() != Continuity.G2 && isAsked(info, options))
            .mapToInt(info -> Math.min(info.degree(), 9))
            .reduce(HIGHEST_OLD_DEGREE, Math::max));
  }

  private static boolean isAsked(ConstructionInfo info, SurfaceOptions options) {
    boolean isOn = info.enabledByDefault() || options.use().contains(info.id());
    return isOn && !options.without().contains(info.id())
        || options.faceChoices().containsValue(info.id())
        || options.nodeChoices().containsValue(info.id());
  }
}
