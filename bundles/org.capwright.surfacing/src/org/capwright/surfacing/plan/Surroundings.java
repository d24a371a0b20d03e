package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.List;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Place;

/** What the cap of a polygon, or of a fan with triangles, asks of the faces at its nodes. */
final class Surroundings {
  /** Names a claim, from one pass to the next; the face is the offered one, or a fan's first. */
  record Key(String construction, Place place, int face) {}

  /** Points given for a corner; {@code index} tells the corner of its quad or quarter. */
  record Pin(int corner, int index, int[] points) {}

  /** A claim that goes on after the polygons of some corners have been refined. */
  record Deferral(Claim.Sequel sequel, int[] corners) {}

  final Key key;
  final List<BaseMesh.Split> splitFaces = new ArrayList<>();
  final List<Deferral> deferrals = new ArrayList<>();
  final List<Pin> diagonals = new ArrayList<>();
  final List<Pin> blocks = new ArrayList<>();
  final List<Pin> joints = new ArrayList<>();
  final List<Pin> refinedPoints = new ArrayList<>();
  final List<Pin> quarterBlocks = new ArrayList<>();

  /** The faces that are claimed. */
  int[] own = {};

  /** Those, and the faces at their irregular nodes. */
  int[] faces = {};

  /** Why the construction did not go on after a deferral, if it said. */
  String objection = "";

  Surroundings(Key key) {
    this.key = key;
  }

  SurfaceReport.Cap cap() {
    return new SurfaceReport.Cap(key.construction, key.place.face(), key.place.node(), 0);
  }

  /** Tells whether the quads around are to be refined. */
  boolean isLocalized() {
    return !refinedPoints.isEmpty() || !quarterBlocks.isEmpty() || !deferrals.isEmpty();
  }
}
