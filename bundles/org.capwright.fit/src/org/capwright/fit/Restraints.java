package org.capwright.fit;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Symmetry;

/**
 * What a fit must keep.
 *
 * @param mirror a plane about which the cage is symmetric
 * @param locked the nodes that stay where they are
 */
public record Restraints(Optional<Mirror> mirror, BitSet locked) {
  /** Leaves all nodes free. */
  public static Restraints none() {
    return new Restraints(Optional.empty(), new BitSet());
  }

  /** Returns what projects a move of all nodes, in place, onto those that are allowed. */
  Consumer<double[]> projection(ControlMesh cage) {
    Optional<Symmetry> symmetry = mirror.map(plane -> Symmetry.of(cage, plane));
    int across = mirror.map(Mirror::ordinal).orElse(-1);
    return move -> {
      for (int node = 0; node < move.length / 3; node++) {
        int image = symmetry.isPresent() ? symmetry.get().nodeImage(node) : node;
        for (int axis = 0; axis < 3 && image >= node; axis++) {
          double sign = axis == across ? -1 : 1;
          double mean = (move[3 * node + axis] + sign * move[3 * image + axis]) / 2;
          mean = locked.get(node) || locked.get(image) ? 0 : mean;
          move[3 * image + axis] = sign * mean;
          move[3 * node + axis] = mean;
        }
      }
    };
  }
}
