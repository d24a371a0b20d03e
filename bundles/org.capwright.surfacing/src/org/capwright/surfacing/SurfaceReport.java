package org.capwright.surfacing;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What covers a mesh. Faces and nodes count from 0 here, and from 1 in the texts.
 *
 * @param caps the constructions that were used, and where
 * @param fallbacks the faces other than quads that no construction took, so that they were refined
 *     the Catmull–Clark way; their shape is second best
 * @param refinedQuads the number of quads that were refined, to part irregular nodes or beside a
 *     refined polygon
 * @param setAside the constructions that failed
 * @param worstAngle with a highest degree of 3, the largest angle between the normals at a smooth
 *     seam, in degrees, when the surface was built
 * @param warnings whatever else the user should know, a line each
 * @param shortfalls where G2 was asked for, the caps that promise less
 */
public record SurfaceReport(
    List<Cap> caps,
    List<Fallback> fallbacks,
    int refinedQuads,
    List<SetAside> setAside,
    OptionalDouble worstAngle,
    List<String> warnings,
    List<Cap> shortfalls) {
  /** Makes a report without shortfalls. */
  public SurfaceReport(
      List<Cap> caps,
      List<Fallback> fallbacks,
      int refinedQuads,
      List<SetAside> setAside,
      OptionalDouble worstAngle,
      List<String> warnings) {
    this(caps, fallbacks, refinedQuads, setAside, worstAngle, warnings, List.of());
  }

  /**
   * One use of a construction.
   *
   * @param face the control face that it covers, or at whose centre it lies; or -1
   * @param node the control node around which it lies, or -1
   * @param level how often its quads were refined first
   */
  public record Cap(String construction, int face, int node, int level) {}

  /** A face that fell back to plain refinement, and why: a clause such as "it is a triangle". */
  public record Fallback(int face, String reason) {}

  /** A construction that was left out of the whole surface, and what it did wrong. */
  public record SetAside(String construction, String reason) {}
}
