package org.capwright.surfacing;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.capwright.kernel.InputException;
import org.capwright.mesh.Sharpness;
import org.capwright.surfacing.ConstructionInfo.Continuity;

/**
 * How to cover a mesh. Start from {@link #DEFAULT}.
 *
 * @param maxDegree from 3 to 9; with 3, normals agree only within the tolerance
 * @param angleTolerance in degrees
 * @param use ids of constructions that are asked first, in this order, even if off by default
 * @param without ids of constructions that are not asked, but where chosen for a face or node
 * @param faceChoices for single faces, the id of the construction to ask before all others
 * @param nodeChoices the same for single irregular nodes
 * @param continuity G1 or G2: how smooth the seams are to be
 * @param sharpFrom the {@link Sharpness} from which an edge is a true crease, and a node a corner
 */
public record SurfaceOptions(
    int maxDegree,
    double angleTolerance,
    List<String> use,
    List<String> without,
    Map<Integer, String> faceChoices,
    Map<Integer, String> nodeChoices,
    Continuity continuity,
    double sharpFrom) {
  private static final int USUAL_DEGREE = 5;
  private static final int LOWEST_G2_DEGREE = 7;
  private static final int HIGHEST_DEGREE = 9;

  /** Here the narrowest patch is 1/64 of a face. A CAD system prefers an edge to less. */
  private static final int USUAL_SHARP_FROM = 6;

  /** G1, up to degree 5, with the constructions that are on by default. */
  public static final SurfaceOptions DEFAULT =
      new SurfaceOptions(USUAL_DEGREE, 0.1, List.of(), List.of(), Map.of(), Map.of());

  /**
   * Checks the values and takes copies, with the choices in ascending order.
   *
   * @throws InputException if a number is out of range, or the degree is too low for the continuity
   */
  public SurfaceOptions {
    if (maxDegree < 3 || maxDegree > HIGHEST_DEGREE) {
      throw new InputException("The highest degree must be from 3 to 9, not " + maxDegree);
    }
    if (continuity == Continuity.G0) {
      throw new InputException("The continuity must be G1 or G2, not G0");
    }
    if (continuity == Continuity.G2 && maxDegree < LOWEST_G2_DEGREE) {
      throw new InputException(
          "G2 needs a highest degree of 7 or more, not "
              + maxDegree
              + ": below that, the patches around an irregular node cannot agree in curvature");
    }
    if (!(angleTolerance > 0 && angleTolerance <= 180)) {
      throw new InputException(
          "The angle tolerance must be above 0 and at most 180 degrees, not " + angleTolerance);
    }
    if (!(sharpFrom >= 0 && sharpFrom <= Sharpness.TOP)) {
      throw new InputException(
          "The sharpness of a true crease must be from 0 to 10, not " + sharpFrom);
    }
    use = List.copyOf(use);
    without = List.copyOf(without);
    faceChoices = Collections.unmodifiableMap(new TreeMap<>(faceChoices));
    nodeChoices = Collections.unmodifiableMap(new TreeMap<>(nodeChoices));
  }

  /** Makes options for a G1 surface. */
  public SurfaceOptions(
      int maxDegree,
      double angleTolerance,
      List<String> use,
      List<String> without,
      Map<Integer, String> faceChoices,
      Map<Integer, String> nodeChoices) {
    this(
        maxDegree,
        angleTolerance,
        use,
        without,
        faceChoices,
        nodeChoices,
        Continuity.G1,
        USUAL_SHARP_FROM);
  }

  /**
   * Returns a copy with another continuity. A highest degree that was the default follows: it is 5
   * for G1, and 9 for G2.
   *
   * @throws InputException if the highest degree is another, and too low
   */
  public SurfaceOptions withContinuity(Continuity wanted) {
    int degree = maxDegree == defaultDegree(continuity) ? defaultDegree(wanted) : maxDegree;
    return new SurfaceOptions(
        degree, angleTolerance, use, without, faceChoices, nodeChoices, wanted, sharpFrom);
  }

  /** Returns a copy with another highest degree. */
  public SurfaceOptions withMaxDegree(int degree) {
    return new SurfaceOptions(
        degree, angleTolerance, use, without, faceChoices, nodeChoices, continuity, sharpFrom);
  }

  /** Returns a copy with another tolerance for bicubic caps. */
  public SurfaceOptions withAngleTolerance(double degrees) {
    return new SurfaceOptions(
        maxDegree, degrees, use, without, faceChoices, nodeChoices, continuity, sharpFrom);
  }

  /** Returns a copy that asks just these constructions first. */
  public SurfaceOptions withUse(Collection<String> ids) {
    return new SurfaceOptions(
        maxDegree,
        angleTolerance,
        List.copyOf(ids),
        without,
        faceChoices,
        nodeChoices,
        continuity,
        sharpFrom);
  }

  /** Returns a copy that leaves out just these constructions. */
  public SurfaceOptions withWithout(Collection<String> ids) {
    return new SurfaceOptions(
        maxDegree,
        angleTolerance,
        use,
        List.copyOf(ids),
        faceChoices,
        nodeChoices,
        continuity,
        sharpFrom);
  }

  /** Returns a copy with just these choices for faces. */
  public SurfaceOptions withFaceChoices(Map<Integer, String> choices) {
    return new SurfaceOptions(
        maxDegree, angleTolerance, use, without, choices, nodeChoices, continuity, sharpFrom);
  }

  /** Returns a copy with just these choices for nodes. */
  public SurfaceOptions withNodeChoices(Map<Integer, String> choices) {
    return new SurfaceOptions(
        maxDegree, angleTolerance, use, without, faceChoices, choices, continuity, sharpFrom);
  }

  /** Returns a copy with another sharpness for true creases. With 0, no crease is soft. */
  public SurfaceOptions withSharpFrom(double sharpness) {
    return new SurfaceOptions(
        maxDegree, angleTolerance, use, without, faceChoices, nodeChoices, continuity, sharpness);
  }

  private static int defaultDegree(Continuity continuity) {
    return continuity == Continuity.G2 ? HIGHEST_DEGREE : USUAL_DEGREE;
  }
}
