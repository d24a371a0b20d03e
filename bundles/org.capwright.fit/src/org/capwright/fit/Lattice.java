package org.capwright.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/**
 * A square grid in the tangent plane of each node, turned and shifted to agree with those around
 * it. These are the orientation and position fields of Jakob, Tarini, Panozzo and Sorkine-Hornung,
 * "Instant field-aligned meshes" (2015). Grids are also drawn to the principal directions of
 * curvature. Both fields are smoothed on ever finer graphs.
 */
final class Lattice {
  private static final int SWEEPS = 12;

  /** The pull of the curvature, where a neighbour pulls with 1, and its limit. */
  private static final double GRAIN = 3;

  private static final double MOST_GRAIN = 2;

  private final List<List<Site>> levels = new ArrayList<>();

  private static final class Site {
    final List<Site> around = new ArrayList<>();
    final List<Site> children = new ArrayList<>(2);
    Site parent = this;
    double[] point;
    double[] normal;
    double area;
    double size;
    double[] direction;
    double[] origin;

    /** The way in which the scan bends most, and how firmly the grid is drawn to it. */
    double[] grain;

    double grainWeight;

    /** 1 if a line of the grid must run through the point, 2 if two must. */
    int held;

    Site(double[] point, double[] normal, double area, double size) {
      this.point = point;
      this.normal = Vectors.length(normal) > 0 ? normal : new double[] {0, 0, 1};
      this.area = area;
      this.size = size;
      direction = flat(new double[] {0.8, 0.5, 0.3});
      grain = direction;
      origin = point;
    }

    double[] flat(double[] vector) {
      return Vectors.unit(Vectors.plus(vector, -Vectors.dot(vector, normal), normal));
    }

    /** Returns the point nearest to another, of its grid through a given origin. */
    double[] snap(double[] through, double[] near) {
      double[] across = Vectors.cross(normal, direction);
      double[] gap = Vectors.minus(near, through);
      double along = size * Math.rint(Vectors.dot(gap, direction) / size);
      double aside = size * Math.rint(Vectors.dot(gap, across) / size);
      return Vectors.plus(Vectors.plus(through, along, direction), aside, across);
    }

    void setOrigin(double[] wanted) {
      double[] gap = Vectors.minus(wanted, point);
      double[] allowed =
          held == 0
              ? Vectors.plus(gap, -Vectors.dot(gap, normal), normal)
              : Vectors.times(held == 1 ? Vectors.dot(gap, direction) : 0, direction);
      origin = snap(Vectors.plus(point, 1, allowed), point);
    }

    double weight() {
      return held > 0 ? 3 : 1;
    }
  }

  /** Finds the fields for nodes whose normals and sizes are set. */
  Lattice(List<Node> nodes, Progress progress) {
    levels.add(sites(nodes));
    for (List<Site> level = levels.get(0); ; ) {
      progress.report(0);
      level.forEach(Lattice::findGrain);
      progress.report(0);
      List<Site> coarser = coarsen(level);
      if (coarser.size() == level.size()) {
        break;
      }
      levels.add(coarser);
      level = coarser;
    }
    smooth(Lattice::inheritDirection, Lattice::turn, progress.part(0, 0.4));
    levels.stream().skip(1).flatMap(List::stream).forEach(Lattice::gatherDirection);
    smooth(site -> site.setOrigin(site.parent.origin), Lattice::shift, progress.part(0.4, 1));
  }

  double[] direction(int rank) {
    return levels.get(0).get(rank).direction;
  }

  /** Returns the point of its grid that is nearest to the node at a place in the list. */
  double[] gridPoint(int rank) {
    return levels.get(0).get(rank).origin;
  }

  private void smooth(Consumer<Site> inherit, Consumer<Site> improve, Progress progress) {
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      List<Site> level = levels.get(depth);
      level.forEach(inherit);
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        double done = Math.scalb(1 + (double) sweep / SWEEPS, -depth - 1);
        for (Site site : level) {
          progress.report(done);
          improve.accept(site);
        }
      }
    }
  }

  private static void inheritDirection(Site site) {
    if (site.held == 0) {
      site.direction = site.flat(site.parent.direction);
    }
  }

  private static void gatherDirection(Site site) {
    if (site.held == 0) {
      site.direction = meanDirection(site, site.children);
    }
  }

  private static void turn(Site site) {
    if (site.held == 0) {
      site.direction = meanDirection(site, site.around);
    }
  }

  /** Takes the part of the curvature towards a site's neighbours that varies as twice the angle. */
  private static void findGrain(Site site) {
    double[] across = Vectors.cross(site.normal, site.direction);
    double[] curvatures = new double[site.around.size()];
    double mean = 0;
    double length = 0;
    for (int k = 0; k < curvatures.length; k++) {
      Site other = site.around.get(k);
      double[] edge = Vectors.minus(other.point, site.point);
      curvatures[k] =
          Vectors.dot(Vectors.minus(other.normal, site.normal), edge) / Vectors.dot(edge, edge);
      mean += curvatures[k] / curvatures.length;
      length += Vectors.length(edge) / curvatures.length;
    }
    double cosine = 0;
    double sine = 0;
    for (int k = 0; k < curvatures.length; k++) {
      double[] way = site.flat(Vectors.minus(site.around.get(k).point, site.point));
      double x = Vectors.dot(way, site.direction);
      double y = Vectors.dot(way, across);
      cosine += (curvatures[k] - mean) * (x * x - y * y);
      sine += (curvatures[k] - mean) * 2 * x * y;
    }
    double difference = 4 * length * Math.hypot(cosine, sine) / curvatures.length;
    if (Double.isFinite(difference) && site.around.stream().allMatch(other -> other.held == 0)) {
      double angle = Math.atan2(sine, cosine) / 2;
      site.grain =
          Vectors.plus(Vectors.times(Math.cos(angle), site.direction), Math.sin(angle), across);
      site.grainWeight = Math.min(MOST_GRAIN, GRAIN * difference * difference);
    }
  }

  private static double[] meanDirection(Site site, List<Site> others) {
    double[] mean = site.direction;
    double total = 0;
    for (Site other : others) {
      mean = blend(site, mean, total, other.direction, other.normal, other.weight());
      total += other.weight();
    }
    return total > 0 ? blend(site, mean, total, site.grain, site.normal, site.grainWeight) : mean;
  }

  /** Of the four directions of each of two grids, it pairs the two that are nearest in space. */
  private static double[] blend(
      Site site, double[] mean, double total, double[] direction, double[] normal, double weight) {
    double[][] own = {mean, Vectors.cross(site.normal, mean)};
    double[][] theirs = {direction, Vectors.cross(normal, direction)};
    int best = 0;
    double agreement = 0;
    for (int pair = 0; pair < 4; pair++) {
      double dot = Vectors.dot(own[pair / 2], theirs[pair % 2]);
      if (Math.abs(dot) > Math.abs(agreement)) {
        agreement = dot;
        best = pair;
      }
    }
    double signed = Math.copySign(weight, agreement);
    return site.flat(Vectors.plus(Vectors.times(total, own[best / 2]), signed, theirs[best % 2]));
  }

  private static void shift(Site site) {
    double[] mean = site.origin;
    double total = 0;
    for (Site other : site.around) {
      double[] own = site.snap(mean, Vectors.between(site.point, other.point, 0.5));
      total += other.weight();
      mean = Vectors.between(own, other.snap(other.origin, own), other.weight() / total);
      mean =
          Vectors.plus(
              mean, Vectors.dot(Vectors.minus(site.point, mean), site.normal), site.normal);
    }
    site.setOrigin(mean);
  }

  private static List<Site> sites(List<Node> nodes) {
    Map<Node, Site> sites = new LinkedHashMap<>();
    for (Node node : nodes) {
      var site = new Site(node.position, node.normal, 1, node.size);
      if (node.isOnOutline()) {
        Node other = node.isFixed ? node : node.outline.get(1);
        site.direction = site.flat(Vectors.minus(node.outline.get(0).position, other.position));
        site.held = node.isFixed ? 2 : 1;
      }
      sites.put(node, site);
    }
    sites.forEach(
        (node, site) ->
            node.neighbours()
                .forEach(other -> site.around.add(Objects.requireNonNull(sites.get(other)))));
    return List.copyOf(sites.values());
  }

  /** Pairs neighbours, first those that face alike and of which one is small. */
  private static List<Site> coarsen(List<Site> level) {
    record Pair(Site first, Site second, double score) {}

    List<Pair> pairs = new ArrayList<>();
    for (Site site : level) {
      for (Site other : site.around) {
        if (site.area <= other.area) {
          pairs.add(
              new Pair(
                  site, other, Vectors.dot(site.normal, other.normal) * other.area / site.area));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.score));
    List<Site> coarser = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.first.parent == pair.first && pair.second.parent == pair.second) {
        coarser.add(parentOf(pair.first, pair.second));
      }
    }
    if (coarser.isEmpty()) {
      return level;
    }
    level.stream()
        .filter(site -> site.parent == site)
        .forEach(site -> coarser.add(parentOf(site, site)));
    for (Site site : coarser) {
      site.children.stream()
          .flatMap(child -> child.around.stream())
          .map(other -> other.parent)
          .filter(other -> other != site)
          .distinct()
          .forEach(site.around::add);
    }
    return coarser;
  }

  private static Site parentOf(Site first, Site second) {
    double share = second.area / (first.area + second.area);
    var parent =
        new Site(
            Vectors.between(first.point, second.point, share),
            Vectors.unit(Vectors.between(first.normal, second.normal, share)),
            first == second ? first.area : first.area + second.area,
            first.size + share * (second.size - first.size));
    Site leader = first.held >= second.held ? first : second;
    if (leader.held > 0) {
      parent.held = leader.held;
      parent.point = leader.point;
      parent.origin = leader.point;
      parent.direction = parent.flat(leader.direction);
    }
    parent.children.addAll(List.of(first, second));
    first.parent = parent;
    second.parent = parent;
    return parent;
  }
}
