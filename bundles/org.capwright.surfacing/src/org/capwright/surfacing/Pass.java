package org.capwright.surfacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.capwright.kernel.InputException;
import org.capwright.surfacing.Surroundings.Pin;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;

/** One attempt to cover a section: polygons first, then nodes and quads, level by level. */
final class Pass {
  /** Two Catmull–Clark steps isolate every irregular node. */
  private static final int DEEPEST = 2;

  /** The work for a cap grows with the cube of its valence. */
  private static final int HIGHEST_VALENCE = 512;

  private final SectionPlanner planner;
  private final Candidates candidates;
  private final Partition partition;
  private final Level base;
  private final Placements placements;
  private final int[] net = new int[16];
  private final List<SurfaceReport.Cap> caps = new ArrayList<>();

  /** The accepted offers of polygons. They come first among the caps, so the numbers agree. */
  private final List<Surroundings> polygonClaims = new ArrayList<>();

  private final List<SurfaceReport.Fallback> fallbacks = new ArrayList<>();

  /** Takes the section's faces in the base mesh. Call {@link #clearMarks} when it is over. */
  Pass(SectionPlanner planner, Workspace space, int[] faces) {
    this.planner = planner;
    candidates = planner.candidates();
    partition = planner.partition();
    base = new Level(space, faces);
    placements = space.placements();
    placements.clear();
    for (int face : faces) {
      space.marks().free[face] = !partition.isPlain(face);
    }
  }

  /** Offers the polygons. If that returns faces to split, this pass is over. */
  List<BaseMesh.Split> coverPolygons() {
    for (int face : base.faces()) {
      if (base.faceSize(face) != 4 && base.isFree(face)) {
        offerPolygon(face);
      }
    }
    return polygonClaims.stream().flatMap(claim -> claim.splitFaces.stream()).toList();
  }

  /** Covers what needs no refinement. If that returns claims to withdraw, this pass is over. */
  List<Surroundings> coverUnrefined() {
    var pins = new Pins();
    Map<Integer, Integer> frames = new HashMap<>();
    for (int cap = 0; cap < polygonClaims.size(); cap++) {
      Surroundings claim = polygonClaims.get(cap);
      claim.diagonals.forEach(pin -> base.setDiagonal(pin.corner(), pin.points()[0]));
      for (Pin pin : claim.blocks) {
        pins.addBlock(base.face(pin.corner()), pin.corner(), pin.points(), cap);
      }
      for (Pin pin : claim.joints) {
        pins.addJoint(base.face(pin.corner()), pin.corner(), pin.points(), cap);
      }
      for (int face : claim.faces) {
        frames.putIfAbsent(face, cap);
      }
    }
    for (int face : base.faces()) {
      if (partition.isPlain(face)) {
        placeRegular(base, face, Placements.NO_CAP);
      } else {
        coverQuad(base, face, pins, frames);
      }
    }
    return polygonClaims.isEmpty() ? List.of() : Withdrawals.find(base, polygonClaims);
  }

  /** Refines and covers the rest. */
  Section finish(int[] controlFaces, List<BaseMesh.Split> splits) {
    int[] free = base.freeFaces();
    int refinedQuads = 0;
    for (int face : free) {
      refinedQuads += base.faceSize(face) == 4 && base.base().part(face).isEmpty() ? 1 : 0;
    }
    for (Level level = base; free.length > 0; free = level.freeFaces()) {
      if (level.depth() == DEEPEST) {
        throw uncovered(level, free[0]);
      }
      level = refine(level, free, level == base ? polygonClaims : List.of());
    }
    for (BaseMesh.Split split : splits) {
      caps.add(new SurfaceReport.Cap(split.construction(), split.face(), -1, 0));
    }
    return new Section(
        controlFaces,
        base.pool().steps().drain(),
        placements.drain(),
        List.copyOf(splits),
        List.copyOf(caps),
        List.copyOf(fallbacks),
        refinedQuads);
  }

  /** Leaves the workspace fit for the next pass. */
  void clearMarks() {
    for (int face : base.faces()) {
      if (!partition.isPlain(face)) {
        base.take(face);
        Arrays.fill(base.marks().offered, base.faceCorner(face), base.faceCorner(face + 1), false);
      }
    }
  }

  private void offerPolygon(int face) {
    Place place = Place.ofFace(base.base().controlFace(face));
    var offer = new Offer(place, base, candidates);
    int[] faces = base.facesAround(face);
    String reason = "";
    for (ConstructionInfo construction : candidates.at(place)) {
      String objection = planner.whyWithdrawn(construction.id(), face);
      if (objection.isEmpty()
          && (!candidates.fallsShort(construction)
              || candidates.isChosen(construction.id(), place))) {
        var around = new Surroundings(construction.id(), face, faces);
        if (offer.askForPolygon(construction, around)) {
          polygonClaims.add(around);
          accept(base, offer);
          return;
        }
        objection = offer.objection();
      }
      reason = objection.isEmpty() ? reason : objection;
    }
    fallbacks.add(
        new SurfaceReport.Fallback(place.face(), reason.isEmpty() ? withoutCap(face) : reason));
  }

  private String withoutCap(int face) {
    int size = base.faceSize(face);
    return base.tGon(face)
        .map(tGon -> "no construction for a " + tGon.kind() + " face is turned on")
        .orElse(size == 3 ? "it is a triangle" : "it has " + size + " sides and is not a T-gon");
  }

  private Level refine(Level coarse, int[] free, List<Surroundings> claims) {
    List<Pin> replaced = claims.stream().flatMap(claim -> claim.refinedPoints.stream()).toList();
    var refinement = new Refinement(coarse, free, replaced);
    var pins = new Pins();
    for (int cap = 0; cap < claims.size(); cap++) {
      for (Pin pin : claims.get(cap).quarterBlocks) {
        int corner = refinement.childCorner(pin.corner(), pin.index());
        if (corner != Level.NONE) {
          pins.addBlock(corner / 4, corner, pin.points(), cap);
        }
      }
    }
    Level fine = refinement.finish();
    Map<Integer, Integer> noFrames = new HashMap<>();
    for (int face : fine.faces()) {
      coverQuad(fine, face, pins, noFrames);
    }
    return fine;
  }

  private void coverQuad(Level level, int face, Pins pins, Map<Integer, Integer> frames) {
    if (!level.isFree(face) || level.faceSize(face) != 4) {
      return;
    }
    if (pins.cap(face) != Placements.NO_CAP) {
      FrameQuad.place(level, face, pins, placements);
    } else if (level.isRegularQuad(face)) {
      int none = Placements.NO_CAP;
      placeRegular(level, face, frames.isEmpty() ? none : frames.getOrDefault(face, none));
    } else {
      int first = level.faceCorner(face);
      for (int corner = first; corner < first + 4; corner++) {
        if (!level.marks().offered[corner] && !level.isRegular(corner)) {
          offerFan(level, level.fan(corner), pins);
        }
      }
    }
  }

  private void placeRegular(Level level, int face, int cap) {
    int first = level.faceCorner(face);
    level.rings().fillNet(first, net);
    placements.add(level, first, RegularPatch.COVER, net, cap, true);
  }

  private void offerFan(Level level, Fan fan, Pins pins) {
    int[] faces = new int[fan.size()];
    for (int k = 0; k < faces.length; k++) {
      level.marks().offered[fan.corners()[k]] = true;
      faces[k] = level.face(fan.corners()[k]);
    }
    for (int face : faces) {
      if (!level.isFree(face) || level.faceSize(face) != 4 || pins.cap(face) != Placements.NO_CAP) {
        return;
      }
    }
    Place place = level.placeOf(fan.corners()[0]);
    if (fan.size() > HIGHEST_VALENCE) {
      throw new InputException(
          "There are "
              + fan.size()
              + " edges at "
              + place
              + ", and the limit is "
              + HIGHEST_VALENCE
              + ". Split the faces there.");
    }
    var offer = new Offer(place, level, candidates);
    Consumer<Construction> question = construction -> construction.coverNode(level, fan, offer);
    for (ConstructionInfo construction : candidates.at(place)) {
      if ((fan.isolated() || !candidates.fallsShort(construction))
          && offer.ask(construction, question, faces)) {
        accept(level, offer);
        return;
      }
    }
  }

  private void accept(Level level, Offer offer) {
    boolean approximate =
        offer.maxDegree() == 3 && offer.coverings.stream().anyMatch(c -> c.cover().degree() > 3);
    for (Offer.Covering covering : offer.coverings) {
      Cover cover = covering.cover();
      int[] points = covering.points();
      if (approximate) {
        points = level.derive(cover.stencils(), points);
        cover = Bicubics.of(cover, offer.splits());
      }
      placements.add(level, covering.corner(), cover, points, caps.size(), false);
    }
    caps.add(offer.cap());
  }

  private InputException uncovered(Level level, int face) {
    int corner = level.faceCorner(face);
    Fan fan = level.fan(corner);
    var message = new StringBuilder("No construction covers the ");
    message.append(fan.size()).append(" faces around ").append(level.placeOf(corner));
    for (SurfaceReport.SetAside fault : candidates.setAside()) {
      message.append("; ").append(fault.construction()).append(" was set aside, as ");
      message.append(fault.reason());
    }
    return new InputException(message + ". Turn on one for such nodes.");
  }
}
