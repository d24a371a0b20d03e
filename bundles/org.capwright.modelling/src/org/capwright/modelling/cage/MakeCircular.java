package org.capwright.modelling.cage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Chain;
import org.capwright.modelling.Picked;
import org.capwright.modelling.Turns;

/** Makes a regular polygon of each selected loop of edges, or outline of faces. */
public final class MakeCircular implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    int[] loop = loops(work).get(0).nodes();
    double[] centre = Points.mean(work.mesh(), loop);
    double radius =
        IntStream.of(loop)
                .mapToDouble(node -> Vectors.distance(work.mesh().position(node), centre))
                .sum()
            / loop.length
            / Turns.cageFactor(2 * Math.PI / loop.length);
    return List.of(Field.size("radius", "Radius of its curve", Picked.rounded(radius, 6)));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    ControlMesh mesh = work.mesh();
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (Chain chain : loops(work)) {
      int[] loop = chain.nodes();
      double step = 2 * Math.PI / loop.length;
      double[] centre = Points.mean(mesh, loop);
      double[] normal = Points.normal(mesh, loop);
      double[] first = new double[3];
      for (int k = 0; k < loop.length; k++) {
        double[] offset = Turns.across(normal, Vectors.minus(mesh.position(loop[k]), centre));
        first = Vectors.plus(first, 1, Turns.about(normal, -k * step, offset));
      }
      double radius = values.number("radius") * Turns.cageFactor(step);
      for (int k = 0; k < loop.length; k++) {
        places.put(
            loop[k],
            Vectors.plus(centre, radius, Turns.about(normal, k * step, Vectors.unit(first))));
      }
    }
    return work.move(places);
  }

  private static List<Chain> loops(Workpiece work) {
    Topology mesh = work.mesh().topology();
    int[] outline = new Region(mesh, work.selection().faces()).outline();
    List<Chain> loops = Chain.of(mesh, work.selection().with(MeshSelection.ofEdges(outline)));
    if (loops.isEmpty() || !loops.stream().allMatch(Chain::isClosed)) {
      throw new EditException("Select a closed loop of edges, or faces for their outline");
    }
    return loops;
  }
}
