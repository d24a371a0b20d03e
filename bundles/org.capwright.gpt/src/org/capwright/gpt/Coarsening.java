package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.IntList;

/**
 * Removes edges from a spline while it keeps a bound on each cell's distance from the original
 * surface. The bound is the largest distance between matching Bézier points on the original cells,
 * which is safe also where the basis is negative.
 */
final class Coarsening {
  private static final int NONE = TMesh.NONE;

  final VertexData data;
  final TMesh mesh;

  private final EdgeEdits edits;
  private final Junctions junctions;
  private final BitSet frozen = new BitSet();
  private final List<List<Piece>> pieces = new ArrayList<>();
  private final double[][] nets;
  private final double[] bounds;

  /**
   * Starts from a copy of solved data.
   *
   * @param slacks how far each cell lies from the original already
   * @param region the cells that may change; those at extraordinary vertices never do
   */
  Coarsening(VertexData start, double[] slacks, IntPredicate region) {
    data = start.copy();
    mesh = data.mesh;
    edits = new EdgeEdits(mesh);
    junctions = new Junctions(data);
    bounds = slacks.clone();
    nets = new double[slacks.length][];
    for (int cell = 0; cell < nets.length; cell++) {
      nets[cell] = data.bicubic(cell);
      frozen.set(cell, mesh.isIrregular(cell) || !region.test(cell));
      var piece =
          new Piece(
              cell, nets[cell], mesh.sideLength(cell, 0), mesh.sideLength(cell, 1), slacks[cell]);
      pieces.add(new ArrayList<>(List.of(piece)));
    }
  }

  /** Removes an edge, if it can be and the surface stays within the tolerance. */
  boolean tryRemove(int edge, double tolerance) {
    if (mesh.cell(edge) == NONE
        || frozen.get(mesh.cell(edge))
        || edits.whyNotRemove(edge).isPresent()
        || frozen.get(mesh.cell(mesh.twin(edge)))) {
      return false;
    }
    edits.merge(edge);
    int[] changed = Junctions.withDependents(mesh, junctionsBeside(edge));
    int size = 4 * data.width;
    double[] former = new double[size * changed.length];
    for (int k = 0; k < changed.length; k++) {
      System.arraycopy(data.values, size * changed[k], former, size * k, size);
    }
    junctions.solve(changed);
    // The new surface is judged on the old cells, whose corners all have their new data.
    edits.restore(edge);
    if (!accept(cellsAt(changed), tolerance)) {
      for (int k = 0; k < changed.length; k++) {
        System.arraycopy(former, size * k, data.values, size * changed[k], size);
      }
      return false;
    }
    commit(edge);
    return true;
  }

  /** Removes edges whatever the error, or says why one has to stay. */
  void removeAll(int[] edges) {
    if (edges.length == 0 || Arrays.stream(edges).anyMatch(edge -> edge >= mesh.edgeCount())) {
      throw new InputException("Select edges of the T-mesh, not those between control points");
    }
    // Where two edges become one, either half of either may be the one that is left.
    int[] halves =
        Arrays.stream(edges)
            .flatMap(edge -> IntStream.of(edge, mesh.twin(edge)))
            .filter(half -> half != NONE)
            .toArray();
    Set<Integer> wanted = Arrays.stream(halves).boxed().collect(Collectors.toSet());
    boolean removed = true;
    while (removed) {
      removed = false;
      for (int half : halves) {
        removed |=
            (mesh.twin(half) == NONE || wanted.contains(mesh.twin(half)))
                && tryRemove(half, Double.MAX_VALUE);
      }
    }
    for (int half : halves) {
      if (mesh.cell(half) != NONE) {
        throw new InputException(
            "The edge from node %d to node %d cannot be removed: %s"
                .formatted(mesh.origin(half) + 1, mesh.end(half) + 1, whyItStays(half, wanted)));
      }
    }
  }

  /** Returns the bound for the whole surface, taken afresh from the original cells. */
  double errorBound() {
    double worst = 0;
    for (int cell = 0; cell < nets.length; cell++) {
      worst = Math.max(worst, Math.min(bounds[cell], exactBound(cell, nets[cell], bounds[cell])));
    }
    return worst;
  }

  /** Returns the pieces of each cell that is left, in the cells' order. */
  List<List<Piece>> pieces() {
    return pieces.stream().filter(inCell -> !inCell.isEmpty()).toList();
  }

  private String whyItStays(int edge, Set<Integer> wanted) {
    return edits
        .whyNotRemove(edge)
        .orElse(
            !wanted.contains(mesh.twin(edge))
                ? "it is not a whole side of both its faces"
                : data.width == 4
                    ? "a weight would not stay positive"
                    : "a face with an extraordinary vertex would change");
  }

  /** Returns the junctions on the two sides that a merge has lengthened. */
  private int[] junctionsBeside(int edge) {
    var found = new IntList();
    for (int side = mesh.side(edge) + 1; side <= mesh.side(edge) + 3; side += 2) {
      int first = mesh.corner(mesh.cell(edge), side);
      for (int out = mesh.next(first); !mesh.isCorner(out); out = mesh.next(out)) {
        found.add(mesh.origin(out));
      }
    }
    return found.toArray();
  }

  private int[] cellsAt(int[] vertices) {
    var cells = new IntList();
    for (int vertex : vertices) {
      for (int edge = mesh.firstEdge(vertex); edge != NONE; edge = mesh.nextAround(edge)) {
        if (mesh.isCorner(edge)) {
          cells.add(mesh.cell(edge));
        }
      }
    }
    return cells.distinct();
  }

  private boolean accept(int[] cells, double tolerance) {
    double[][] newNets = new double[cells.length][];
    double[] newBounds = new double[cells.length];
    for (int k = 0; k < cells.length; k++) {
      int cell = cells[k];
      if (frozen.get(cell)) {
        return false;
      }
      newNets[k] = data.bicubic(cell);
      // The triangle inequality often spares a look at the original.
      newBounds[k] = bounds[cell] + Nets.distanceBound(nets[cell], newNets[k], data.width);
      if (Double.isInfinite(newBounds[k])) {
        return false;
      }
      if (newBounds[k] > tolerance) {
        newBounds[k] = exactBound(cell, newNets[k], tolerance);
      }
      if (!(newBounds[k] <= tolerance)) {
        return false;
      }
    }
    int k = 0;
    for (int cell : cells) {
      nets[cell] = newNets[k];
      bounds[cell] = newBounds[k++];
    }
    return true;
  }

  /** Stops at the first piece beyond the limit, and puts it first for the next time. */
  private double exactBound(int cell, double[] net, double limit) {
    List<Piece> inCell = pieces.get(cell);
    double worst = 0;
    for (int k = 0; k < inCell.size() && worst <= limit; k++) {
      double bound =
          inCell.get(k).errorBound(net, mesh.sideLength(cell, 0), mesh.sideLength(cell, 1));
      if (bound > worst) {
        worst = bound;
        Collections.swap(inCell, 0, k);
      }
    }
    return worst;
  }

  private void commit(int edge) {
    int cell = mesh.cell(edge);
    int side = mesh.side(edge);
    int other = mesh.cell(mesh.twin(edge));
    List<Piece> taken = pieces.set(other, new ArrayList<>());
    int turns = (mesh.side(mesh.twin(edge)) - 2 - side) & 3;
    for (int k = 0; k < turns; k++) {
      double width = mesh.sideLength(other, k);
      taken.forEach(piece -> piece.turn(width));
    }
    // Beyond sides 1 and 2 the other cell follows this one; beyond 0 and 3 it comes first.
    boolean follows = side == 1 || side == 2;
    double distance =
        follows
            ? mesh.sideLength(cell, side + 1)
            : mesh.sideLength(other, mesh.side(mesh.twin(edge)) + 1);
    (follows ? taken : pieces.get(cell)).forEach(piece -> piece.shift((side + 1) & 1, distance));
    pieces.get(cell).addAll(taken);
    edits.merge(edge);
    edits.tidy(edge);
    nets[cell] = data.bicubic(cell);
    bounds[cell] = Math.max(bounds[cell], bounds[other]);
  }
}
