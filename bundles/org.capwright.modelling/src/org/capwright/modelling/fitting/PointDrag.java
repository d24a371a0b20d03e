package org.capwright.modelling.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.model.Document;
import org.capwright.model.Drag;

/** Drags the points of the surface that belong to some nodes, with the nodes following. */
public final class PointDrag {
  private final Drag drag;
  private final SoftSelection held;
  private final Optional<Symmetry> symmetry;

  /** The held nodes and their images, whose points depend on each other. */
  private final int[] nodes;

  private final NodePoints points;
  private final double[] start;
  private final Map<Integer, double[]> startOfNode = new HashMap<>();

  /**
   * Takes a drag of the document that has just begun.
   *
   * @throws InputException if the surface is not linear in its nodes
   */
  public PointDrag(Document document, Drag drag, SoftSelection held) {
    this.drag = drag;
    this.held = held;
    symmetry = document.state().symmetry();
    nodes =
        IntStream.of(held.nodes())
            .flatMap(
                node ->
                    symmetry
                        .map(pairs -> IntStream.of(pairs.orbit(node)))
                        .orElseGet(() -> IntStream.of(node)))
            .distinct()
            .toArray();
    Topology mesh = document.topology().orElseThrow(Patches::unsuited);
    points = new NodePoints(document.surface().get(Progress.NONE), mesh, nodes);
    start = points.points(drag::origin);
    IntStream.range(0, nodes.length)
        .forEach(k -> startOfNode.put(nodes[k], Arrays.copyOfRange(start, 3 * k, 3 * k + 3)));
  }

  /** Moves the points from where they were when the drag began. */
  public void update(SoftSelection.Move move) {
    // Shifting the nodes as their points should move lets symmetry say where the images' points go.
    Map<Integer, double[]> shifted = new LinkedHashMap<>();
    for (int node : held.nodes()) {
      double[] point = Objects.requireNonNull(startOfNode.get(node));
      shifted.put(
          node,
          Vectors.plus(
              drag.origin(node), 1, Vectors.minus(move.apply(point, held.weight(node)), point)));
    }
    Map<Integer, double[]> all =
        symmetry.map(pairs -> pairs.mirrorMove(held.nodes(), flat(shifted))).orElse(shifted);
    double[] wanted = start.clone();
    Arrays.setAll(
        wanted,
        at ->
            start[at]
                + (Objects.requireNonNull(all.get(nodes[at / 3]))[at % 3]
                    - drag.origin(nodes[at / 3])[at % 3]));
    Map<Integer, double[]> places =
        Arrays.equals(wanted, start) ? all : points.nodesFor(wanted, drag::origin);
    drag.update(places.keySet().stream().mapToInt(Integer::intValue).toArray(), flat(places));
  }

  private static double[] flat(Map<Integer, double[]> places) {
    return places.values().stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
