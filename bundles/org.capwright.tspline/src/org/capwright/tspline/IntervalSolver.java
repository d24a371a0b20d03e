package org.capwright.tspline;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/**
 * Finds positive knot intervals in one direction. Opposite sides of a face must have equal totals,
 * so the intervals are a flow across the edges that each face passes on, from side to opposite
 * side. An edge can be positive just if that flow can come back to it, perhaps by way of the
 * border.
 *
 * <p>Unlike the GPT scheme's solver, it gives whole numbers and names the edges that are forced to
 * zero.
 */
final class IntervalSolver {
  private final Compass compass;
  private final Topology topology;
  private final Side onward;

  /** Stands for all that is beyond the border. */
  private final int outside;

  private final int[] borderCorners;

  IntervalSolver(Compass compass, Direction direction) {
    this.compass = compass;
    topology = compass.topology;
    onward = Side.of(direction.other(), true);
    outside = topology.faceCount();
    borderCorners =
        IntStream.range(0, topology.cornerCount())
            .filter(c -> topology.twin(c) == Topology.NONE)
            .toArray();
  }

  /** Returns the edges that every solution has at zero: those between strongly connected parts. */
  int[] forcedToZero() {
    var finished = new IntList();
    var seen = new BitSet();
    for (int face = 0; face <= outside; face++) {
      search(face, onward, seen, finished::add);
    }
    int[] parts = new int[outside + 1];
    seen.clear();
    for (int k = finished.size() - 1; k >= 0; k--) {
      int root = finished.get(k);
      search(root, onward.opposite(), seen, face -> parts[face] = root);
    }
    return IntStream.range(0, topology.cornerCount())
        .filter(
            corner ->
                topology.edge(corner) == corner && compass.side(corner).along() == onward.along())
        .filter(corner -> parts[topology.face(corner)] != parts[beyond(corner)])
        .toArray();
  }

  /** Starts each edge at 1, and sends what a face has too much or too little along its strip. */
  void solve(double[] intervals) {
    int[] excess = new int[outside + 1];
    for (int corner = 0; corner < intervals.length; corner++) {
      if (compass.side(corner).along() == onward.along()) {
        intervals[corner] = 1;
        excess[topology.face(corner)] += compass.side(corner) == onward ? -1 : 1;
      }
    }
    for (int face = 0; face < outside; face++) {
      while (excess[face] != 0) {
        send(face, excess, intervals);
      }
    }
  }

  private void send(int start, int[] excess, double[] intervals) {
    int sign = Integer.signum(excess[start]);
    Side side = sign > 0 ? onward : onward.opposite();
    var entries = new HashMap<Integer, Integer>();
    var pending = new ArrayDeque<>(List.of(start));
    int end = start;
    while (end != outside && sign * excess[end] >= 0) {
      end = pending.remove();
      for (int corner : end == outside ? new int[0] : exits(end, side)) {
        if (beyond(corner) != start && !entries.containsKey(beyond(corner))) {
          entries.put(beyond(corner), corner);
          pending.add(beyond(corner));
        }
      }
    }
    excess[start] -= sign;
    excess[end] += sign;
    for (int face = end; face != start; ) {
      int corner = Objects.requireNonNull(entries.get(face));
      intervals[corner]++;
      if (face != outside) {
        intervals[topology.twin(corner)]++;
      }
      face = topology.face(corner);
    }
  }

  /** Goes depth first, and reports each face after all that it leads to. */
  private void search(int root, Side side, BitSet seen, IntConsumer finished) {
    var stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      int face = stack.pop();
      if (face < 0) {
        finished.accept(~face);
      } else if (!seen.get(face)) {
        seen.set(face);
        stack.push(~face);
        if (face == outside) {
          IntStream.of(borderCorners)
              .filter(c -> compass.side(c) == side.opposite())
              .map(topology::face)
              .forEach(stack::push);
        } else {
          IntStream.of(exits(face, side)).map(this::beyond).forEach(stack::push);
        }
      }
    }
  }

  private int[] exits(int face, Side side) {
    return IntStream.of(compass.corners(face))
        .filter(corner -> compass.side(corner) == side)
        .toArray();
  }

  private int beyond(int corner) {
    int twin = topology.twin(corner);
    return twin == Topology.NONE ? outside : topology.face(twin);
  }
}
