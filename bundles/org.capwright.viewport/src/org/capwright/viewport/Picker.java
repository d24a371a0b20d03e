package org.capwright.viewport;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.capwright.mesh.Topology;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Finds the elements of the cage at a screen position or in a box. */
final class Picker {
  /** How near, in points, the pointer must be to a node or an edge. */
  private static final double NODE_REACH = 10;

  private static final double EDGE_REACH = 7;

  private final CageSight sight;
  private final Cage cage;

  Picker(Cage cage, Camera camera, Supplier<Optional<Cut>> cut) {
    this.cage = cage;
    sight = new CageSight(cage, camera, cut);
  }

  int pick(Element kind, double x, double y) {
    if (kind == Element.FACE) {
      return sight.faceAt(x, y);
    }
    int best = Topology.NONE;
    double reach = kind == Element.NODE ? NODE_REACH : EDGE_REACH;
    for (int element : cage.elements(kind).toArray()) {
      Vector3d point = kind == Element.NODE ? cage.point(element) : nearestOnEdge(element, x, y);
      Vector3d place = sight.camera.project(point);
      double distance = Vector2d.distance(place.x, place.y, x, y);
      if (distance < reach && sight.isVisible(point)) {
        best = element;
        reach = distance;
      }
    }
    return best;
  }

  /** Returns the elements whose nodes all lie in a rectangle, by default if their middles show. */
  int[] pickBox(Element kind, Rectangle box, boolean hiddenToo) {
    return cage.elements(kind)
        .filter(
            element -> {
              int[] nodes =
                  kind == Element.FACE
                      ? cage.topology.faceNodes(element)
                      : cage.indices(kind, element);
              return Arrays.stream(nodes).allMatch(node -> isInside(node, box))
                  && (hiddenToo || sight.isVisible(middleOf(nodes)));
            })
        .toArray();
  }

  private boolean isInside(int node, Rectangle box) {
    Vector3d place = sight.onScreen(node);
    return place.z >= sight.near
        && sight.camera.depthInCut(cage.point(node)) <= 0
        && box.contains(place.x, place.y);
  }

  private Vector3d middleOf(int[] nodes) {
    var sum = new Vector3d();
    for (int node : nodes) {
      sum.add(cage.point(node));
    }
    return sum.div(nodes.length);
  }

  /** Returns the point of an edge that is nearest to (x, y) on the screen. */
  private Vector3d nearestOnEdge(int corner, double x, double y) {
    int first = cage.topology.node(corner);
    int second = cage.topology.endNode(corner);
    Vector3d from = cage.point(first);
    Vector3d to = cage.point(second);
    Vector3d a = sight.onScreen(first);
    Vector3d b = sight.onScreen(second);
    if (a.z < sight.near != b.z < sight.near) {
      Vector3d cut = from.lerp(to, (sight.near - a.z) / (b.z - a.z), new Vector3d());
      (a.z < sight.near ? from : to).set(cut);
      (a.z < sight.near ? a : b).set(sight.camera.project(cut));
    }
    double share = Outline.nearestShare(a, b, x, y);
    // Perspective crowds the far end of an edge on the screen.
    double nearWeight = (1 - share) / sight.camera.unitsPerPoint(a.z);
    double farWeight = share / sight.camera.unitsPerPoint(b.z);
    return from.lerp(to, farWeight / (nearWeight + farWeight));
  }
}
