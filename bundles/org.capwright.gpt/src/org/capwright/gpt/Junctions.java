package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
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
final class Junctions {
  private final VertexData data;
  private final TMesh mesh;

  /** The data at a junction, as a constant plus 4 by 4 multiples of that at other junctions. */
  private record Equation(TreeMap<Integer, DMatrixRMaj> terms, DMatrixRMaj constant) {
    void add(int unknown, DMatrixRMaj factor, DMatrixRMaj block) {
      CommonOps_DDRM.multAdd(
          factor, block, terms.computeIfAbsent(unknown, key -> new DMatrixRMaj(4, 4)));
    }

    void add(DMatrixRMaj factor, Equation other) {
      other.terms.forEach((unknown, block) -> add(unknown, factor, block));
      CommonOps_DDRM.multAdd(factor, other.constant, constant);
    }
  }

  Junctions(VertexData data) {
    this.data = data;
    mesh = data.mesh;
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
        substitute(junction);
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

  private void substitute(int junction) {
    int to = data.at(junction, 0);
    Arrays.fill(data.values, to, to + 4 * data.width, 0);
    for (int end = 0; end < 2; end++) {
      addProduct(block(junction, end), sideEnd(junction, end), data.values, to);
    }
  }

  private void addProduct(double[] block, int vertex, double[] sum, int to) {
    int width = data.width;
    for (int k = 0; k < 16; k++) {
      for (int axis = 0; block[k] != 0 && axis < width; axis++) {
        sum[to + k / 4 * width + axis] += block[k] * data.values[data.at(vertex, k % 4) + axis];
      }
    }
  }

  /** Block Gaussian elimination, since plain iteration can take thousands of sweeps. */
  private void eliminate(List<Integer> unknowns) {
    Map<Integer, Integer> places = new HashMap<>();
    unknowns.forEach(junction -> places.put(junction, places.size()));
    List<Equation> reduced = new ArrayList<>();
    for (int junction : unknowns) {
      reduced.add(reduce(equation(junction, places), reduced));
    }
    for (int place = unknowns.size() - 1; place >= 0; place--) {
      double[] sum = reduced.get(place).constant.data;
      reduced.get(place).terms.forEach((at, by) -> addProduct(by.data, unknowns.get(at), sum, 0));
      System.arraycopy(sum, 0, data.values, data.at(unknowns.get(place), 0), sum.length);
    }
  }

  private Equation equation(int junction, Map<Integer, Integer> places) {
    var equation = new Equation(new TreeMap<>(), new DMatrixRMaj(4, data.width));
    for (int end = 0; end < 2; end++) {
      int vertex = sideEnd(junction, end);
      int place = places.getOrDefault(vertex, TMesh.NONE);
      if (place == TMesh.NONE) {
        addProduct(block(junction, end), vertex, equation.constant.data, 0);
      } else {
        equation.terms.put(place, DMatrixRMaj.wrap(4, 4, block(junction, end)));
      }
    }
    return equation;
  }

  /** Rids the next equation of the earlier unknowns and of its own. */
  private Equation reduce(Equation equation, List<Equation> earlier) {
    while (!equation.terms.isEmpty() && equation.terms.firstKey() < earlier.size()) {
      var term = equation.terms.pollFirstEntry();
      equation.add(term.getValue(), earlier.get(term.getKey()));
    }
    if (!equation.terms.containsKey(earlier.size())) {
      return equation;
    }
    DMatrixRMaj inverse = CommonOps_DDRM.identity(4);
    CommonOps_DDRM.subtractEquals(inverse, equation.terms.pollFirstEntry().getValue());
    if (!CommonOps_DDRM.invert(inverse)) {
      throw new InputException("A cycle of T-junctions does not determine the surface");
    }
    var solved = new Equation(new TreeMap<>(), new DMatrixRMaj(4, data.width));
    solved.add(inverse, equation);
    return solved;
  }
}
