package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.LiveSurface;

/** The surface of a {@link GptMesh}. */
final class MeshPatches implements LiveSurface {
  final VertexData data;
  final int[] faces;

  private final Formulas formulas;
  private final List<String> warnings;
  private final double[] points;

  /** For each formula: the vertex whose data it is, or none, and which of the four items. */
  private final int[] slots;

  private final CellSurface patches;

  MeshPatches(ControlMesh control, Map<Integer, Double> chosen, Progress progress) {
    Topology topology = control.topology();
    MeshCells cells = MeshCells.of(topology, chosen);
    progress.report(0.3);
    formulas = cells.formulas;
    faces = cells.faces;
    warnings = new ArrayList<>(cells.notes);
    if (!topology.sharpEdges().isEmpty() || !topology.sharpNodes().isEmpty()) {
      warnings.add("The GPT scheme rounds sharp edges and corners; the GT scheme keeps them.");
    }
    data = new VertexData(cells.mesh, 3);
    var masks = new VertexMasks(cells);
    int[] basis = IntStream.range(0, data.mesh.vertexCount()).filter(data.mesh::isBasis).toArray();
    int[] firsts = Arrays.stream(basis).map(masks::add).toArray();
    points = formulas.evaluate(control.positions());
    slots = new int[formulas.count()];
    Arrays.fill(slots, TMesh.NONE);
    for (int k = 0; k < basis.length; k++) {
      for (int item = 0; item < 4; item++) {
        slots[firsts[k] + item] = 4 * basis[k] + item;
      }
      System.arraycopy(points, 3 * firsts[k], data.values, data.at(basis[k], 0), 12);
    }
    new Junctions(data).solveAll();
    patches = new CellSurface(data, faces, progress.part(0.6, 1));
  }

  @Override
  public Surface surface() {
    return patches.surface();
  }

  @Override
  public int[] move(int[] nodes, double[] positions) {
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(positions, 3 * k, points, 3 * nodes[k], 3);
    }
    int[] changed = formulas.dependents(nodes);
    for (int point : changed) {
      formulas.evaluate(point, points);
      if (slots[point] != TMesh.NONE) {
        System.arraycopy(points, 3 * point, data.values, 3 * slots[point], 3);
      }
    }
    return patches.update(vertices(changed));
  }

  @Override
  public int[] patchesOf(int node) {
    int[] vertices = vertices(formulas.dependents(node));
    return CellSurface.cellsOf(data.mesh, Junctions.withDependents(data.mesh, vertices));
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private int[] vertices(int[] changed) {
    return Arrays.stream(changed)
        .filter(point -> slots[point] != TMesh.NONE)
        .map(point -> slots[point] / 4)
        .toArray();
  }
}
