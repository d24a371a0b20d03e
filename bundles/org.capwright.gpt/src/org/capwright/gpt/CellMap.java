package org.capwright.gpt;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.map.Block;
import org.capwright.kernel.map.LivePatches;
import org.capwright.kernel.map.Rule;
import org.capwright.kernel.map.Steps;
import org.capwright.kernel.support.IntList;

/** The map from nodes, by way of the {@link VertexData}, to the patches of a {@link TMesh}. */
final class CellMap {
  private final TMesh mesh;
  private final Formulas formulas;

  /** For each vertex, the first of the four points that are its data. */
  private final int[] firsts;

  private final CellLayout layout;
  final LivePatches patches;

  /** The rows of a patch tend to be asked for together. */
  private volatile Matrix latest = new Matrix(TMesh.NONE, new double[0]);

  /** For each of a cell's Bézier points, the weight of each input. */
  private record Matrix(int cell, double[] weights) {}

  /**
   * Computes the patches. If they are rational, the data are those of the numerator.
   *
   * @param addData adds the four formulas of a basis vertex, and returns the first
   */
  CellMap(
      CellLayout layout,
      Formulas formulas,
      IntUnaryOperator addData,
      double[] positions,
      Progress progress) {
    this.layout = layout;
    this.formulas = formulas;
    mesh = layout.mesh;
    firsts = new int[mesh.vertexCount()];
    Arrays.setAll(firsts, vertex -> mesh.isBasis(vertex) ? addData.applyAsInt(vertex) : TMesh.NONE);
    new Junctions(mesh, this::addJunction).solveAll();
    var outputs = new Steps();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int[] vertices = sources(cell);
      int[] inputs = new int[4 * vertices.length];
      for (int k = 0; k < inputs.length; k++) {
        inputs[k] = firsts[vertices[k / 4]] + k % 4;
      }
      outputs.add(new CellRule(cell, inputs.length), inputs);
    }
    patches =
        LivePatches.of(
            new Block(formulas.nodeCount, formulas.steps, outputs), layout, positions, progress);
  }

  /** Returns the patches of given data, with each cell as its own control face. */
  static PatchSurface surface(VertexData data, Progress progress) {
    var items = new Formulas(4 * data.mesh.vertexCount());
    double[] numerators = new double[3 * items.nodeCount];
    Arrays.setAll(numerators, at -> data.values[at / 3 * data.width + at % 3]);
    return new CellMap(CellLayout.of(data), items, vertex -> 4 * vertex, numerators, progress)
        .patches.surface();
  }

  /**
   * Returns the data of a polynomial surface as the nodes now lie. Callers must not write to it.
   */
  VertexData data() {
    return new VertexData(mesh, 3, patches.points(), this::first);
  }

  private int first(int vertex) {
    return firsts[vertex];
  }

  private void addJunction(int junction, int[] vertices, double[][] blocks) {
    for (int item = 0; item < 4; item++) {
      for (int k = 0; k < 4 * vertices.length; k++) {
        formulas.add(firsts[vertices[k / 4]] + k % 4, blocks[k / 4][4 * item + k % 4]);
      }
      formulas.finish();
    }
    firsts[junction] = formulas.count() - 4;
  }

  /** Returns the vertices whose data make a cell's patch. */
  private int[] sources(int cell) {
    var vertices = new IntList();
    for (int side = 0; side < 4; side++) {
      int edge = mesh.corner(cell, side);
      vertices.add(mesh.origin(edge));
      if (mesh.isInnerSpoke(edge)) {
        vertices.add(mesh.origin(mesh.cornerAfter(mesh.twin(edge), 2)));
        vertices.add(mesh.origin(mesh.cornerAfter(mesh.twin(edge), 3)));
      }
    }
    for (int vertex : vertices.toArray()) {
      if (mesh.isFairStar(vertex)) {
        for (int out = mesh.firstEdge(vertex); out != TMesh.NONE; out = mesh.nextAround(out)) {
          vertices.add(mesh.end(out));
        }
      }
    }
    return vertices.distinct();
  }

  /** Works a patch out from data that have a coordinate for each input, and are 1 in their own. */
  private Matrix matrix(int cell) {
    int[] vertices = sources(cell);
    int width = 4 * vertices.length;
    double[] identity = new double[width * width];
    Arrays.setAll(identity, at -> at % (width + 1) == 0 ? 1 : 0);
    IntUnaryOperator first = vertex -> 4 * Arrays.binarySearch(vertices, vertex);
    return new Matrix(cell, new VertexData(mesh, width, identity, first).net(cell));
  }

  private final class CellRule extends Rule {
    private final int cell;

    CellRule(int cell, int inputCount) {
      super(inputCount, layout.firstCoefficient(cell + 1) - layout.firstCoefficient(cell));
      this.cell = cell;
    }

    /** The map is one block, so the inputs lie where {@link #firsts} says. */
    @Override
    public void apply(double[] points, int[] inputs, int from, double[] target, int at) {
      double[] net = new VertexData(mesh, 3, points, CellMap.this::first).net(cell);
      double[] weights = layout.weights(cell);
      for (int k = 0; k < net.length; k++) {
        target[at + k] = weights == null ? net[k] : net[k] / weights[k / 3];
      }
    }

    @Override
    public void addWeights(int output, double factor, double[] sums) {
      Matrix matrix = latest;
      if (matrix.cell != cell) {
        matrix = matrix(cell);
        latest = matrix;
      }
      double[] weights = layout.weights(cell);
      double share = weights == null ? factor : factor / weights[output];
      for (int input = 0; input < inputCount(); input++) {
        sums[input] += share * matrix.weights[output * inputCount() + input];
      }
    }
  }
}
