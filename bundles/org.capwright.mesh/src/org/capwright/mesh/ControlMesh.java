package org.capwright.mesh;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link Topology} with a position for each node. Immutable. */
public final class ControlMesh {
  private final Topology topology;
  private final double[] positions;

  /** Takes a copy of {@code positions}: x, y and z of each node. */
  public ControlMesh(Topology topology, double[] positions) {
    if (positions.length != 3 * topology.nodeCount()) {
      throw new IllegalArgumentException(
          topology.nodeCount() + " nodes need three numbers each, not " + positions.length);
    }
    this.topology = topology;
    this.positions = positions.clone();
  }

  /**
   * Makes a mesh from x, y and z of each node and the nodes of each face.
   *
   * @throws MeshException if the faces do not form an oriented manifold
   */
  public static ControlMesh of(double[] positions, List<int[]> faces) {
    return new ControlMesh(Topology.of(positions.length / 3, faces), positions);
  }

  /** Returns the connectivity. */
  public Topology topology() {
    return topology;
  }

  /** Returns a copy of x, y and z of each node. */
  public double[] positions() {
    return positions.clone();
  }

  /** Writes x, y and z of each node to the start of an array. */
  public void copyPositions(double[] target) {
    System.arraycopy(positions, 0, target, 0, positions.length);
  }

  /** Returns one coordinate of a node; {@code axis} is 0, 1 or 2. */
  public double coordinate(int node, int axis) {
    return positions[3 * node + axis];
  }

  /** Returns x, y and z of a node. */
  public double[] position(int node) {
    return Arrays.copyOfRange(positions, 3 * node, 3 * node + 3);
  }

  /** Returns the same connectivity with a copy of other positions. */
  public ControlMesh withPositions(double[] newPositions) {
    return new ControlMesh(topology, newPositions);
  }

  /** Returns the same positions with another connectivity, which must have as many nodes. */
  public ControlMesh withTopology(Topology newTopology) {
    return new ControlMesh(newTopology, positions);
  }

  /** Two meshes are equal if their topologies are, and their positions bit for bit. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ControlMesh other
        && topology.equals(other.topology)
        && Arrays.equals(positions, other.positions);
  }

  @Override
  public int hashCode() {
    return 31 * topology.hashCode() + Arrays.hashCode(positions);
  }
}
