package org.capwright.modelling.tidy;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/** Joins pairs of triangles into quads, never across a crease. No node moves or goes. */
public final class JoinTriangles implements Operation {
  public static final String ID = "joinTriangles";

  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(Field.angle("angle", "Largest fold", TrianglePairs.USUAL_FOLD, 0, 180));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Workpiece joined = joined(work, values.number("angle"), work.progress());
    Topology mesh = joined.mesh().topology();
    int quads = work.mesh().topology().faceCount() - mesh.faceCount();
    if (quads == 0) {
      return work.warning("No two triangles make a quad.", List.of());
    }
    long left = IntStream.range(0, mesh.faceCount()).filter(at -> mesh.faceSize(at) == 3).count();
    return joined.telling("Quads made: " + quads + ". Triangles left: " + left + ".");
  }

  /** Joins among the selected faces, or all, and selects what becomes of them. */
  static Workpiece joined(Workpiece work, double fold, Progress progress) {
    var chosen = new BitSet();
    IntStream.of(work.selectionOnBothSides().faces()).forEach(chosen::set);
    IntPredicate isFree = face -> chosen.isEmpty() || chosen.get(face);
    int[] edges = removable(work, new TrianglePairs(work.mesh(), isFree, fold).find(progress));
    if (edges.length == 0) {
      return work;
    }
    return work.edit(
        MeshOperation.together(
            "Join Triangles",
            (mesh, selection) -> {
              MeshEdit edit = MeshOperations.dissolve().apply(mesh, MeshSelection.ofEdges(edges));
              return edit.selecting(edit.carry(selection));
            }));
  }

  /** Takes each edge with its images or not at all, and leaves an inner node three edges. */
  private static int[] removable(Workpiece work, int[] diagonals) {
    Topology mesh = work.mesh().topology();
    Optional<Symmetry> symmetry = work.state().symmetry();
    int[] valences = IntStream.range(0, mesh.nodeCount()).map(mesh::valence).toArray();
    var joined = new BitSet();
    var edges = new IntList();
    // In the order of the faces one side has its way, and the pairs of the two do not get mixed.
    for (int diagonal : IntStream.of(diagonals).sorted().toArray()) {
      MeshSelection own = MeshSelection.ofEdges(diagonal);
      int[] alike =
          symmetry.map(pairs -> own.with(pairs.image(own))).orElse(own).distinctEdges(mesh);
      int[] corners = IntStream.of(alike).flatMap(at -> IntStream.of(at, mesh.twin(at))).toArray();
      IntStream.of(corners).forEach(at -> valences[mesh.node(at)]--);
      if (IntStream.of(corners).map(mesh::face).distinct().filter(at -> !joined.get(at)).count()
              == corners.length
          && IntStream.of(corners)
              .map(mesh::node)
              .allMatch(node -> valences[node] > 2 || mesh.isBoundaryNode(node))) {
        IntStream.of(corners).map(mesh::face).forEach(joined::set);
        edges.addAll(alike);
      } else {
        IntStream.of(corners).forEach(at -> valences[mesh.node(at)]++);
      }
    }
    return edges.toArray();
  }
}
