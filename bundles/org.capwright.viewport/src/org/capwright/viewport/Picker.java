package org.capwright.viewport;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the elements of the cage at a screen position or in a box, as one view sees them. */
final class Picker {
  /** How near, in points, the pointer must be to a node or an edge. */
  private static final double NODE_REACH = 10;

  private static final double EDGE_REACH = 7;

  // Limits, in points, on the side of the screen's cells by which faces are filed.
  private static final double MIN_CELL = 3;
  private static final double MAX_CELL = 64;

  /** A point this few screen points behind a face still shows, as it does in the picture. */
  private static final double DEPTH_SLACK = 1;

  private final Cage cage;
  private final Camera camera;
  private final double near;
  private final Supplier<Optional<Cut>> cut;
  private final double[] screen;
  private final int columns;
  private final int rows;
  private final double cellSize;

  /** For each cell, where its latest entry ends in {@link #entries}, or 0. */
  private final int[] cells;

  /** Holds a face, then where the cell's entry before it ends. */
  private final IntList entries = new IntList();

  Picker(Cage cage, Camera camera, Supplier<Optional<Cut>> cut) {
    this.cut = cut;
    this.cage = cage;
    this.camera = camera.copy();
    near = camera.near();
    screen = new double[cage.points.length];
    for (int at = 0; at < screen.length; at += 3) {
      camera.project(cage.points, at, screen);
    }
    double spacing = cage.edgeLength / camera.unitsPerPoint(camera.distance());
    cellSize = Math.max(MIN_CELL, Math.min(MAX_CELL, spacing));
    columns = (int) (camera.width() / cellSize) + 1;
    rows = (int) (camera.height() / cellSize) + 1;
    cells = new int[columns * rows];
    cage.elements(Element.FACE).forEach(this::file);
  }

  int pick(Element kind, double x, double y) {
    if (kind == Element.FACE) {
      return firstHit(x, y).face;
    }
    int best = Topology.NONE;
    double reach = kind == Element.NODE ? NODE_REACH : EDGE_REACH;
    for (int element : cage.elements(kind).toArray()) {
      Vector3d point = kind == Element.NODE ? cage.point(element) : nearestOnEdge(element, x, y);
      Vector3d place = camera.project(point);
      double distance = Vector2d.distance(place.x, place.y, x, y);
      if (distance < reach && isVisible(point)) {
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
                  && (hiddenToo || isVisible(middleOf(nodes)));
            })
        .toArray();
  }

  private boolean isInside(int node, Rectangle box) {
    Vector3d place = onScreen(node);
    return place.z >= near
        && camera.depthInCut(cage.point(node)) <= 0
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
    Vector3d a = onScreen(first);
    Vector3d b = onScreen(second);
    if (a.z < near != b.z < near) {
      Vector3d cut = from.lerp(to, (near - a.z) / (b.z - a.z), new Vector3d());
      (a.z < near ? from : to).set(cut);
      (a.z < near ? a : b).set(camera.project(cut));
    }
    double share = Outline.nearestShare(a, b, x, y);
    // Perspective crowds the far end of an edge on the screen.
    double nearWeight = (1 - share) / camera.unitsPerPoint(a.z);
    double farWeight = share / camera.unitsPerPoint(b.z);
    return from.lerp(to, farWeight / (nearWeight + farWeight));
  }

  /** Returns x, y and depth of one of the cage's points. */
  private Vector3d onScreen(int point) {
    return Ray.point(screen, point);
  }

  private boolean isVisible(Vector3dc point) {
    Vector3d place = camera.project(point);
    return place.z >= near
        && camera.depthInCut(point) <= 0
        && firstHit(place.x, place.y).depth
            >= place.z - DEPTH_SLACK * camera.unitsPerPoint(place.z);
  }

  private Hit firstHit(double x, double y) {
    Ray ray = camera.ray(x, y);
    double depthPerDistance = -ray.direction().dot(camera.back());
    Topology topology = cage.topology;
    int latest = cells[cell(y, rows) * columns + cell(x, columns)];
    double toCut =
        depthPerDistance
            * cut.get().map(made -> made.distanceAlong(ray)).orElse(Double.POSITIVE_INFINITY);
    var first = new Hit(Topology.NONE, toCut >= near ? toCut : Double.POSITIVE_INFINITY);
    for (int end = latest; end > 0; end = entries.get(end - 1)) {
      int face = entries.get(end - 2);
      Vector3d middle = cage.point(cage.middle(face));
      for (int side = 0; side < topology.faceSize(face); side++) {
        int corner = topology.faceCorner(face) + side;
        int from = topology.node(corner);
        int to = topology.endNode(corner);
        if (mayCover(cage.middle(face), from, to, x, y)) {
          double depth =
              depthPerDistance * ray.distanceTo(middle, cage.point(from), cage.point(to));
          boolean isKept = camera.depthInCut(ray.at(depth / depthPerDistance)) <= 0;
          first = depth >= near && depth < first.depth && isKept ? new Hit(face, depth) : first;
        }
      }
    }
    return first;
  }

  private boolean mayCover(int a, int b, int c, double x, double y) {
    return Math.min(screen[3 * a + 2], Math.min(screen[3 * b + 2], screen[3 * c + 2])) < near
        || spans(screen[3 * a], screen[3 * b], screen[3 * c], x)
            && spans(screen[3 * a + 1], screen[3 * b + 1], screen[3 * c + 1], y);
  }

  private static boolean spans(double a, double b, double c, double value) {
    return Math.min(a, Math.min(b, c)) <= value + 1e-6
        && Math.max(a, Math.max(b, c)) >= value - 1e-6;
  }

  private void file(int face) {
    var low = new Vector3d(Double.POSITIVE_INFINITY);
    var high = new Vector3d(Double.NEGATIVE_INFINITY);
    for (int node : cage.topology.faceNodes(face)) {
      low.min(onScreen(node));
      high.max(onScreen(node));
    }
    if (low.z < near) {
      // A face that reaches behind the eye may cover any part of the screen.
      low.set(0, 0, low.z);
      high.set(camera.width(), camera.height(), high.z);
    }
    if (high.z < near
        || high.x < 0
        || high.y < 0
        || low.x > camera.width()
        || low.y > camera.height()) {
      return;
    }
    for (int row = cell(low.y, rows); row <= cell(high.y, rows); row++) {
      for (int column = cell(low.x, columns); column <= cell(high.x, columns); column++) {
        entries.add(face);
        entries.add(cells[row * columns + column]);
        cells[row * columns + column] = entries.size();
      }
    }
  }

  private int cell(double coordinate, int count) {
    return Math.max(0, Math.min(count - 1, (int) (coordinate / cellSize)));
  }

  private record Hit(int face, double depth) {}
}
