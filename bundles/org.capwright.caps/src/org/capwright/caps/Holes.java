package org.capwright.caps;

import static org.capwright.surfacing.construction.Neighbourhood.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Region;
import org.capwright.surfacing.construction.RegionBorder;

/**
 * Covers a row of polygons, or a single one, with the faces at their nodes: as a band if it is one,
 * else as one hole, and failing that as a hole for each polygon.
 */
final class Holes {
  /** All nodes of a hole have a say in all of it, so a long one would make editing less local. */
  private static final int LONGEST_ROW = 8;

  private static final Map<IdealHole, Cover> HOLES = new ConcurrentHashMap<>();
  private static final Map<RegionBorder, Cover> BANDS = new ConcurrentHashMap<>();

  private final Neighbourhood mesh;
  private final Set<Integer> nodes;

  /** For each polygon, the faces that have more of its nodes than of any other's. */
  private final List<Set<Integer>> shares = new ArrayList<>();

  /** Takes, for each polygon, a corner at each of its nodes. */
  Holes(Neighbourhood mesh, List<int[]> polygons) {
    this.mesh = mesh;
    nodes =
        polygons.stream()
            .flatMapToInt(IntStream::of)
            .mapToObj(mesh::point)
            .collect(Collectors.toSet());
    List<Map<Integer, Integer>> counts = polygons.stream().map(this::nodesByFace).toList();
    Map<Integer, Integer> most = new HashMap<>();
    counts.forEach(count -> count.forEach((face, own) -> most.merge(face, own, Math::max)));
    for (Map<Integer, Integer> count : counts) {
      shares.add(
          count.entrySet().stream()
              .filter(entry -> entry.getValue().equals(most.get(entry.getKey())))
              .map(entry -> entry.getKey())
              .collect(Collectors.toSet()));
    }
  }

  /** Covers them all and says so, or none. */
  boolean claim(Claim claim) {
    Set<Integer> faces = shares.stream().flatMap(Set::stream).collect(Collectors.toSet());
    if (!faces.stream().allMatch(mesh::isFree)) {
      return false;
    }
    List<Region> columns = shares.stream().flatMap(share -> region(share).stream()).toList();
    boolean areApart =
        columns.size() == shares.size()
            && shares.stream().mapToInt(Set::size).sum() == faces.size();
    if (areApart && isBand(columns)) {
      columns.forEach(
          column ->
              claim.cover(
                  column,
                  BANDS.computeIfAbsent(column.border(), BandCap::derive),
                  column.points()));
      return true;
    }
    Optional<Region> whole =
        shares.size() > LONGEST_ROW ? Optional.empty() : region(faces).filter(this::canFill);
    List<Region> holes =
        whole
            .map(List::of)
            .orElse(areApart && columns.stream().allMatch(this::canFill) ? columns : List.of());
    for (Region hole : holes) {
      claim.cover(
          hole,
          HOLES.computeIfAbsent(ideal(hole), ideal -> new HoleCap(ideal).derive()),
          hole.points());
    }
    return !holes.isEmpty();
  }

  private Map<Integer, Integer> nodesByFace(int[] polygon) {
    Map<Integer, Integer> counts = new HashMap<>();
    IntStream.of(polygon)
        .flatMap(corner -> IntStream.of(mesh.fan(corner).corners()))
        .forEach(corner -> counts.merge(mesh.face(corner), 1, Integer::sum));
    return counts;
  }

  /** Turns the region so that like ones share a cover, with its bottom the longer side. */
  private Optional<Region> region(Set<Integer> faces) {
    Comparator<RegionBorder> order =
        Comparator.<RegionBorder>comparingInt(sides -> sides.bottom() - sides.top())
            .thenComparingInt(sides -> sides.left() - sides.right())
            .thenComparingInt(RegionBorder::bottom);
    return Region.of(mesh, faces).stream()
        .flatMap(found -> IntStream.range(0, 4).mapToObj(found::turned))
        .filter(turned -> IntStream.range(0, 4).allMatch(turned::isRegular))
        .max(Comparator.comparing(Region::border, order));
  }

  private IdealHole ideal(Region hole) {
    IntPredicate touches =
        side -> IntStream.of(hole.side(side)).anyMatch(edge -> nodes.contains(mesh.point(edge)));
    return new IdealHole(
        hole.border(), IntStream.range(0, 4).mapToObj(side -> touches.test(side) ? 0 : 1).toList());
  }

  /** A control node that the border does not reach would have no effect when it is moved. */
  private boolean canFill(Region hole) {
    Set<Integer> inputs = IntStream.of(hole.points()).boxed().collect(Collectors.toSet());
    return HoleCap.fits(hole.border())
        && (mesh.depth() > 0
            || IntStream.of(hole.faces())
                .flatMap(face -> IntStream.of(mesh.cornersFrom(mesh.faceCorner(face))))
                .allMatch(corner -> inputs.contains(mesh.point(corner))));
  }

  /** Only three edges of a boundary give the same curve as a band's three spans. */
  private boolean isBand(List<Region> columns) {
    RegionBorder border = columns.get(0).border();
    Set<Integer> lefts =
        columns.stream().map(column -> column.side(3)[0]).collect(Collectors.toSet());
    Set<Integer> rights =
        columns.stream()
            .map(column -> column.side(1)[column.side(1).length - 1])
            .collect(Collectors.toSet());
    BiPredicate<Integer, Set<Integer>> meets =
        (edge, others) ->
            mesh.twin(edge) == NONE ? border.left() == 3 : others.contains(mesh.twin(edge));
    return border.left() == border.right()
        && columns.stream().allMatch(column -> column.border().equals(border))
        && lefts.stream().allMatch(edge -> meets.test(edge, rights))
        && rights.stream().allMatch(edge -> meets.test(edge, lefts));
  }
}
