package org.capwright.kernel.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SparseRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares random maps with the dense matrices that they stand for. */
class StepMapTest {
  private static final int NODES = 60;

  private final Random random = new Random(7);

  /** The weight of each node in each coefficient. */
  private final List<double[]> matrix = new ArrayList<>();

  private final double[] positions = random.doubles(3 * NODES).toArray();

  /** Few steps run one by one, more in a batch, and many in several batches. */
  @ParameterizedTest
  @ValueSource(ints = {1, 40, 300})
  void givesWhatItsMatrixGives(int steps) {
    double[] found = fill(randomMap(steps)).surface().coefficients();
    for (int row = 0; row < matrix.size(); row++) {
      var dense = new SparseRow(IntStream.range(0, NODES).toArray(), matrix.get(row));
      assertArrayEquals(
          dense.apply(positions), Arrays.copyOfRange(found, 3 * row, 3 * row + 3), 1e-14);
    }
  }

  @Test
  void aRowHoldsJustTheMatrixRowsEntries() {
    StepMap map = randomMap(10);
    for (int row = 0; row < matrix.size(); row++) {
      double[] dense = matrix.get(row);
      SparseRow found = map.coefficientRow(row / 4, row / 2 % 2, row % 2);
      assertArrayEquals(
          IntStream.range(0, NODES).filter(node -> dense[node] != 0).toArray(), found.nodes());
      assertArrayEquals(
          IntStream.of(found.nodes()).mapToDouble(node -> dense[node]).toArray(),
          found.weights(),
          1e-15);
    }
  }

  @Test
  void aMoveGivesTheBitsOfAFreshStartAndNamesThePatches() {
    StepMap map = randomMap(20);
    LivePatches live = fill(map);
    for (int node = 0; node < NODES; node++) {
      double[] before = live.surface().coefficients().clone();
      double[] place = random.doubles(3).toArray();
      System.arraycopy(place, 0, positions, 3 * node, 3);
      int[] named = live.move(new int[] {node}, place);
      double[] after = live.surface().coefficients();
      assertArrayEquals(fill(map).surface().coefficients(), after);
      assertArrayEquals(named, live.patchesOf(node));
      assertTrue(named.length < map.layout().patchCount() / 2);
      for (int at = 0; at < after.length; at++) {
        assertTrue(before[at] == after[at] || Arrays.binarySearch(named, at / 12) >= 0);
      }
    }
  }

  @Test
  void keepsPointsThatCoincideTogetherFarFromTheOrigin() {
    Arrays.fill(positions, 1e9 + 0.1);
    for (double coordinate : fill(randomMap(20)).surface().coefficients()) {
      assertEquals(1e9 + 0.1, coordinate);
    }
  }

  @Test
  void refusesWhatIsNotThereAndChangesNothing() {
    StepMap map = randomMap(2);
    LivePatches live = fill(map);
    assertThrows(IndexOutOfBoundsException.class, () -> map.coefficientRow(0, 2, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> map.row(12, new double[4]));
    assertThrows(IllegalArgumentException.class, () -> map.row(0, new double[5]));
    assertThrows(IllegalArgumentException.class, () -> live.move(new int[1], new double[2]));
    assertThrows(
        IndexOutOfBoundsException.class, () -> live.move(new int[] {0, NODES}, new double[6]));
    live.move(IntStream.range(1, NODES).toArray(), Arrays.copyOfRange(positions, 3, 3 * NODES));
    assertArrayEquals(fill(map).surface().coefficients(), live.surface().coefficients());
  }

  private LivePatches fill(StepMap map) {
    return new LivePatches(map, positions.clone(), Progress.NONE);
  }

  /**
   * Makes three blocks. The first derives no points, and the second is older than the last nodes.
   * Each step gives two patches.
   */
  private StepMap randomMap(int steps) {
    SparseRule table = randomRule(8, 6);
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < 3; index++) {
      List<double[]> points = new ArrayList<>();
      for (int node = 0; node < (index == 1 ? NODES - 5 : NODES); node++) {
        points.add(new double[NODES]);
        points.get(node)[node] = 1;
      }
      var block = new Block(points.size(), new Steps(), new Steps());
      for (int step = 0; step < 8 * index; step++) {
        points.addAll(add(randomRule(1 + step % 2, 3), block.derived(), points));
      }
      for (int step = 0; step < steps; step++) {
        matrix.addAll(add(table, block.outputs(), points));
      }
      blocks.add(block);
    }
    return new StepMap(NODES, blocks, new Bilinear(matrix.size() / 4));
  }

  /** Adds a step on random points, and returns the dense rows of its outputs. */
  private List<double[]> add(SparseRule rule, Steps steps, List<double[]> points) {
    int[] inputs = random.ints(rule.inputCount(), 0, points.size()).toArray();
    steps.add(rule, inputs);
    double[][] rows = new double[rule.size()][NODES];
    for (int term = 0; term < rule.terms.length; term++) {
      double[] input = points.get(inputs[rule.terms[term]]);
      for (int node = 0; node < NODES; node++) {
        rows[term / (rule.inputCount() - 1)][node] += rule.weights[term] * input[node];
      }
    }
    return List.of(rows);
  }

  /** Each row leaves one input out. */
  private SparseRule randomRule(int rows, int inputs) {
    int length = inputs - 1;
    int[] terms = new int[rows * length];
    double[] weights = new double[terms.length];
    for (int row = 0; row < rows; row++) {
      double[] shares = random.doubles(length).toArray();
      for (int k = 0; k < length; k++) {
        terms[row * length + k] = k < row % inputs ? k : k + 1;
        weights[row * length + k] = shares[k] / Arrays.stream(shares).sum();
      }
    }
    return new SparseRule(
        inputs, IntStream.rangeClosed(0, rows).map(row -> row * length).toArray(), terms, weights);
  }

  private record Bilinear(int patchCount) implements PatchLayout {
    @Override
    public int degreeU(int patch) {
      return 1;
    }

    @Override
    public int degreeV(int patch) {
      return 1;
    }

    @Override
    public int firstCoefficient(int patch) {
      return 4 * patch;
    }

    @Override
    public String name(int patch) {
      return "f" + patch;
    }

    @Override
    public String construction(int patch) {
      return "bilinear";
    }

    @Override
    public int face(int patch) {
      return patch;
    }

    @Override
    public Seams seams() {
      return new Seams.Builder(patchCount).build();
    }
  }
}
