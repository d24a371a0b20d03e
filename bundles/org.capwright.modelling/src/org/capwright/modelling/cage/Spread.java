package org.capwright.modelling.cage;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.support.Points;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The principal directions of some nodes about their centre. */
final class Spread {
  private final ControlMesh mesh;
  private final int[] nodes;
  private final double[] centre;
  private final List<double[]> directions;

  Spread(ControlMesh mesh, int[] nodes) {
    this.mesh = mesh;
    this.nodes = nodes;
    centre = Points.mean(mesh, nodes);
    var moments = new DMatrixRMaj(3, 3);
    for (int node : nodes) {
      double[] offset = Vectors.minus(mesh.position(node), centre);
      IntStream.range(0, 9).forEach(k -> moments.add(k / 3, k % 3, offset[k / 3] * offset[k % 3]));
    }
    var eigen = DecompositionFactory_DDRM.eig(3, true, true);
    if (!eigen.decompose(moments)) {
      throw new EditException("The nodes lie too far apart to be fitted");
    }
    directions =
        Stream.of(0, 1, 2)
            .sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
            .map(k -> Vectors.unit(eigen.getEigenVector(k).data))
            .toList();
  }

  double[] thinnest() {
    return directions.get(0);
  }

  double[] longest() {
    return directions.get(2);
  }

  /** Returns new places for the nodes, by a change to each one's offset from the centre. */
  Map<Integer, double[]> mapped(UnaryOperator<double[]> change) {
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (int node : nodes) {
      places.put(
          node, Vectors.plus(centre, 1, change.apply(Vectors.minus(mesh.position(node), centre))));
    }
    return places;
  }
}
