package org.capwright.gpt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * The acceptable {@link TMesh} that a control mesh stands for, with a formula for each of its
 * vertices. It depends on connectivity and knot intervals, not on positions.
 *
 * @param points for each vertex, its number among the formulas
 * @param faces the control face of each cell
 */
record MeshCells(Formulas formulas, TMesh mesh, int[] points, int[] faces, List<String> notes) {
  private static final int GROWTH_LIMIT = 16;

  /** Takes the intervals that were chosen for some corners' edges. */
  static MeshCells of(Topology control, Map<Integer, Double> chosen) {
    Optional<int[]> sides = sides(control);
    if (sides.isEmpty()) {
      return subdivided(
          control, chosen, "not all its faces are quads, with or without T-junctions");
    }
    return withIntervals(control, sides.get(), chosen)
        .flatMap(MeshCells::repaired)
        .orElseGet(() -> subdivided(control, chosen, "no knot intervals fit its T-junctions"));
  }

  /** Adds the formulas of the surface, and so can be called only once. */
  CellMap map(double[] positions, Progress progress) {
    progress.report(0.3);
    var layout = new CellLayout(mesh, faces, new double[0][]);
    return new CellMap(
        layout,
        formulas,
        new VertexMasks(mesh, formulas, points)::add,
        positions,
        progress.part(0.6, 1));
  }

  /** Returns the mesh with its own faces as cells, not yet repaired, if it can be read so. */
  static Optional<TMesh> withIntervals(Topology control, int[] sides, Map<Integer, Double> chosen) {
    var intervals = new KnotIntervals(control, sides);
    chosen.forEach(intervals::choose);
    return intervals.solve().map(lengths -> new TMesh(control, sides, lengths));
  }

  /** Returns the side of each corner's edge, if each face is a quad but for its junctions. */
  static Optional<int[]> sides(Topology control) {
    int[] sides = new int[control.cornerCount()];
    var taken = new BitSet();
    for (int face = 0; face < control.faceCount(); face++) {
      int size = control.faceSize(face);
      List<Integer> junctions = size > 4 ? junctions(control, face, taken) : List.of();
      if (junctions.size() != size - 4) {
        return Optional.empty();
      }
      junctions.forEach(taken::set);
      int side = -1;
      for (int corner = control.faceCorner(face), k = 0; k < size; k++, corner++) {
        side += junctions.contains(control.node(corner)) ? 0 : 1;
        sides[corner] = side & 3;
      }
    }
    return Optional.of(sides);
  }

  /**
   * Picks a face's junctions among its inner nodes with three edges. Some of those may be
   * extraordinary corners, so the nodes with most quads around them go first. A tie gives none.
   */
  private static List<Integer> junctions(Topology control, int face, BitSet taken) {
    Comparator<Integer> order =
        Comparator.comparingLong(
            node ->
                Arrays.stream(control.nodeCorners(node))
                    .filter(corner -> control.faceSize(control.face(corner)) != 4)
                    .count());
    List<Integer> nodes =
        Arrays.stream(control.faceNodes(face))
            .filter(node -> control.valence(node) == 3 && !control.isBoundaryNode(node))
            .boxed()
            .sorted(order)
            .toList();
    int count = control.faceSize(face) - 4;
    boolean isClear =
        nodes.size() == count
            || nodes.size() > count && order.compare(nodes.get(count - 1), nodes.get(count)) < 0;
    return isClear && nodes.stream().limit(count).noneMatch(taken::get)
        ? nodes.subList(0, count)
        : List.of();
  }

  private static MeshCells subdivided(Topology control, Map<Integer, Double> chosen, String why) {
    var formulas = new Formulas(control.nodeCount());
    var step = new Subdivided(control, formulas);
    Map<Integer, Double> halves = new LinkedHashMap<>();
    chosen.forEach(
        (corner, interval) -> {
          halves.put(4 * corner, interval);
          halves.put(4 * control.next(corner) + 3, interval);
        });
    return new MeshCells(
        formulas,
        withIntervals(step.quads, sides(step.quads).orElseThrow(), halves).orElseThrow(),
        step.points,
        IntStream.range(0, control.cornerCount()).map(control::face).toArray(),
        List.of("The mesh was subdivided once for the GPT scheme, since " + why + "."));
  }

  /** Extends each junction on a spoke of an extraordinary vertex across its host, and so on. */
  private static Optional<MeshCells> repaired(TMesh mesh) {
    int nodeCount = mesh.vertexCount();
    int faceCount = mesh.cellCount();
    var formulas = new Formulas(nodeCount);
    var faces = new IntList();
    faces.addAll(IntStream.range(0, faceCount).toArray());
    var edits = new EdgeEdits(mesh);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.cellCount() > GROWTH_LIMIT * faceCount) {
        return Optional.empty();
      }
      if (mesh.isUnacceptable(vertex)) {
        int host = mesh.host(vertex);
        faces.add(faces.get(mesh.cell(host)));
        edits.cut(
            mesh.cell(host),
            mesh.side(host),
            mesh.offset(host),
            (added, from, to, share) -> formulas.add(from, 1 - share).add(to, share).finish());
      }
    }
    int[] points = IntStream.range(0, mesh.vertexCount()).toArray();
    if (faces.size() == faceCount) {
      return Optional.of(new MeshCells(formulas, mesh, points, faces.toArray(), List.of()));
    }
    String note =
        "T-junctions next to extraordinary vertices were extended, which took "
            + (faces.size() - faceCount)
            + " cut(s).";
    int[] used =
        Arrays.stream(points).filter(point -> mesh.firstEdge(point) != TMesh.NONE).toArray();
    return Optional.of(
        new MeshCells(formulas, edits.compact().mesh(), used, faces.toArray(), List.of(note)));
  }
}
