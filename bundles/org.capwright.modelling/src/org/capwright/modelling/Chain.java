package org.capwright.modelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;

/** A run of edges, by its nodes. A closed one does not repeat its first node. */
public record Chain(int[] nodes, boolean isClosed) {
  /**
   * Sorts the selected edges into chains, in the order in which they were selected.
   *
   * @throws EditException if they branch
   */
  public static List<Chain> of(Topology mesh, MeshSelection selection) {
    Map<Integer, List<Integer>> links = new LinkedHashMap<>();
    for (int corner : selection.distinctEdges(mesh)) {
      link(links, mesh.node(corner), mesh.endNode(corner));
      link(links, mesh.endNode(corner), mesh.node(corner));
    }
    List<Chain> chains = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int start : links.keySet()) {
      if (seen.add(start)) {
        Deque<Integer> run = new ArrayDeque<>(List.of(start));
        extend(links, start, seen, run::addLast);
        extend(links, start, seen, run::addFirst);
        boolean closed = links.get(run.getFirst()).size() == 2;
        chains.add(new Chain(run.stream().mapToInt(Integer::intValue).toArray(), closed));
      }
    }
    return chains;
  }

  public int edgeCount() {
    return isClosed ? nodes.length : nodes.length - 1;
  }

  /** Returns x, y and z of each node. */
  public double[][] points(ControlMesh mesh) {
    return IntStream.of(nodes).mapToObj(mesh::position).toArray(double[][]::new);
  }

  private static void link(Map<Integer, List<Integer>> links, int from, int to) {
    List<Integer> others = links.computeIfAbsent(from, node -> new ArrayList<>());
    others.add(to);
    if (others.size() > 2) {
      throw new EditException("The selected edges branch at node %d; select plain chains", from);
    }
  }

  private static void extend(
      Map<Integer, List<Integer>> links, int from, Set<Integer> seen, IntConsumer run) {
    Optional<Integer> next = links.get(from).stream().filter(seen::add).findFirst();
    while (next.isPresent()) {
      run.accept(next.get());
      next = links.get(next.get()).stream().filter(seen::add).findFirst();
    }
  }
}
