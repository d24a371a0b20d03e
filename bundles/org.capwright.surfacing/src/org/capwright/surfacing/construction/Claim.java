package org.capwright.surfacing.construction;

/**
 * A construction's answer to one offer.
 *
 * <p>Most constructions only {@link #cover} faces, and meet the B-spline rules along the rim. The
 * cap of a polygon must also say how the quads around it end, as they have irregular corners: at
 * their own size ({@link #diagonal}, {@link #block}, {@link #joint}) or after one refinement
 * ({@link #refined}, {@link #quarterBlock}). {@link Frame} does that from the cap's borders. If
 * those quads cannot be covered that way after all, the claim is withdrawn without blame and the
 * next construction is asked.
 *
 * <p>Only Capwright implements this interface, and it is valid only during the offer.
 */
public interface Claim {
  /**
   * What a construction does once its polygons have been refined; see {@link #refine(Sequel,
   * int...)}.
   */
  @FunctionalInterface
  interface Sequel {
    /**
     * Covers the polygons' quarters, and any free faces with them; otherwise the claim is
     * withdrawn.
     *
     * @param corners the given ones in the refined mesh: at the same node, along the same edge
     */
    void cover(Neighbourhood refined, int[] corners, Claim claim);
  }

  /**
   * Returns the highest degree that the user accepts. A construction may ignore it: if it declares
   * a higher one it is not asked, but for 3 its patches are approximated.
   */
  int maxDegree();

  /**
   * Returns how often an earlier bicubic cap for this place missed the angle tolerance. A
   * construction with bicubics of its own should halve its patches that many more times.
   */
  int splits();

  /** Tells whether the user asked for this construction by name. */
  boolean isChosen();

  /** Passes, with a reason that the user is told if nothing else covers the face. */
  void decline(String reason);

  /**
   * Covers the free face of {@code corner}, which becomes u = v = 0 with its edge along u.
   *
   * <p>A covered triangle counts, for the faces beyond the edge opposite its collapsed side, as a
   * quad with that node doubled. Where that makes their nodes regular, they need nothing more.
   *
   * @param points the cover's inputs; one that no stencil uses may be {@link Neighbourhood#NONE}
   */
  void cover(int corner, Cover cover, int... points);

  /**
   * Covers a region of free faces as one, from its origin on. Where its rim is regular, the faces
   * beyond follow the B-spline rules.
   */
  default void cover(Region region, Cover cover, int... points) {
    throw new UnsupportedOperationException();
  }

  /** Instead of covering the offered fan of quads, has it refined, to be offered again. */
  default void refine() {
    throw new UnsupportedOperationException();
  }

  /**
   * Instead of covering the offered polygon, has it refined with the faces around it, and goes on
   * there. {@link #refined} may replace the points along its rim.
   *
   * @param corners of that polygon, and of any others that are claimed with it
   */
  default void refine(Sequel sequel, int... corners) {
    throw new UnsupportedOperationException();
  }

  /**
   * Instead of covering the offered polygon, cuts it into faces around a new node. Mesh and offers
   * then start afresh.
   *
   * @param corners the corners that are joined to the new node, counter-clockwise
   */
  void split(int centre, int... corners);

  /**
   * Lets the B-spline rules apply at a corner of the polygon as if it were a quad's, with {@code
   * point} at the opposite corner.
   */
  void diagonal(int corner, int point);

  /**
   * Fixes the four Bézier coefficients at a corner of a quad beside the polygon: at the corner,
   * along its edge, along the previous edge, and inside.
   */
  void block(int corner, int... coefficients);

  /**
   * Halves a quad beside the polygon, and fixes the three coefficients at the middle of the
   * corner's edge, in that edge's direction.
   */
  void joint(int corner, int... coefficients);

  /** Replaces the Catmull–Clark points for the node and the edge at a corner of the polygon. */
  void refined(int corner, int nodePoint, int edgePoint);

  /**
   * Fixes a {@link #block} of the quarter that refinement leaves at {@code corner}.
   *
   * @param quarterCorner 0 at the node, 1 at the middle of the corner's edge, 2 at the centre of
   *     the face, 3 at the middle of the previous edge
   */
  void quarterBlock(int corner, int quarterCorner, int... coefficients);
}
