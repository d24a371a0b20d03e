package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.plan.Surroundings.Pin;
import org.capwright.surfacing.refine.EvenCreases;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Place;
import org.capwright.surfacing.refine.Refinement;

/** One attempt to cover a section's quads, level by level, once its polygons have been offered. */
final class Pass {
  /** After so many halvings, a face is as small as the rounding of its coordinates matters. */
  static final int DEEPEST = 32;

  /** The work for a cap grows with the cube of its valence. */
  static final int HIGHEST_VALENCE = 512;

  /**
   * So many Catmull–Clark steps isolate every irregular node; more are taken on request, and at
   * soft creases.
   */
  private static final int ISOLATING_STEPS = 2;

  private final SectionPlanner planner;
  private final Candidates candidates;
  private final Workspace space;
  private final List<Surroundings> claims;

  /** The faces of the current level that a construction wants refined. */
  private final BitSet postponed = new BitSet();

  /** By face of the current level. */
  private final Map<Integer, Pins> pins = new HashMap<>();

  private Level level;
  private int refinedQuads;

  Pass(SectionPlanner planner, Workspace space, Level base, List<Surroundings> claims) {
    this.planner = planner;
    this.space = space;
    this.claims = claims;
    candidates = planner.candidates();
    level = base;
  }

  /** Notes that a fan has been offered, and returns its faces. */
  static int[] markOffered(Level level, Fan fan) {
    for (int corner : fan.corners()) {
      level.setOffered(corner, true);
    }
    return level.facesOf(fan.corners());
  }

  /** Covers all faces, unless it returns claims that have to be withdrawn. */
  List<Surroundings> run() {
    coverUnrefined();
    List<Surroundings> failed = claims.isEmpty() ? claims : Withdrawals.find(level, claims);
    int[] free = level.freeFaces();
    for (int face : free) {
      refinedQuads += level.faceSize(face) == 4 && level.base().part(face) == null ? 1 : 0;
    }
    for (; failed.isEmpty() && free.length > 0 && mayRefine(free); free = level.freeFaces()) {
      failed = refine(free, level.depth() == 0 ? claims : List.of());
      for (int face : level.faces()) {
        coverQuad(face);
      }
    }
    return failed;
  }

  int refinedQuads() {
    return refinedQuads;
  }

  private void coverUnrefined() {
    for (Surroundings claim : claims) {
      Cap cap = claim.cap();
      claim.diagonals.forEach(pin -> level.setDiagonal(pin.corner(), pin.points()[0]));
      claim.blocks.forEach(pin -> pinsOf(level.face(pin.corner()), cap).addBlock(pin, cap));
      claim.joints.forEach(pin -> pinsOf(level.face(pin.corner()), cap).addJoint(pin, cap));
      for (int face : claim.faces) {
        pinsOf(face, cap);
      }
    }
    for (int face : level.faces()) {
      if (planner.partition().isPlain(face)) {
        space.placeRegular(level, face, null);
      } else {
        coverQuad(face);
      }
    }
  }

  /** Notes that a face lies beside a cap, and returns what is fixed in it. */
  private Pins pinsOf(int face, Cap cap) {
    return pins.computeIfAbsent(face, absent -> new Pins(cap));
  }

  private boolean isPinned(int face) {
    Pins found = pins.isEmpty() ? null : pins.get(face);
    return found != null && !found.isEmpty();
  }

  private boolean mayRefine(int[] free) {
    for (int face : free) {
      if (level.depth() >= ISOLATING_STEPS && !postponed.get(face) && !level.isSoft(face)) {
        if (candidates.isTrial()) {
          return false;
        }
        throw uncovered(face);
      }
    }
    return true;
  }

  /** Goes one level down, and returns the claims that cannot go on there. */
  private List<Surroundings> refine(int[] free, List<Surroundings> localized) {
    var refinement = new Refinement(level, free);
    for (Surroundings claim : localized) {
      claim.refinedPoints.forEach(
          pin -> refinement.replace(pin.corner(), pin.points()[0], pin.points()[1]));
    }
    level = refinement.finish();
    pins.clear();
    postponed.clear();
    Map<Integer, Integer> quarters = localized.isEmpty() ? Map.of() : level.quarters();
    List<Surroundings> failed = new ArrayList<>();
    for (Surroundings claim : localized) {
      for (Pin pin : claim.quarterBlocks) {
        Integer first = quarters.get(pin.corner());
        if (first != null) {
          pinsOf(level.face(first), claim.cap()).addBlock(pin, claim.cap());
        }
      }
      if (!claim.deferrals.stream().allMatch(later -> resume(claim, later, quarters))) {
        failed.add(claim);
      }
    }
    return failed;
  }

  private boolean resume(
      Surroundings claim, Surroundings.Deferral later, Map<Integer, Integer> quarters) {
    int[] corners =
        IntStream.of(later.corners()).map(at -> quarters.getOrDefault(at, Level.NONE)).toArray();
    if (IntStream.of(corners).anyMatch(at -> at == Level.NONE)) {
      return false;
    }
    var offer = new Offer(claim.key.place(), level, candidates, null);
    int[] faces = level.facesOf(corners);
    boolean covers =
        offer.ask(
                candidates.get(claim.key.construction()),
                made -> later.sequel().cover(level, corners, offer),
                faces)
            && !offer.wantsRefinement();
    if (covers) {
      space.place(level, offer, claim.cap());
    }
    claim.objection = offer.objection();
    return covers;
  }

  private void coverQuad(int face) {
    if (!level.isFree(face) || level.faceSize(face) != 4) {
      return;
    }
    Pins fixed = pins.isEmpty() ? null : pins.get(face);
    Cap beside = fixed == null ? null : fixed.cap();
    if (fixed != null && !fixed.isEmpty()) {
      FrameQuad.place(level, face, fixed, space);
    } else if (level.isRegularQuad(face)) {
      space.placeRegular(level, face, beside);
    } else if (level.isSoft(face)) {
      EvenCreases.around(level, face)
          .ifPresent(creases -> space.placeCreased(level, face, creases, beside));
    } else {
      int first = level.faceCorner(face);
      for (int corner = first; corner < first + 4; corner++) {
        if (!level.wasOffered(corner) && !level.isRegular(corner)) {
          offerFan(level.fan(corner));
        }
      }
    }
  }

  private void offerFan(Fan fan) {
    int[] faces = markOffered(level, fan);
    for (int face : faces) {
      if (!level.isFree(face)
          || level.faceSize(face) != 4
          || isPinned(face)
          || level.isSoft(face)) {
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
    var offer = new Offer(place, level, candidates, null);
    Consumer<Construction> question = made -> made.coverNode(level, fan, offer);
    for (ConstructionInfo construction : candidates.at(place, fan.isolated())) {
      if (offer.ask(construction, question, faces)) {
        if (offer.wantsRefinement()) {
          IntStream.of(faces).forEach(postponed::set);
        } else {
          var cap = new Cap(construction.id(), place.face(), place.node(), level.depth());
          space.caps.add(cap);
          space.place(level, offer, cap);
        }
        return;
      }
    }
  }

  private InputException uncovered(int face) {
    int corner = level.faceCorner(face);
    var message = new StringBuilder("No construction covers the ");
    message.append(level.fan(corner).size()).append(" faces around ").append(level.placeOf(corner));
    for (SurfaceReport.SetAside fault : candidates.setAside()) {
      message.append("; ").append(fault.construction()).append(" was set aside, as ");
      message.append(fault.reason());
    }
    return new InputException(message + ". Turn on one for such nodes.");
  }
}
