package org.capwright.modelling.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodePoints;
import org.capwright.modelling.fitting.Patches;

/** Stretches the selection, or everything, until its surface has a size along each axis. */
public final class SetSize implements Operation {
  private static final List<String> KEYS = List.of("x", "y", "z");
  private static final int MOST_ROUNDS = 30;
  private static final double EXACT = 1e-7;

  @Override
  public List<Field> fields(Workpiece work) {
    Box box = bounds(work);
    List<Field> fields = new ArrayList<>();
    for (int[] axes : stretches(work, box)) {
      String names = IntStream.of(axes).mapToObj(KEYS::get).collect(Collectors.joining(" and "));
      fields.add(
          Field.size(KEYS.get(axes[0]), "Size in " + names, Picked.rounded(size(box, axes[0]), 7)));
    }
    if (fields.isEmpty()) {
      throw new EditException("One point has no size; select more, or nothing for the whole");
    }
    fields.add(Field.choice("anchor", "Hold the", "centre", "low end", "high end"));
    return fields;
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    Box start = bounds(work);
    double anchor = List.of("low end", "centre", "high end").indexOf(values.text("anchor")) / 2.0;
    Workpiece sized = work;
    for (int[] axes : stretches(work, start)) {
      double wanted = values.number(KEYS.get(axes[0]));
      if (wanted != Picked.rounded(size(start, axes[0]), 7)) {
        sized = stretched(sized, axes, start, anchor, wanted);
      }
    }
    return sized;
  }

  /**
   * Returns the axes in groups that stretch alike, as those across a radial symmetry must. A flat
   * selection has no size to stretch along its normal.
   */
  private static List<int[]> stretches(Workpiece work, Box box) {
    Topology mesh = work.mesh().topology();
    boolean goesRound =
        work.selectionOnBothSides().allNodes(mesh).length == work.selection().allNodes(mesh).length;
    List<BodySymmetry> radial =
        Picked.radialSymmetries(work).stream()
            .filter(kind -> goesRound && kind.sectors() > 2)
            .toList();
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int axis = 0; axis < 3; axis++) {
      Mirror along = Mirror.values()[axis];
      boolean isAcross = radial.stream().anyMatch(kind -> kind.axis() != along);
      if (size(box, axis) > EXACT * box.diagonal()) {
        groups.computeIfAbsent(isAcross ? -1 : axis, any -> new ArrayList<>()).add(axis);
      }
    }
    return groups.values().stream()
        .map(axes -> axes.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** A whole body takes one round. In part of one, the nodes around it hold the surface back. */
  private static Workpiece stretched(
      Workpiece start, int[] axes, Box first, double anchor, double size) {
    int axis = axes[0];
    Workpiece work = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Box box = bounds(work);
      if (Math.abs(held(box, axis, anchor) - held(first, axis, anchor))
              + Math.abs(size(box, axis) - size)
          < 4 * EXACT * box.diagonal()) {
        return work;
      }
      Map<Integer, double[]> moves = new LinkedHashMap<>();
      for (int node : selection(work).allNodes(work.mesh().topology())) {
        double[] position = work.mesh().position(node);
        for (int along : axes) {
          position[along] =
              held(first, along, anchor)
                  + (position[along] - held(box, along, anchor)) * size / size(box, axis);
        }
        moves.put(node, position);
      }
      work = work.move(moves);
    }
    throw new EditException(
        "The surface cannot be given that size in "
            + KEYS.get(axis)
            + ": the nodes around the selection, or symmetry, hold it back");
  }

  private static Box bounds(Workpiece work) {
    Topology mesh = work.mesh().topology();
    MeshSelection selection = selection(work);
    if (selection.faces().length > 0) {
      return Patches.over(work.surface(), selection.faces()).bounds();
    }
    double[] points =
        new NodePoints(work.surface(), mesh, selection.allNodes(mesh))
            .points(work.mesh()::position);
    return Box.around(points, 0, points.length / 3);
  }

  private static MeshSelection selection(Workpiece work) {
    return work.selection().isEmpty()
        ? MeshSelection.ofFaces(IntStream.range(0, work.mesh().topology().faceCount()).toArray())
        : work.selection();
  }

  private static double held(Box box, int axis, double anchor) {
    return box.min(axis) + anchor * size(box, axis);
  }

  private static double size(Box box, int axis) {
    return box.max(axis) - box.min(axis);
  }
}
