package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.model.DocumentState;

/**
 * What a fit must keep.
 *
 * @param symmetry finds that of the cage, also after nodes and faces have been added
 * @param locked the nodes that stay where they are
 */
public record Restraints(Function<ControlMesh, Optional<Symmetry>> symmetry, BitSet locked) {
  /**
   * A node and its images, which move as one.
   *
   * @param follows for each of them, its move when the first is moved by 1 along x, y or z
   */
  private record Orbit(int[] nodes, double[][][] follows) {
    /** A lone node that follows along all three axes needs no projection, nor its rounding. */
    boolean isFree() {
      return nodes.length == 1 && Vectors.det(follows[0][0], follows[0][1], follows[0][2]) > 0.5;
    }

    void project(double[] move) {
      double[] mean = new double[3];
      for (int k = 0; k < nodes.length; k++) {
        double[] own = Arrays.copyOfRange(move, 3 * nodes[k], 3 * nodes[k] + 3);
        for (int axis = 0; axis < 3; axis++) {
          mean[axis] += Vectors.dot(follows[k][axis], own) / nodes.length;
        }
      }
      for (int k = 0; k < nodes.length; k++) {
        double[] own = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          own = Vectors.plus(own, mean[axis], follows[k][axis]);
        }
        System.arraycopy(own, 0, move, 3 * nodes[k], 3);
      }
    }
  }

  /** Leaves all nodes free. */
  public static Restraints none() {
    return new Restraints(cage -> Optional.empty(), new BitSet());
  }

  /** Keeps the symmetry and the locked bodies of a document that has a control mesh. */
  public static Restraints of(DocumentState state) {
    Topology cage = state.content().mesh().orElseThrow().topology();
    var locked = new BitSet();
    IntStream.range(0, cage.cornerCount())
        .filter(corner -> state.bodySettings(cage.face(corner)).isLocked())
        .forEach(corner -> locked.set(cage.node(corner)));
    IntFunction<Optional<BodySymmetry>> ofFace =
        face -> face < cage.faceCount() ? state.bodySettings(face).symmetry() : Optional.empty();
    return new Restraints(
        mesh ->
            Optional.of(
                state
                    .mirror()
                    .map(plane -> Symmetry.of(mesh, plane))
                    .orElseGet(() -> Symmetry.ofBodies(mesh, ofFace))),
        locked);
  }

  /** Returns what projects a move of all nodes, in place, onto those that are allowed. */
  Consumer<double[]> projection(ControlMesh cage) {
    var still = (BitSet) locked.clone();
    List<Orbit> orbits = symmetry.apply(cage).map(images -> orbits(cage, images)).orElse(List.of());
    orbits.stream()
        .filter(orbit -> IntStream.of(orbit.nodes).anyMatch(locked::get))
        .forEach(orbit -> IntStream.of(orbit.nodes).forEach(still::set));
    return move -> {
      orbits.forEach(orbit -> orbit.project(move));
      still.stream().forEach(node -> Arrays.fill(move, 3 * node, 3 * node + 3, 0));
    };
  }

  private static List<Orbit> orbits(ControlMesh cage, Symmetry images) {
    double step = DoubleStream.of(cage.positions()).map(Math::abs).max().orElse(1);
    List<Orbit> orbits = new ArrayList<>();
    for (int node = 0; node < cage.topology().nodeCount(); node++) {
      int[] nodes = images.orbit(node);
      if (IntStream.of(nodes).min().orElseThrow() == node) {
        int[] first = {node};
        Map<Integer, double[]> before = images.mirrorMove(first, cage.position(node));
        double[][][] follows = new double[nodes.length][3][];
        for (int axis = 0; axis < 3; axis++) {
          double[] moved = cage.position(node);
          moved[axis] += step;
          Map<Integer, double[]> after = images.mirrorMove(first, moved);
          for (int k = 0; k < nodes.length; k++) {
            double[] shift =
                Vectors.minus(
                    Objects.requireNonNull(after.get(nodes[k])),
                    Objects.requireNonNull(before.get(nodes[k])));
            follows[k][axis] = Vectors.times(1 / step, shift);
          }
        }
        orbits.add(new Orbit(nodes, follows));
      }
    }
    orbits.removeIf(Orbit::isFree);
    return orbits;
  }
}
