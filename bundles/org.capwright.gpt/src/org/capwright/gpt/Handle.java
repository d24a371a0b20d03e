package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A basis vertex of a sewn fit, whose data can change while the fit stays joined and smooth. */
final class Handle {
  /** The patches that it moves. */
  final Set<Patch> patches = new LinkedHashSet<>();

  /** The first of f, fu, fv and fuv that may change. Where creases end, only the twist may. */
  final int firstItem;

  private final VertexData data;
  private final int vertex;
  private final List<Runnable> followers = new ArrayList<>();

  /** A cell of a square. */
  record Patch(SquareFit square, int cell) {
    double[] net() {
      return square.data.bicubic(cell);
    }
  }

  Handle(SquareFit square, int vertex, Optional<Sewing.Stitch> stitch, boolean endsCrease) {
    firstItem = endsCrease ? 3 : 0;
    data = square.data;
    this.vertex = vertex;
    if (stitch.isEmpty()) {
      add(square, vertex);
    } else {
      followers.add(stitch.get()::pull);
      stitch.get().seam().rims().forEach(rim -> add(rim.square, stitch.get().moved(rim)));
    }
  }

  /** Returns f, fu, fv and fuv. */
  double[] get() {
    return Arrays.copyOfRange(data.values, data.at(vertex, 0), data.at(vertex, 4));
  }

  /** What a join prescribes does not change. */
  void set(double[] values) {
    System.arraycopy(values, 0, data.values, data.at(vertex, 0), values.length);
    followers.forEach(Runnable::run);
  }

  private void add(SquareFit square, int... vertices) {
    TMesh mesh = square.data.mesh;
    int[] all = Junctions.withDependents(mesh, vertices);
    followers.add(() -> new Junctions(square.data).solve(all));
    for (int each : all) {
      for (int edge = mesh.firstEdge(each); edge != TMesh.NONE; edge = mesh.nextAround(edge)) {
        patches.add(new Patch(square, mesh.cell(edge)));
      }
    }
  }
}
