package org.capwright.gpt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.Lazy;
import org.capwright.kernel.support.SizedLayout;
import org.eclipse.jdt.annotation.Nullable;

/** One patch for each cell of a {@link TMesh}. */
final class CellLayout extends SizedLayout {
  final TMesh mesh;
  private final int[] faces;
  private final int[] parts;
  private final double[][] weights;
  private final Lazy<Seams> seams = new Lazy<>(this::findSeams);

  /**
   * Lays out the patches.
   *
   * @param faces the control face of each cell
   * @param weights those of each cell, or none at all for a polynomial surface
   */
  CellLayout(TMesh mesh, int[] faces, double[][] weights) {
    super(faces.length, cell -> degree(mesh, cell), cell -> degree(mesh, cell));
    this.mesh = mesh;
    this.faces = faces;
    this.weights = weights;
    parts = new int[faces.length];
    int[] counts = new int[faces.length];
    for (int cell = 0; cell < faces.length; cell++) {
      parts[cell] = ++counts[faces[cell]];
    }
    Arrays.setAll(parts, cell -> counts[faces[cell]] == 1 ? 0 : parts[cell]);
  }

  /** Makes each cell its own control face, with the weights of the data if it has any. */
  static CellLayout of(VertexData data) {
    int count = data.mesh.cellCount();
    double[][] weights = new double[data.width == 4 ? count : 0][];
    for (int cell = 0; cell < weights.length; cell++) {
      double[] net = data.net(cell);
      weights[cell] = IntStream.range(0, net.length / 4).mapToDouble(k -> net[4 * k + 3]).toArray();
      if (!Arrays.stream(weights[cell]).allMatch(weight -> weight > 0)) {
        throw new InputException(
            "Face " + (cell + 1) + " would have a weight that is not positive");
      }
    }
    return new CellLayout(data.mesh, IntStream.range(0, count).toArray(), weights);
  }

  @Override
  public String name(int patch) {
    return "f" + (faces[patch] + 1) + (parts[patch] == 0 ? "" : "." + parts[patch]);
  }

  @Override
  public String construction(int patch) {
    return degreeU(patch) == 3 ? "regular" : "gpt-bi5";
  }

  @Override
  public int face(int patch) {
    return faces[patch];
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return weights.length == 0 ? null : weights[patch];
  }

  @Override
  public Seams seams() {
    return seams.get();
  }

  private static int degree(TMesh mesh, int cell) {
    return mesh.isIrregular(cell) ? 5 : 3;
  }

  private Seams findSeams() {
    var builder = new Seams.Builder(patchCount());
    for (int edge = 0; edge < mesh.edgeCount(); edge++) {
      int twin = mesh.twin(edge);
      if (twin < edge) {
        builder.add(mesh.cell(edge), mesh.side(edge), from(edge), to(edge));
        if (twin != TMesh.NONE) {
          builder.meets(mesh.cell(twin), mesh.side(twin), from(twin), to(twin));
        }
      }
    }
    return builder.build();
  }

  private double from(int edge) {
    return mesh.offset(edge) / mesh.sideLength(mesh.cell(edge), mesh.side(edge));
  }

  private double to(int edge) {
    return mesh.isCorner(mesh.next(edge)) ? 1 : from(mesh.next(edge));
  }
}
