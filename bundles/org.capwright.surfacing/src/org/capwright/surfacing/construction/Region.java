package org.capwright.surfacing.construction;

import static org.capwright.surfacing.construction.Neighbourhood.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Faces that together have four sides, to be covered as one. Its corners are the nodes at which
 * just one of the faces lies. Valid only during the offer.
 */
public final class Region {
  private final Neighbourhood mesh;
  private final Set<Integer> faces;
  private final List<List<Integer>> sides = new ArrayList<>();

  private Region(Neighbourhood mesh, Set<Integer> faces) {
    this.mesh = mesh;
    this.faces = faces;
  }

  /**
   * Returns the region of some faces, unless they have a hole, or other than four corners. Its
   * origin is any of those.
   */
  public static Optional<Region> of(Neighbourhood mesh, Collection<Integer> faces) {
    var region = new Region(mesh, new TreeSet<>(faces));
    return region.walkRim() ? Optional.of(region) : Optional.empty();
  }

  /** Returns the same region with its origin moved counter-clockwise by so many corners. */
  public Region turned(int corners) {
    var turned = new Region(mesh, faces);
    turned.sides.addAll(sides);
    Collections.rotate(turned.sides, -corners);
    return turned;
  }

  /** Returns its faces, in ascending order. */
  public int[] faces() {
    return faces.stream().mapToInt(face -> face).toArray();
  }

  /** Returns the corners whose edges form a side; sides and edges run counter-clockwise. */
  public int[] side(int side) {
    return sides.get(side).stream().mapToInt(corner -> corner).toArray();
  }

  /** Returns its numbers of edges, which are all that its border's stencils depend on. */
  public RegionBorder border() {
    return new RegionBorder(
        sides.get(0).size(), sides.get(1).size(), sides.get(2).size(), sides.get(3).size());
  }

  /**
   * Tells whether a side has a {@link #border}: it ends at regular nodes, and edges cross it in
   * between as in a grid, or end at it if it is a boundary.
   */
  public boolean isRegular(int side) {
    int[] edges = side(side);
    int last = edges[edges.length - 1];
    return mesh.isQuad(edges[0])
        && mesh.isRegular(edges[0])
        && mesh.isQuad(last)
        && mesh.isRegular(mesh.next(last))
        && IntStream.range(1, edges.length).allMatch(k -> isCrossing(edges[k - 1], edges[k]));
  }

  /** Returns the inputs of the {@link #border}; none for those that no regular side has. */
  public int[] points() {
    int[][] inputs = border().inputs();
    int[] points = new int[border().inputCount()];
    Arrays.fill(points, NONE);
    for (int side = 0; side < 4; side++) {
      int[] found = isRegular(side) ? pointsAlong(side(side)) : new int[0];
      for (int slot = 0; slot < found.length; slot++) {
        points[inputs[side][slot]] = found[slot];
      }
    }
    return points;
  }

  private boolean isCrossing(int before, int edge) {
    Fan fan = mesh.fan(edge);
    return mesh.turnBack(mesh.next(before)) == edge
        && (fan.kind() == Fan.Kind.SMOOTH && fan.size() == 4
            || fan.kind() == Fan.Kind.BOUNDARY && fan.size() == 2);
  }

  /** Returns three points across each node of a side, and across one more at either end. */
  private int[] pointsAlong(int[] edges) {
    int[] points = new int[3 * edges.length + 9];
    int[] first = mesh.net(edges[0]);
    int[] last = mesh.net(edges[edges.length - 1]);
    for (int k = 0; k < 9; k++) {
      points[k] = first[4 * (k / 3) + k % 3];
      points[3 * edges.length + k] = last[4 * (k / 3 + 1) + k % 3];
    }
    for (int node = 2; node < edges.length - 1; node++) {
      int beyond = mesh.twin(edges[node]);
      int on = mesh.point(edges[node]);
      int inside = mesh.point(mesh.previous(edges[node]));
      points[3 * node + 3] =
          beyond == NONE ? mesh.mirror(inside, on) : mesh.point(mesh.next(mesh.next(beyond)));
      points[3 * node + 4] = on;
      points[3 * node + 5] = inside;
    }
    return points;
  }

  private boolean walkRim() {
    int[] rim =
        faces.stream()
            .flatMapToInt(face -> Arrays.stream(mesh.cornersFrom(mesh.faceCorner(face))))
            .filter(this::isOnRim)
            .toArray();
    int origin =
        Arrays.stream(rim).filter(at -> isOnRim(mesh.previous(at))).findFirst().orElse(NONE);
    if (origin == NONE) {
      return false;
    }
    int walked = 0;
    int at = origin;
    do {
      if (isOnRim(mesh.previous(at))) {
        sides.add(new ArrayList<>());
      }
      sides.get(sides.size() - 1).add(at);
      walked++;
      at = mesh.next(at);
      while (!isOnRim(at)) {
        at = mesh.turnBack(at);
      }
    } while (at != origin);
    return sides.size() == 4 && walked == rim.length;
  }

  private boolean isOnRim(int corner) {
    return mesh.twin(corner) == NONE || !faces.contains(mesh.face(mesh.twin(corner)));
  }
}
