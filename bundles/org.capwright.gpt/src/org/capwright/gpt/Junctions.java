package org.capwright.gpt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.IntList;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The data at junctions, which is that of the cubic along the host's side. The ends of that side
 * may be junctions too, even in cycles, so the equations are solved as one sparse system.
 */
record Junctions(TMesh mesh, Target target) {

  /** Takes the solution, step by step: as numbers, or as formulas. */
  interface Target {
    /** Does what {@link VertexData#setSum} says. The junction may be among the sources. */
    void setSum(int junction, int[] sources, double[][] blocks);
  }

  Junctions(VertexData data) {
    this(data.mesh, data::setSum);
  }

  /** Returns the given vertices and all junctions that depend on them, directly or not. */
  static int[] withDependents(TMesh mesh, int... vertices) {
    var found = new IntList();
    var seen = new HashSet<Integer>();
    IntConsumer visit =
        vertex -> {
          if (seen.add(vertex)) {
            found.add(vertex);
          }
        };
    for (int vertex : vertices) {
      visit.accept(vertex);
    }
    for (int k = 0; k < found.size(); k++) {
      forEachDependent(mesh, found.get(k), visit);
    }
    return found.toArray();
  }

  /** Visits the junctions inside the sides that end at a vertex. */
  private static void forEachDependent(TMesh mesh, int vertex, IntConsumer visit) {
    for (int out = mesh.firstEdge(vertex); out != TMesh.NONE; out = mesh.nextAround(out)) {
      if (mesh.isCorner(out)) {
        for (int edge = mesh.next(out); !mesh.isCorner(edge); edge = mesh.next(edge)) {
          visit.accept(mesh.origin(edge));
        }
        for (int edge = mesh.previous(out); !mesh.isCorner(edge); edge = mesh.previous(edge)) {
          visit.accept(mesh.origin(edge));
        }
      }
    }
  }

  /** Returns the given vertices and all on which they depend, directly or not. */
  int[] withSources(int[] vertices) {
    Set<Integer> found = new LinkedHashSet<>();
    var pending = new IntList();
    pending.addAll(vertices);
    for (int k = 0; k < pending.size(); k++) {
      int vertex = pending.get(k);
      if (found.add(vertex) && mesh.host(vertex) != TMesh.NONE) {
        pending.addAll(sideEnd(vertex, 0), sideEnd(vertex, 1));
      }
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  void solveAll() {
    solve(IntStream.range(0, mesh.vertexCount()).toArray());
  }

  /** Solves for the junctions among {@code vertices}, from the data at all other vertices. */
  void solve(int[] vertices) {
    Set<Integer> open = new LinkedHashSet<>();
    var ready = new IntList();
    for (int vertex : vertices) {
      if (mesh.host(vertex) != TMesh.NONE) {
        open.add(vertex);
        ready.add(vertex);
      }
    }
    for (int k = 0; k < ready.size(); k++) {
      int junction = ready.get(k);
      if (!open.contains(sideEnd(junction, 0))
          && !open.contains(sideEnd(junction, 1))
          && open.remove(junction)) {
        int[] ends = {sideEnd(junction, 0), sideEnd(junction, 1)};
        target.setSum(junction, ends, new double[][] {block(junction, 0), block(junction, 1)});
        forEachDependent(mesh, junction, ready::add);
      }
    }
    if (!open.isEmpty()) {
      eliminate(List.copyOf(open));
    }
  }

  private int sideEnd(int junction, int end) {
    return mesh.origin(mesh.cornerAfter(mesh.host(junction), end));
  }

  /** Returns, row by row, how the data at one end of the host's side enters the junction's. */
  private double[] block(int junction, int end) {
    int host = mesh.host(junction);
    double h = mesh.sideLength(mesh.cell(host), mesh.side(host));
    double t = mesh.offset(host) / h;
    double s = 1 - t;
    double[] hermite =
        end == 0
            ? new double[] {s * s * (1 + 2 * t), h * t * s * s, -6 * t * s / h, s * (1 - 3 * t)}
            : new double[] {t * t * (3 - 2 * t), -h * t * t * s, 6 * t * s / h, t * (3 * t - 2)};
    int own = mesh.spoke(host);
    int other = (mesh.spoke(mesh.cornerAfter(host, end)) - end) & 3;
    double[] block = new double[16];
    for (int row = 0; row < 4; row++) {
      for (int column = row & 2; column <= (row | 1); column++) {
        block[4 * VertexData.ITEM[own][row] + VertexData.ITEM[other][column]] =
            VertexData.SIGN[own][row]
                * VertexData.SIGN[other][column]
                * hermite[2 * (row & 1) + (column & 1)];
      }
    }
    return block;
  }

  /**
   * Block Gaussian elimination, since plain iteration can take thousands of sweeps. An equation
   * gives a junction as a sum of blocks times data. Its keys are the places of the unknowns, and
   * then, counted on from there, the vertices whose data is at hand.
   */
  private void eliminate(List<Integer> unknowns) {
    int count = unknowns.size();
    Map<Integer, Integer> places = new HashMap<>();
    unknowns.forEach(junction -> places.put(junction, places.size()));
    List<TreeMap<Integer, DMatrixRMaj>> reduced = new ArrayList<>();
    for (int junction : unknowns) {
      var equation = new TreeMap<Integer, DMatrixRMaj>();
      for (int end = 0; end < 2; end++) {
        int vertex = sideEnd(junction, end);
        equation.put(
            places.getOrDefault(vertex, count + vertex),
            DMatrixRMaj.wrap(4, 4, block(junction, end)));
      }
      equation = reduce(equation, reduced);
      // Until the way back, the junction holds the part that is known.
      setSum(junction, equation.tailMap(count), unknowns);
      equation.tailMap(count).clear();
      equation.put(count + junction, CommonOps_DDRM.identity(4));
      reduced.add(equation);
    }
    for (int place = count - 1; place >= 0; place--) {
      setSum(unknowns.get(place), reduced.get(place), unknowns);
    }
  }

  private void setSum(int junction, Map<Integer, DMatrixRMaj> terms, List<Integer> unknowns) {
    int count = unknowns.size();
    target.setSum(
        junction,
        terms.keySet().stream()
            .mapToInt(key -> key < count ? unknowns.get(key) : key - count)
            .toArray(),
        terms.values().stream().map(block -> block.data).toArray(double[][]::new));
  }

  /** Rids the next equation of the earlier unknowns and of its own. */
  private static TreeMap<Integer, DMatrixRMaj> reduce(
      TreeMap<Integer, DMatrixRMaj> equation, List<TreeMap<Integer, DMatrixRMaj>> earlier) {
    while (equation.firstKey() < earlier.size()) {
      var term = equation.pollFirstEntry();
      add(equation, term.getValue(), earlier.get(term.getKey()));
    }
    if (equation.firstKey() > earlier.size()) {
      return equation;
    }
    DMatrixRMaj inverse = CommonOps_DDRM.identity(4);
    CommonOps_DDRM.subtractEquals(inverse, equation.pollFirstEntry().getValue());
    if (!CommonOps_DDRM.invert(inverse)) {
      throw new InputException("A cycle of T-junctions does not determine the surface");
    }
    var solved = new TreeMap<Integer, DMatrixRMaj>();
    add(solved, inverse, equation);
    return solved;
  }

  private static void add(
      Map<Integer, DMatrixRMaj> sum, DMatrixRMaj factor, Map<Integer, DMatrixRMaj> terms) {
    terms.forEach(
        (key, block) ->
            CommonOps_DDRM.multAdd(
                factor, block, sum.computeIfAbsent(key, absent -> new DMatrixRMaj(4, 4))));
  }
}
