package org.capwright.modelling.cage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Region;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodeFit;

/** Closes each hole that has a selected border edge or node, or with no selection the only one. */
public final class FillHole implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    // A grid repeats only after a half or a quarter turn.
    boolean suitsGrid =
        holes(work.mesh().topology(), work.selection()).stream()
                .allMatch(rim -> rim.length % 2 == 0)
            && Picked.radialSymmetries(work).stream()
                .allMatch(symmetry -> 4 % symmetry.sectors() == 0);
    return List.of(
        suitsGrid
            ? Field.choice("with", "With a", "grid", "pole")
            : Field.choice("with", "With a", "pole", "grid"),
        Field.choice("shape", "Shape", "flat", "smooth"));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return work.edit(of(values.text("with").equals("pole"), values.text("shape").equals("flat")));
  }

  /** Returns the edit, which selects the new faces. A flat filling meets the rest in a crease. */
  public static MeshOperation of(boolean withPole, boolean isFlat) {
    return MeshOperation.together(
        "Fill Hole",
        (mesh, selection) -> {
          var draft = new Draft(mesh);
          for (int[] rim : holes(mesh.topology(), selection)) {
            if (!withPole && rim.length % 2 != 0) {
              throw new EditException(
                  "A grid needs an even number of edges, and this hole has "
                      + rim.length
                      + "; fill it with a pole");
            }
            new Filling(mesh, draft, rim).add(withPole, isFlat);
          }
          MeshEdit edit = draft.finish();
          return edit.then(spread(edit, mesh.topology().nodeCount(), isFlat));
        });
  }

  /** Returns the nodes around each hole, counter-clockwise for the new faces. */
  private static List<int[]> holes(Topology mesh, MeshSelection selection) {
    IntStream nodes =
        selection.isEmpty()
            ? IntStream.range(0, mesh.nodeCount())
            : IntStream.of(selection.allNodes(mesh));
    List<int[]> holes = new ArrayList<>();
    var seen = new BitSet();
    for (int node : nodes.filter(mesh::isBoundaryNode).toArray()) {
      if (!seen.get(node)) {
        int[] rim =
            IntStream.of(EdgeLoops.through(mesh, mesh.nodeCorner(node))).map(mesh::node).toArray();
        IntStream.of(rim).forEach(seen::set);
        holes.add(Flip.reversed(rim));
      }
    }
    if (holes.isEmpty() || selection.isEmpty() && holes.size() > 1) {
      throw new EditException("Select an edge on the border of the hole");
    }
    return holes;
  }

  /**
   * Spans the new nodes like a membrane or, to go on smoothly from the faces around, like a plate.
   */
  private static MeshEdit spread(MeshEdit filled, int firstNew, boolean isFlat) {
    ControlMesh control = filled.mesh();
    Topology mesh = control.topology();
    int[] free = IntStream.range(firstNew, mesh.nodeCount()).toArray();
    var fit = new NodeFit(control::position, free);
    var region = new Region(mesh, filled.selection().faces());
    if (isFlat) {
      region
          .corners()
          .forEach(at -> fit.pull(NodeFit.edge(mesh.node(at), mesh.endNode(at)), new double[3], 1));
    } else {
      IntStream.of(region.nodes())
          .forEach(node -> fit.pull(offCentre(mesh, node), new double[3], 1));
    }
    double[] positions = control.positions();
    fit.solve(Progress.NONE).forEach((node, at) -> System.arraycopy(at, 0, positions, 3 * node, 3));
    return MeshEdit.inPlace(control, control.withPositions(positions), MeshSelection.EMPTY);
  }

  private static SparseRow offCentre(Topology mesh, int node) {
    int[] around = Picked.neighbours(mesh, node);
    int[] nodes = IntStream.concat(IntStream.of(node), IntStream.of(around)).sorted().toArray();
    return new SparseRow(
        nodes,
        IntStream.of(nodes).mapToDouble(at -> at == node ? 1 : -1.0 / around.length).toArray());
  }
}
