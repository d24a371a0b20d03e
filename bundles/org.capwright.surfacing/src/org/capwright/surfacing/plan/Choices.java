package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Excerpt;
import org.capwright.mesh.support.NodeRule;
import org.capwright.mesh.support.Region;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.refine.Place;

/** Finds the constructions that would cover one place, by trying each on the faces near it. */
public final class Choices {
  /** A cap looks two layers far, and what it sees there depends on two more. */
  private static final int LAYERS = 4;

  /** The caps of T-gons so near each other may stand or fall together. */
  private static final int CHAIN_LAYERS = 3;

  private final ControlMesh whole;
  private final SurfaceOptions options;
  private final Place place;

  public Choices(ControlMesh whole, SurfaceOptions options, Place place) {
    this.whole = whole;
    this.options = options;
    this.place = place;
  }

  /** Returns those that apply, in the given order. */
  public List<ConstructionInfo> among(List<ConstructionInfo> constructions, Progress progress) {
    Topology mesh = whole.topology();
    if (place.node() < 0 ? mesh.faceSize(place.face()) == 4 : isPlain(mesh, place.node())) {
      return List.of();
    }
    var excerpt = new Excerpt(whole, withChainedTGons(mesh, progress).grown(LAYERS));
    List<ConstructionInfo> found = new ArrayList<>();
    for (int k = 0; k < constructions.size(); k++) {
      progress.report((double) k / constructions.size());
      String id = constructions.get(k).id();
      var candidates = new Candidates(constructions, optionsFor(excerpt, id), true);
      Plan plan =
          new Planner(excerpt.mesh().topology(), candidates, Planner.SECTION_LENGTH)
              .plan(
                  progress.part(
                      (double) k / constructions.size(), (k + 1.0) / constructions.size()));
      if (plan.caps().stream()
          .anyMatch(
              cap ->
                  cap.construction().equals(id) && inWhole(excerpt, Place.of(cap)).equals(place))) {
        found.add(constructions.get(k));
      }
    }
    return found;
  }

  private static boolean isPlain(Topology mesh, int node) {
    int[] corners = mesh.nodeCorners(node);
    return corners.length == 4
        && NodeRule.of(mesh, node, corners) == NodeRule.SMOOTH
        && IntStream.of(corners).allMatch(corner -> mesh.faceSize(mesh.face(corner)) != 3);
  }

  private Region withChainedTGons(Topology mesh, Progress progress) {
    Region start =
        place.node() < 0 ? new Region(mesh, place.face()) : Region.around(mesh, place.node());
    var faces = new BitSet();
    IntStream.of(start.faces()).forEach(faces::set);
    for (int[] fresh = start.faces(); fresh.length > 0; IntStream.of(fresh).forEach(faces::set)) {
      progress.report(0);
      fresh =
          IntStream.of(new Region(mesh, fresh).grown(CHAIN_LAYERS).faces())
              .filter(face -> !faces.get(face) && TGon.of(mesh, face).isPresent())
              .toArray();
    }
    return new Region(mesh, faces.stream().toArray());
  }

  /** Renumbers the user's choices, and makes {@code id} that of the place. */
  private SurfaceOptions optionsFor(Excerpt excerpt, String id) {
    Topology mesh = excerpt.mesh().topology();
    return options
        .withFaceChoices(
            choices(mesh.faceCount(), excerpt::wholeFace, options.faceChoices(), place.face(), id))
        .withNodeChoices(
            choices(mesh.nodeCount(), excerpt::wholeNode, options.nodeChoices(), place.node(), id));
  }

  private static Map<Integer, String> choices(
      int count, IntUnaryOperator inWhole, Map<Integer, String> made, int tried, String id) {
    Map<Integer, String> choices = new HashMap<>();
    for (int k = 0; k < count; k++) {
      String choice = inWhole.applyAsInt(k) == tried ? id : made.get(inWhole.applyAsInt(k));
      if (choice != null) {
        choices.put(k, choice);
      }
    }
    return choices;
  }

  private static Place inWhole(Excerpt excerpt, Place local) {
    return local.node() < 0
        ? Place.ofFace(excerpt.wholeFace(local.face()))
        : Place.ofNode(excerpt.wholeNode(local.node()));
  }
}
