package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Place;

/** Offers a section's faces that are not quads: one by one, then the fans that hold triangles. */
final class PolygonOffers {
  private final SectionPlanner planner;
  private final Candidates candidates;
  private final Workspace space;
  private final Level base;
  private final List<Surroundings> claims = new ArrayList<>();

  /** The polygons that nobody has claimed, and the last objection to each. */
  private final Map<Integer, String> open = new LinkedHashMap<>();

  PolygonOffers(SectionPlanner planner, Workspace space, Level base) {
    this.planner = planner;
    this.space = space;
    this.base = base;
    candidates = planner.candidates();
  }

  /** Returns the claims that were made. The polygons without one are noted as fallbacks. */
  List<Surroundings> make() {
    for (int face : base.faces()) {
      if (base.isFree(face) && base.faceSize(face) != 4) {
        open.put(face, "");
      }
    }
    List<Integer> polygons = List.copyOf(open.keySet());
    for (int face : polygons) {
      if (open.containsKey(face)) {
        offer(
            Place.ofFace(base.base().controlFace(face)),
            (made, claim) -> made.coverFace(base, face, claim),
            face);
      }
    }
    for (int face : polygons) {
      for (int k = 0; k < 3 && base.faceSize(face) == 3 && open.containsKey(face); k++) {
        offerFan(base.faceCorner(face) + k);
      }
    }
    open.forEach(
        (face, objection) ->
            space.fallbacks.add(
                new SurfaceReport.Fallback(
                    base.base().controlFace(face),
                    objection.isEmpty() ? withoutCap(face) : objection)));
    claims.forEach(claim -> claim.faces = base.facesAround(claim.own));
    return claims;
  }

  private void offerFan(int corner) {
    if (base.wasOffered(corner)) {
      return;
    }
    Fan fan = base.fan(corner);
    int[] faces = Pass.markOffered(base, fan);
    boolean isOpen = true;
    for (int face : faces) {
      isOpen &=
          base.faceSize(face) == 4
              ? base.isFree(face)
              : base.faceSize(face) == 3 && open.containsKey(face);
    }
    if (isOpen && fan.size() <= Pass.HIGHEST_VALENCE) {
      offer(base.placeOf(corner), (made, claim) -> made.coverTriangleFan(base, fan, claim), faces);
    }
  }

  private void offer(Place place, BiConsumer<Construction, Claim> question, int... faces) {
    if (base.isAnySoft(faces)) {
      IntStream.of(faces).forEach(face -> open.replace(face, Offer.SOFT));
      return;
    }
    for (ConstructionInfo construction : candidates.at(place, false)) {
      var around = new Surroundings(new Surroundings.Key(construction.id(), place, faces[0]));
      String objection = planner.whyWithdrawn(around.key);
      if (objection.isEmpty()) {
        var offer = new Offer(place, base, candidates, around);
        if (offer.ask(construction, made -> question.accept(made, offer), faces)) {
          accept(offer, around);
          return;
        }
        objection = offer.objection();
      }
      for (int k = 0; k < faces.length && !objection.isEmpty(); k++) {
        open.replace(faces[k], objection);
      }
    }
  }

  private void accept(Offer offer, Surroundings around) {
    var own = new IntList();
    own.addAll(offer.covered());
    own.add(around.key.face());
    around.deferrals.forEach(later -> own.addAll(base.facesOf(later.corners())));
    around.own = own.distinct();
    claims.add(around);
    space.caps.add(around.cap());
    for (int face : around.own) {
      if (open.remove(face) != null && face != around.key.face() && around.key.place().node() < 0) {
        space.caps.add(
            new SurfaceReport.Cap(around.key.construction(), base.base().controlFace(face), -1, 0));
      }
    }
    space.place(base, offer, around.cap());
    offer.coverings.forEach(this::collapse);
  }

  private void collapse(Offer.Covering covering) {
    int corner = covering.corner();
    boolean isTriangle = covering.region() == null && base.faceSize(base.face(corner)) == 3;
    int[] corners = base.cornersFrom(corner);
    for (int side = 0, edges = 0; isTriangle && side < 4; side++) {
      if (covering.cover().edgesAlong(side) == 0) {
        base.collapse(corners[edges % 3]);
        return;
      }
      edges += covering.cover().edgesAlong(side);
    }
  }

  private String withoutCap(int face) {
    int size = base.faceSize(face);
    return base.tGon(face)
        .map(tGon -> "no construction for a " + tGon.kind() + " face is turned on")
        .orElse(size == 3 ? "it is a triangle" : "it has " + size + " sides and is not a T-gon");
  }
}
