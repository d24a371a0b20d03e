package org.capwright.surfacing.construction;

import java.util.Optional;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;

/**
 * The mesh as a construction sees it: the control mesh, or part of a refinement of it.
 *
 * <p>Corners are as in {@link Topology}, but a sharp edge looks like a boundary from both sides. A
 * refinement reaches at least one layer of faces beyond the offered ones. Look no farther than two
 * layers around the face or node: after an edit beyond those, a claim is kept and the place is not
 * offered again. A <em>point</em> is a number that stands for a position: a node's, or one derived
 * from other points.
 *
 * <p>Only Capwright implements this interface, and it is valid only during the offer.
 */
public interface Neighbourhood {
  /** Stands for a missing corner or point. */
  int NONE = Topology.NONE;

  /** Returns the face that a corner belongs to. */
  int face(int corner);

  /** Returns the number of a face's corners. */
  int faceSize(int face);

  /** Returns a face's first corner. */
  int faceCorner(int face);

  /** Returns the following corner of the same face, counter-clockwise. */
  int next(int corner);

  /** Returns the preceding corner of the same face. */
  int previous(int corner);

  /** Returns the other half of a corner's edge, or {@link #NONE} at a boundary or sharp edge. */
  int twin(int corner);

  /** Returns the point of the node at a corner. */
  int point(int corner);

  /** Returns the faces' corners at the same node, as far as sharp edges and boundaries allow. */
  Fan fan(int corner);

  /** Tells whether the B-spline rules apply at a corner, with mirrored nodes at a boundary. */
  boolean isRegular(int corner);

  /** Tells whether a face may be claimed. A control quad whose nodes are all regular may not. */
  boolean isFree(int face);

  /** Returns the face as a T-gon, if it is one. */
  Optional<TGon> tGon(int face);

  /**
   * Returns the points of the 4×4 B-spline net of a quad, as {@code [4 * x + y]}. The given corner
   * is at x = y = 1 and its edge runs along x. Beyond a boundary the points are mirrored. Those
   * that none of the quad's regular corners has as a neighbour are {@link #NONE}.
   */
  int[] net(int corner);

  /** Returns new points, one for each of {@code stencils}, applied to {@code points}. */
  int[] derive(Stencils stencils, int... points);

  /** Returns the new point that lies opposite {@code inner} as seen from {@code pivot}. */
  int mirror(int inner, int pivot);

  /** Returns the number of refinements that led to this mesh. */
  default int depth() {
    return 0;
  }

  /** Returns the next corner counter-clockwise around the same node, or {@link #NONE}. */
  default int turn(int corner) {
    return twin(previous(corner));
  }

  /** Returns the next corner clockwise around the same node, or {@link #NONE}. */
  default int turnBack(int corner) {
    int twin = twin(corner);
    return twin == NONE ? NONE : next(twin);
  }

  /** Tells whether a corner exists and belongs to a quad. */
  default boolean isQuad(int corner) {
    return corner != NONE && faceSize(face(corner)) == 4;
  }

  /** Returns all corners of a face, counter-clockwise from the given one. */
  default int[] cornersFrom(int corner) {
    int[] corners = new int[faceSize(face(corner))];
    corners[0] = corner;
    for (int k = 1; k < corners.length; k++) {
      corners[k] = next(corners[k - 1]);
    }
    return corners;
  }
}
