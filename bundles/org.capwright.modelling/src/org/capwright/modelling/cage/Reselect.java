package org.capwright.modelling.cage;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Changes the selection alone. It stays one of nodes, of edges or of faces. */
public abstract class Reselect implements Operation {
  abstract IntPredicate wanted(Elements elements, BitSet selected);

  @Override
  public final Workpiece apply(Workpiece work, Values values) {
    MeshSelection old = work.selection();
    Topology mesh = work.mesh().topology();
    Elements elements;
    if (old.faces().length > 0) {
      elements =
          new Elements(
              mesh, IntStream.range(0, mesh.faceCount()).toArray(), MeshSelection::ofFaces);
    } else if (old.edges().length > 0) {
      int[] edges = IntStream.range(0, mesh.cornerCount()).filter(c -> mesh.edge(c) == c).toArray();
      elements = new Elements(mesh, edges, MeshSelection::ofEdges);
    } else {
      Picked.nodes(work, 1, "Select something to start from");
      elements =
          new Elements(
              mesh, IntStream.range(0, mesh.nodeCount()).toArray(), MeshSelection::ofNodes);
    }
    var selected = new BitSet();
    int[] given =
        old.edges().length > 0 ? IntStream.of(old.edges()).map(mesh::edge).toArray() : old.nodes();
    IntStream.of(old.faces().length > 0 ? old.faces() : given).forEach(selected::set);
    int[] chosen = IntStream.of(elements.all).filter(wanted(elements, selected)).toArray();
    return work.selecting(elements.selection.apply(chosen));
  }

  /** All nodes, edges or faces of a mesh. */
  record Elements(Topology mesh, int[] all, Function<int[], MeshSelection> selection) {
    /** Tells of an element whether it has a node of some others, or is a node next to one. */
    IntPredicate touching(IntPredicate others) {
      MeshSelection seeds = selection.apply(IntStream.of(all).filter(others).toArray());
      var nodes = new BitSet();
      IntStream.of(seeds.allNodes(mesh)).forEach(nodes::set);
      IntStream.of(seeds.nodes())
          .flatMap(node -> IntStream.of(Picked.neighbours(mesh, node)))
          .forEach(nodes::set);
      return one ->
          IntStream.of(selection.apply(new int[] {one}).allNodes(mesh)).anyMatch(nodes::get);
    }
  }

  /** Adds what touches the selection. */
  public static final class Grow extends Reselect {
    @Override
    IntPredicate wanted(Elements elements, BitSet selected) {
      return elements.touching(selected::get);
    }
  }

  /** Drops what touches the rest. */
  public static final class Shrink extends Reselect {
    @Override
    IntPredicate wanted(Elements elements, BitSet selected) {
      return elements.touching(one -> !selected.get(one)).negate();
    }
  }

  /** Selects the rest. */
  public static final class Invert extends Reselect {
    @Override
    IntPredicate wanted(Elements elements, BitSet selected) {
      return one -> !selected.get(one);
    }
  }
}
