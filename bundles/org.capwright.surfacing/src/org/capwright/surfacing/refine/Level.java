package org.capwright.surfacing.refine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.TGon;
import org.capwright.mesh.support.NodeRule;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencils;
import org.eclipse.jdt.annotation.Nullable;

/** One level of refinement of a section, while it is being covered. */
public final class Level implements Neighbourhood {
  private final BaseMesh base;
  private final Corners corners;
  private final PointPool pool;
  private final Marks marks;
  private final int[] faces;
  private final Rings rings;
  private final @Nullable Level coarser;

  /** The corner of the coarser level that each quad came from. */
  private final int[] parents;

  /** For each triangle that counts as a quad, the corner whose node is doubled. */
  private final Map<Integer, Integer> apexes = new HashMap<>();

  private final int depth;

  /** Starts on some faces of the base mesh, none of which is free yet. */
  public Level(BaseMesh base, PointPool pool, Marks marks, int[] faces) {
    this(base, base.corners(), pool, marks, faces, null, faces);
    marks.forgetDiagonals();
  }

  /** Starts on some quads of a refinement, all of them free. */
  Level(Level coarser, Corners corners, int[] parents, int[] faces) {
    this(coarser.base, corners, coarser.pool, new Marks(corners), faces, coarser, parents);
    for (int face : faces) {
      marks.free[face] = true;
    }
  }

  private Level(
      BaseMesh base,
      Corners corners,
      PointPool pool,
      Marks marks,
      int[] faces,
      @Nullable Level coarser,
      int[] parents) {
    this.base = base;
    this.corners = corners;
    this.pool = pool;
    this.marks = marks;
    this.faces = faces;
    this.coarser = coarser;
    this.parents = parents;
    depth = coarser == null ? 0 : coarser.depth + 1;
    rings = new Rings(this, corners, pool);
  }

  @Override
  public int depth() {
    return depth;
  }

  public BaseMesh base() {
    return base;
  }

  public Corners corners() {
    return corners;
  }

  public PointPool pool() {
    return pool;
  }

  Marks marks() {
    return marks;
  }

  public Rings rings() {
    return rings;
  }

  /** Returns the faces that this level answers for, covered or not. */
  public int[] faces() {
    return faces;
  }

  public int[] facesOf(int[] someCorners) {
    int[] found = new int[someCorners.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = face(someCorners[k]);
    }
    return found;
  }

  public int[] freeFaces() {
    var free = new IntList(faces.length);
    for (int face : faces) {
      if (marks.free[face]) {
        free.add(face);
      }
    }
    return free.toArray();
  }

  public void setFree(int face, boolean isFree) {
    marks.free[face] = isFree;
  }

  public boolean wasOffered(int corner) {
    return marks.offered[corner];
  }

  public void setOffered(int corner, boolean wasOffered) {
    marks.offered[corner] = wasOffered;
  }

  public Site site(int corner) {
    int face = baseFace(corner);
    return new Site(base.controlFace(face), base.part(face), descent(corner));
  }

  /** Returns, by corner of the coarser level, the first corner of the quad that it became. */
  public Map<Integer, Integer> quarters() {
    Map<Integer, Integer> quarters = new HashMap<>();
    for (int quad = 0; quad < parents.length; quad++) {
      quarters.put(parents[quad], 4 * quad);
    }
    return quarters;
  }

  private int baseFace(int corner) {
    return coarser != null ? coarser.baseFace(parents[corner / 4]) : corners.face(corner);
  }

  private Descent descent(int corner) {
    return coarser != null
        ? coarser.descent(parents[corner / 4]).child(corner % 4)
        : Descent.START.child(corner - faceCorner(face(corner)));
  }

  /** Returns the origin of an irregular node: a node of the base mesh, or a polygon's centre. */
  public Place placeOf(int corner) {
    Level above = coarser;
    if (above == null) {
      return base.placeOf(base.topology().node(corner));
    }
    return corner % 4 == 0
        ? above.placeOf(parents[corner / 4])
        : Place.ofFace(base.controlFace(baseFace(corner)));
  }

  public boolean isRegularQuad(int face) {
    int first = faceCorner(face);
    return isRegular(first) && isRegular(first + 1) && isRegular(first + 2) && isRegular(first + 3);
  }

  /** Tells whether any node of a face is soft, or has a soft edge. */
  public boolean isSoft(int face) {
    if (!corners.hasSoftCorners()) {
      return false;
    }
    for (int corner = faceCorner(face); corner < faceCorner(face + 1); corner++) {
      if (corners.isSoft(corner)) {
        return true;
      }
    }
    return false;
  }

  public boolean isAnySoft(int[] some) {
    return corners.hasSoftCorners() && Arrays.stream(some).anyMatch(this::isSoft);
  }

  /** Tells whether a face is left out of the surface. */
  public boolean isHole(int face) {
    return base.isHole(baseFace(faceCorner(face)));
  }

  /** Returns the faces at the irregular nodes of some faces, but not across a sharp edge. */
  public int[] facesAround(int[] some) {
    var around = new IntList();
    for (int face : some) {
      for (int corner : cornersFrom(faceCorner(face))) {
        if (!isRegular(corner)) {
          around.addAll(facesOf(corners.inFan(corner)));
        }
      }
    }
    return around.distinct();
  }

  /**
   * Lets a triangle count as a quad, here and in a refinement, by doubling the node at a corner.
   */
  public void collapse(int apex) {
    apexes.put(face(apex), apex);
    setDiagonal(next(apex), point(apex));
    setDiagonal(previous(apex), point(apex));
  }

  /** Returns the points of a face's nodes, with that of a collapsed side twice. */
  int[] nodePoints(int face) {
    Integer apex = apexes.isEmpty() ? null : apexes.get(face);
    return apex == null
        ? Arrays.copyOfRange(corners.points, faceCorner(face), faceCorner(face + 1))
        : new int[] {point(apex), point(next(apex)), point(previous(apex)), point(apex)};
  }

  /** Lets a corner of a polygon count as a quad's, with {@code point} opposite. */
  public void setDiagonal(int corner, int point) {
    marks.setDiagonal(corner, point);
    int[] fan = corners.inFan(corner);
    boolean fits = !corners.isOdd(corner) && !corners.isSoft(corner);
    for (int at : fan) {
      fits = fits && opposite(at) != NONE;
    }
    if (fits) {
      marks.mend(fan);
    }
  }

  /** Returns the point opposite a corner, or none in a polygon that has no diagonal there. */
  int opposite(int corner) {
    return isQuad(corner) ? point(next(next(corner))) : marks.diagonal(corner);
  }

  @Override
  public int face(int corner) {
    return corners.face(corner);
  }

  @Override
  public int faceSize(int face) {
    return corners.faceSize(face);
  }

  @Override
  public int faceCorner(int face) {
    return corners.faceCorner(face);
  }

  @Override
  public int next(int corner) {
    return corners.next(corner);
  }

  @Override
  public int previous(int corner) {
    return corners.previous(corner);
  }

  @Override
  public int twin(int corner) {
    return corners.twins[corner];
  }

  @Override
  public int point(int corner) {
    return corners.points[corner];
  }

  @Override
  public Fan fan(int corner) {
    NodeRule rule = corners.rule(corner);
    int[] around = rule == NodeRule.CONE ? corners.atNode(corner) : corners.inFan(corner);
    boolean isolated = true;
    for (int k = 0; isolated && k < around.length; k++) {
      int at = around[k];
      isolated =
          isQuad(at) && isRegular(next(at)) && isRegular(next(next(at))) && isRegular(previous(at));
    }
    Fan.Kind kind =
        switch (rule) {
          case SMOOTH -> Fan.Kind.SMOOTH;
          case DART -> Fan.Kind.DART;
          case CREASE -> Fan.Kind.BOUNDARY;
          case CORNER, CONE -> Fan.Kind.CORNER;
        };
    return new Fan(kind, around, isolated);
  }

  @Override
  public boolean isRegular(int corner) {
    return corners.isRegular(corner) || marks.isMended(corner);
  }

  @Override
  public boolean isFree(int face) {
    return marks.free[face];
  }

  @Override
  public Optional<TGon> tGon(int face) {
    return coarser == null ? TGon.of(base.topology(), face) : Optional.empty();
  }

  @Override
  public int[] net(int corner) {
    if (!isQuad(corner)) {
      throw new IllegalArgumentException("Only a quad has a B-spline net");
    }
    int[] net = new int[16];
    Arrays.fill(net, NONE);
    rings.fillNet(corner, net);
    return net;
  }

  @Override
  public int[] derive(Stencils stencils, int... points) {
    int first = pool.add(stencils.rule(), pool.inputs(stencils, points));
    int[] derived = new int[stencils.size()];
    for (int k = 0; k < derived.length; k++) {
      derived[k] = first + k;
    }
    return derived;
  }

  @Override
  public int mirror(int inner, int pivot) {
    return pool.mirror(inner, pivot);
  }
}
