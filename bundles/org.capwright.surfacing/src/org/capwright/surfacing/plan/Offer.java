package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Region;
import org.capwright.surfacing.plan.Surroundings.Pin;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Place;
import org.eclipse.jdt.annotation.Nullable;

/** One place, offered to one construction after another: checks and holds the last answer. */
final class Offer implements Claim {
  /** A cover for the face of a corner, or for the region that starts there. */
  record Covering(int corner, @Nullable Region region, Cover cover, int[] points) {}

  /** No cap can hold a soft crease. */
  static final String SOFT = "a soft crease touches it";

  final List<Covering> coverings = new ArrayList<>();

  private final Place place;
  private final Level level;
  private final Candidates candidates;

  /** There are none when quads are offered. */
  private final @Nullable Surroundings surroundings;

  private final IntList covered = new IntList();

  /** The id and the declared degree of the construction that was asked last. */
  private String id = "";

  private int degree;
  private boolean wantsRefinement;
  private String objection = "";

  Offer(Place place, Level level, Candidates candidates, @Nullable Surroundings surroundings) {
    this.place = place;
    this.level = level;
    this.candidates = candidates;
    this.surroundings = surroundings;
  }

  /**
   * Forgets the last answer, asks a construction, and tells whether it claims the place.
   *
   * @param faces those that it must cover, if it covers any
   * @throws ConstructionFault if it throws, or its claim is faulty
   */
  boolean ask(ConstructionInfo construction, Consumer<Construction> question, int... faces) {
    id = construction.id();
    degree = construction.degree();
    // Most constructions pass, and leave nothing to clear.
    if (covered.size() > 0 || !objection.isEmpty()) {
      forget();
    }
    try {
      question.accept(construction.factory().get());
    } catch (ConstructionFault fault) {
      throw fault;
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      throw fault("it threw " + e, e);
    }
    Surroundings around = surroundings;
    for (int k = 0; around != null && k < around.deferrals.size(); k++) {
      if (level.isAnySoft(level.facesOf(around.deferrals.get(k).corners()))) {
        decline(SOFT);
        return false;
      }
    }
    if (wantsRefinement
        || around != null && around.splitFaces.size() + around.deferrals.size() > 0) {
      coverings.clear();
      covered.truncate(0);
      return true;
    }
    return !coverings.isEmpty() && isUsable(faces);
  }

  int[] covered() {
    return covered.toArray();
  }

  boolean wantsRefinement() {
    return wantsRefinement;
  }

  /** Returns why the construction passed, or nothing. */
  String objection() {
    return objection;
  }

  @Override
  public int maxDegree() {
    return candidates.options().maxDegree();
  }

  @Override
  public int splits() {
    return candidates.fineness().splits(place);
  }

  @Override
  public boolean isChosen() {
    return candidates.isChosen(id, place);
  }

  @Override
  public void decline(String reason) {
    objection = Objects.requireNonNull(reason);
  }

  @Override
  public void cover(int corner, Cover cover, int... points) {
    take(level.face(corner));
    int edges =
        cover.edgesAlong(0) + cover.edgesAlong(1) + cover.edgesAlong(2) + cover.edgesAlong(3);
    if (edges != level.faceSize(level.face(corner))) {
      throw fault("it puts a cover with " + edges + " edges on a face with other sides", null);
    }
    add(corner, null, cover, points);
  }

  @Override
  public void cover(Region region, Cover cover, int... points) {
    IntStream.of(region.faces()).forEach(this::take);
    if (IntStream.range(0, 4)
        .anyMatch(side -> cover.edgesAlong(side) != region.side(side).length)) {
      throw fault("it puts a cover on a region with other sides", null);
    }
    add(region.side(0)[0], region, cover, points);
  }

  @Override
  public void refine() {
    if (surroundings != null || level.depth() == Pass.DEEPEST) {
      throw fault("it has other than quads refined, or more than " + Pass.DEEPEST + " times", null);
    }
    wantsRefinement = true;
  }

  @Override
  public void refine(Sequel sequel, int... corners) {
    Surroundings around = around();
    int[] faces = level.facesOf(corners);
    if (IntStream.of(faces).noneMatch(face -> face == around.key.face())
        || !IntStream.of(faces).allMatch(level::isFree)) {
      throw fault("it has other than the offered face and free ones refined", null);
    }
    around.deferrals.add(new Surroundings.Deferral(sequel, corners.clone()));
  }

  @Override
  public void split(int centre, int... corners) {
    Surroundings around = surroundings;
    if (around == null || !isSoundSplit(around, corners)) {
      throw fault("it splits other than a control face, once, at corners in order", null);
    }
    int point = pin(corners[0], 0, 1, centre).points()[0];
    int first = level.faceCorner(around.key.face());
    int[] indices = Arrays.stream(corners).map(corner -> corner - first).toArray();
    around.splitFaces.add(new BaseMesh.Split(id, around.key.face(), point, indices));
  }

  @Override
  public void diagonal(int corner, int point) {
    around().diagonals.add(pin(corner, 0, 1, point));
  }

  @Override
  public void block(int corner, int... coefficients) {
    pinInQuad(around().blocks, corner, 4, coefficients);
  }

  @Override
  public void joint(int corner, int... coefficients) {
    pinInQuad(around().joints, corner, 3, coefficients);
  }

  @Override
  public void refined(int corner, int nodePoint, int edgePoint) {
    around().refinedPoints.add(pin(corner, 0, 2, nodePoint, edgePoint));
  }

  @Override
  public void quarterBlock(int corner, int quarterCorner, int... coefficients) {
    around().quarterBlocks.add(pin(corner, Objects.checkIndex(quarterCorner, 4), 4, coefficients));
  }

  private void forget() {
    coverings.clear();
    covered.truncate(0);
    objection = "";
  }

  private void take(int face) {
    if (!level.isFree(face) || covers(face)) {
      throw fault("it claims a face twice", null);
    }
    covered.add(face);
  }

  private boolean covers(int face) {
    for (int k = 0; k < covered.size(); k++) {
      if (covered.get(k) == face) {
        return true;
      }
    }
    return false;
  }

  private void add(int corner, @Nullable Region region, Cover cover, int[] points) {
    if (cover.degree() > degree) {
      throw fault(
          "it gives patches of degree " + cover.degree() + ", higher than it declares", null);
    }
    coverings.add(
        new Covering(corner, region, cover, level.pool().inputs(cover.stencils(), points)));
  }

  private boolean isUsable(int[] faces) {
    for (int face : faces) {
      if (!covers(face)) {
        throw fault("it leaves a gap, with a face uncovered", null);
      }
    }
    for (Covering covering : coverings) {
      Region region = covering.region();
      for (int face : region == null ? new int[] {level.face(covering.corner())} : region.faces()) {
        if (level.isSoft(face) || region != null && level.isHole(face)) {
          decline(level.isSoft(face) ? SOFT : "its cap would reach into a hole");
          return false;
        }
      }
    }
    if (maxDegree() == 3 && coverings.stream().anyMatch(Offer::isRational)) {
      decline("its rational cap cannot be made bicubic");
      return false;
    }
    return true;
  }

  private boolean isSoundSplit(Surroundings around, int[] corners) {
    return around.splitFaces.isEmpty()
        && place.node() < 0
        && level.base().part(around.key.face()) == null
        && corners.length >= 2
        && Arrays.stream(corners).allMatch(corner -> level.face(corner) == around.key.face())
        && IntStream.range(0, corners.length)
                .filter(k -> corners[k] >= corners[(k + 1) % corners.length])
                .count()
            == 1;
  }

  private Surroundings around() {
    Surroundings around = surroundings;
    if (around == null) {
      throw fault("it shapes the quads around a node, which only a polygon's cap may do", null);
    }
    return around;
  }

  /** Other faces have no use for coefficients. */
  private void pinInQuad(List<Pin> pins, int corner, int count, int[] coefficients) {
    Pin pin = pin(corner, corner - level.faceCorner(level.face(corner)), count, coefficients);
    if (level.isQuad(corner)) {
      pins.add(pin);
    }
  }

  private Pin pin(int corner, int index, int count, int... points) {
    if (points.length != count) {
      throw fault("it gives " + points.length + " points where " + count + " belong", null);
    }
    for (int point : points) {
      if (!level.pool().contains(point)) {
        throw fault("it gives the number " + point + ", which is not a point", null);
      }
    }
    return new Pin(Objects.checkIndex(corner, level.corners().count()), index, points.clone());
  }

  private static boolean isRational(Covering covering) {
    return covering.cover().pieces().stream().anyMatch(piece -> piece.weights() != null);
  }

  private ConstructionFault fault(String what, @Nullable Throwable cause) {
    return new ConstructionFault(id, "at " + place + " " + what, cause);
  }
}
