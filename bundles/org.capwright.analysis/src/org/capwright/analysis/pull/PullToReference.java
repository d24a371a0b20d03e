package org.capwright.analysis.pull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.analysis.reference.References;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodePoints;

/**
 * Moves the selected nodes so that their points of the surface, or they themselves, lie on the
 * references.
 */
public final class PullToReference implements Operation {
  /** A point that stays farther off than this share of the mean edge length gets a warning. */
  private static final double MISS = 0.02;

  private static final int MOST_MARKS = 200;

  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(
        Field.choice("what", "Pull", "surface", "nodes"), Field.number("share", "Share", 1, 0, 1));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    References references =
        References.of(work.state(), work.extensions(), work.progress().part(0, 0.4));
    ControlMesh mesh = work.mesh();
    int[] nodes = nodes(work);
    Optional<NodePoints> onSurface =
        values.text("what").equals("surface")
            ? Optional.of(new NodePoints(work.surface(), mesh.topology(), nodes))
            : Optional.empty();
    double[] points = points(mesh, nodes, onSurface);
    double[] targets = new double[points.length];
    Map<Integer, double[]> places = new LinkedHashMap<>();
    for (int k = 0; k < nodes.length; k++) {
      work.progress().report(0.4 + 0.4 * k / nodes.length);
      double[] foot = references.nearest(point(points, k), Picked.normal(mesh, nodes[k]));
      double[] target = Vectors.between(point(points, k), foot, values.number("share"));
      System.arraycopy(target, 0, targets, 3 * k, 3);
      places.put(nodes[k], target);
    }
    Workpiece pulled =
        work.move(onSurface.map(held -> held.nodesFor(targets, mesh::position)).orElse(places));
    return reported(pulled, points, targets, points(pulled.mesh(), nodes, onSurface));
  }

  /** With nothing selected, all bodies that show and are not locked. */
  private static int[] nodes(Workpiece work) {
    int[] free =
        work.state().bodies().stream()
            .filter(body -> !body.settings().isHidden() && !body.settings().isLocked())
            .flatMapToInt(body -> IntStream.of(body.faces()))
            .toArray();
    MeshSelection chosen =
        work.selection().isEmpty() ? MeshSelection.ofFaces(free) : work.selectionOnBothSides();
    if (chosen.isEmpty()) {
      throw new InputException("Every body is hidden or locked, so there is nothing to pull");
    }
    return chosen.allNodes(work.mesh().topology());
  }

  private static Workpiece reported(
      Workpiece pulled, double[] before, double[] targets, double[] reached) {
    double slack = Picked.usualLength(pulled, MISS);
    double farthest = 0;
    double worst = 0;
    List<double[]> missed = new ArrayList<>();
    for (int k = 0; k < targets.length / 3; k++) {
      double miss = Vectors.distance(point(targets, k), point(reached, k));
      farthest = Math.max(farthest, Vectors.distance(point(before, k), point(reached, k)));
      worst = Math.max(worst, miss);
      if (miss > slack && missed.size() < MOST_MARKS) {
        missed.add(point(reached, k));
      }
    }
    return missed.isEmpty()
        ? pulled.telling("Pulled by up to " + Picked.text(pulled, farthest) + ".")
        : pulled.warning(
            "The marked points stay up to "
                + Picked.text(pulled, worst)
                + " short; the reference may lack the model's symmetry.",
            missed);
  }

  private static double[] points(ControlMesh mesh, int[] nodes, Optional<NodePoints> onSurface) {
    return onSurface
        .map(held -> held.points(mesh::position))
        .orElseGet(
            () ->
                IntStream.of(nodes)
                    .mapToObj(mesh::position)
                    .flatMapToDouble(DoubleStream::of)
                    .toArray());
  }

  private static double[] point(double[] points, int index) {
    return Arrays.copyOfRange(points, 3 * index, 3 * index + 3);
  }
}
