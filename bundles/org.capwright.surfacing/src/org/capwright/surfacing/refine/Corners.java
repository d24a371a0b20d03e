package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import org.capwright.mesh.support.NodeRule;

/**
 * The half-edges of the base mesh, or of the part of a refinement that is needed. Unlike a {@link
 * org.capwright.mesh.Topology}, such a part need not be a manifold. Its maker fills the arrays.
 */
public final class Corners {
  /** The flags of a {@link #kinds kind}, above the ordinal of its rule. */
  private static final int ODD = 8;

  private static final int AT_POLYGON = 16;
  private static final int SOFT = 32;
  private static final NodeRule[] RULES = NodeRule.values();

  /** The point of each corner's node. */
  final int[] points;

  /** The other half of each corner's edge, sharp or not. */
  final int[] mates;

  /** As {@link #mates}, but none for a sharp edge. It is the same array if no edge is sharp. */
  final int[] twins;

  /** What {@link #describe} was told, in a byte, as each net reads four. A plain node has 0. */
  private final byte[] kinds;

  private final int[] faceStarts;
  private final int[] faces;
  private final boolean quadsOnly;

  /** Both are empty until a corner is soft. */
  private double[] softEdges = {};

  private double[] softNodes = {};

  /** Makes room for quads. */
  Corners(int quadCount, boolean hasSharpEdges) {
    this(4 * quadCount, new int[0], new int[0], hasSharpEdges);
  }

  /** Makes room for faces of any size, given each one's first corner and each corner's face. */
  Corners(int[] faceStarts, int[] faces, boolean hasSharpEdges) {
    this(faces.length, faceStarts, faces, hasSharpEdges);
  }

  private Corners(int count, int[] faceStarts, int[] faces, boolean hasSharpEdges) {
    this.faceStarts = faceStarts;
    this.faces = faces;
    quadsOnly = faceStarts.length == 0;
    points = new int[count];
    mates = new int[count];
    twins = hasSharpEdges ? new int[count] : mates;
    kinds = new byte[count];
  }

  public int count() {
    return points.length;
  }

  int faceCount() {
    return quadsOnly ? points.length / 4 : faceStarts.length - 1;
  }

  boolean hasSharpEdges() {
    return twins != mates;
  }

  boolean hasSoftCorners() {
    return softEdges.length > 0;
  }

  int face(int corner) {
    return quadsOnly ? corner / 4 : faces[corner];
  }

  int faceCorner(int face) {
    return quadsOnly ? 4 * face : faceStarts[face];
  }

  int faceSize(int face) {
    return quadsOnly ? 4 : faceStarts[face + 1] - faceStarts[face];
  }

  boolean isInQuad(int corner) {
    return quadsOnly || faceSize(faces[corner]) == 4;
  }

  int next(int corner) {
    if (quadsOnly) {
      return corner & ~3 | corner + 1 & 3; // Counts the two lowest bits round, without a branch.
    }
    int face = faces[corner];
    return corner + 1 == faceStarts[face + 1] ? faceStarts[face] : corner + 1;
  }

  int previous(int corner) {
    if (quadsOnly) {
      return corner & ~3 | corner + 3 & 3;
    }
    int face = faces[corner];
    return corner == faceStarts[face] ? faceStarts[face + 1] - 1 : corner - 1;
  }

  NodeRule rule(int corner) {
    return RULES[kinds[corner] % ODD];
  }

  boolean isOdd(int corner) {
    return (kinds[corner] & ODD) != 0;
  }

  public boolean isRegular(int corner) {
    return (kinds[corner] & (ODD | AT_POLYGON | SOFT)) == 0;
  }

  /** Tells whether a corner's node, or an edge at it, has a soft sharpness. */
  public boolean isSoft(int corner) {
    return (kinds[corner] & SOFT) != 0;
  }

  /** Tells whether only a soft sharpness keeps a corner from being regular. */
  boolean isRegularButSoft(int corner) {
    return (kinds[corner] & (ODD | AT_POLYGON | SOFT)) == SOFT;
  }

  /** Returns the soft sharpness of a corner's edge; that of a boundary or true crease is 0. */
  double softEdge(int corner) {
    return isSoft(corner) ? softEdges[corner] : 0;
  }

  /** Returns the soft sharpness of a corner's node. */
  double softNode(int corner) {
    return isSoft(corner) ? softNodes[corner] : 0;
  }

  /** Marks a described corner as {@link #isSoft}. The values may be 0, if another edge is why. */
  void soften(int corner, double ofEdge, double ofNode) {
    if (softEdges.length == 0) {
      softEdges = new double[count()];
      softNodes = new double[count()];
    }
    kinds[corner] |= SOFT;
    softEdges[corner] = ofEdge;
    softNodes[corner] = ofNode;
  }

  /** Tells whether four quads and no sharp feature lie at a corner's node. */
  boolean isPlain(int corner) {
    return kinds[corner] == 0;
  }

  /** Tells whether only quads and no sharp feature lie at a corner's node. */
  boolean isAmidQuads(int corner) {
    return (kinds[corner] & ~ODD) == 0;
  }

  /**
   * Records what lies at a corner's node, on its side of any crease.
   *
   * @param isOdd whether there are too many or too few edges for the B-spline rules
   */
  void describe(int corner, NodeRule rule, boolean isOdd, boolean isAtPolygon) {
    kinds[corner] = (byte) (rule.ordinal() | (isOdd ? ODD : 0) | (isAtPolygon ? AT_POLYGON : 0));
  }

  /** Gives a corner the rule of one in a coarser mesh, and makes it odd if that one is. */
  void inherit(int corner, Corners coarse, int parent) {
    kinds[corner] = (byte) (coarse.kinds[parent] & ~(AT_POLYGON | SOFT));
  }

  void link(int corner, int mate, boolean isSharp) {
    mates[corner] = mate;
    twins[corner] = isSharp ? NONE : mate;
  }

  /** Returns all corners at the same node, counter-clockwise. */
  public int[] atNode(int corner) {
    return around(corner, mates);
  }

  /** Returns the corners at the same node that no sharp edge parts from this one. */
  int[] inFan(int corner) {
    return around(corner, twins);
  }

  private int[] around(int corner, int[] across) {
    int first = corner;
    while (across[first] != NONE) {
      first = next(across[first]);
      if (first == corner) {
        break;
      }
    }
    int count = 0;
    for (int at = first; at != NONE && (count == 0 || at != first); at = across[previous(at)]) {
      count++;
    }
    int[] found = new int[count];
    for (int k = 0, at = first; k < count; k++, at = across[previous(at)]) {
      found[k] = at;
    }
    return found;
  }
}
