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

  /** Tells whether the B-spline rules hold all along a side, and so give its border. */
  public boolean isRegular(int side) {
    return sides.get(side).stream()
        .allMatch(at -> mesh.isQuad(at) && mesh.isRegular(at) && mesh.isRegular(mesh.next(at)));
  }

  /** Returns the inputs of the {@link #border}; none for those that no regular side has. */
  public int[] points() {
    int[][] inputs = border().inputs();
    int[] points = new int[border().inputCount()];
    Arrays.fill(points, NONE);
    for (int side = 0; side < 4; side++) {
      int[] edges = isRegular(side) ? side(side) : new int[0];
      for (int edge = 0; edge < edges.length; edge++) {
        int[] net = mesh.net(edges[edge]);
        for (int k = 0; k < 12; k++) {
          points[inputs[side][3 * edge + k]] = net[4 * (k / 3) + k % 3];
        }
      }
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
