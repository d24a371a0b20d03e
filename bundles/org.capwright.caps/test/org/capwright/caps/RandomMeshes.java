package org.capwright.caps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;

/**
 * Manifold meshes with T-gons, poles, polygons, holes, creases and irregular nodes in any mixture.
 */
final class RandomMeshes {
  private final Random random;
  private ControlMesh mesh;

  private RandomMeshes(long seed) {
    random = new Random(seed);
    mesh =
        switch (random.nextInt(8)) {
          case 0 -> Primitives.plane(9, 8, 9, 8);
          case 1 -> Primitives.torus(4, 2, 12, 7);
          case 2 -> Primitives.box(4, 4, 4, 1 + random.nextInt(4), 3, 4);
          case 3 -> Specimens.star(3 + random.nextInt(6));
          case 4 -> Fixtures.mesh("meshes/tight" + (1 + random.nextInt(3)));
          case 5 -> Specimens.globe(3 + random.nextInt(10), 1 + random.nextInt(7));
          case 6 ->
              List.of(Specimens.t0(), Specimens.halfPole(2 + random.nextInt(6)))
                  .get(random.nextInt(2));
          default -> Fixtures.mesh("meshes/" + List.of("ring", "t2", "t3").get(random.nextInt(3)));
        };
  }

  static ControlMesh of(long seed) {
    var maker = new RandomMeshes(seed);
    for (int edits = maker.random.nextInt(12);
        edits > 0 && maker.mesh.topology().faceCount() > 4;
        edits--) {
      maker.edit();
    }
    return maker.marked();
  }

  /** Adds soft creases of any length, which may cross and meet true ones, and soft corners. */
  static ControlMesh softened(long seed) {
    ControlMesh mesh = of(seed);
    Topology topology = mesh.topology();
    var random = new Random(~seed);
    double[] edges = new double[topology.cornerCount()];
    double[] nodes = new double[topology.nodeCount()];
    for (int creases = random.nextInt(1, 7); creases > 0; creases--) {
      double sharpness = random.nextBoolean() ? random.nextDouble(3) : random.nextInt(1, 15) / 2.0;
      int corner = random.nextInt(edges.length);
      nodes[topology.node(corner)] = random.nextInt(4) == 0 ? random.nextDouble(3) : 0;
      for (int length = random.nextInt(14); length > 0 && corner != Topology.NONE; length--) {
        edges[corner] = sharpness;
        corner = topology.turnBack(topology.next(corner));
      }
    }
    return mesh.withTopology(
        topology
            .withSharpness(corner -> edges[corner], node -> nodes[node])
            .withSharp(topology.sharpEdges(), topology.sharpNodes()));
  }

  private void edit() {
    Topology topology = mesh.topology();
    int corner = random.nextInt(topology.cornerCount());
    try {
      mesh =
          switch (random.nextInt(8)) {
            case 0 -> replaced(topology.face(corner));
            case 1 -> cutAcross(corner);
            case 2 -> MeshOperations.dissolve().apply(mesh, MeshSelection.ofEdges(corner)).mesh();
            case 3 -> withNodeOn(corner);
            default -> withStripEnds(corner, random.nextInt(5));
          };
    } catch (InputException refused) {
      // The edit would not leave a manifold, so the mesh stays as it is.
    }
  }

  /** Merges pairs of faces along an edge loop, which leaves a T-gon at each end. */
  private ControlMesh withStripEnds(int corner, int length) {
    Topology topology = mesh.topology();
    int[] run =
        IntStream.iterate(
                corner, at -> at != Topology.NONE, at -> topology.turnBack(topology.next(at)))
            .limit(length + 2)
            .toArray();
    return MeshOperations.dissolve().apply(mesh, MeshSelection.ofEdges(run)).mesh();
  }

  private ControlMesh withNodeOn(int corner) {
    return MeshOperations.split().apply(mesh, MeshSelection.ofEdges(corner)).mesh();
  }

  private ControlMesh cutAcross(int corner) {
    Topology topology = mesh.topology();
    int[] nodes = topology.faceNodes(topology.face(corner));
    return replaced(
        topology.face(corner),
        Arrays.copyOf(nodes, 3),
        IntStream.range(0, nodes.length).filter(k -> k != 1).map(k -> nodes[k]).toArray());
  }

  private ControlMesh replaced(int face, int[]... by) {
    List<int[]> faces = new ArrayList<>(List.of(by));
    IntStream.range(0, mesh.topology().faceCount())
        .filter(other -> other != face)
        .forEach(other -> faces.add(mesh.topology().faceNodes(other)));
    return ControlMesh.of(mesh.positions(), faces);
  }

  private ControlMesh marked() {
    Topology topology = mesh.topology();
    var edges = new BitSet();
    var nodes = new BitSet();
    for (int creases = random.nextInt(-2, 6); creases > 0; creases--) {
      int corner = random.nextInt(topology.cornerCount());
      nodes.set(topology.node(corner), random.nextInt(4) == 0);
      for (int length = random.nextInt(6); length > 0 && corner != Topology.NONE; length--) {
        edges.set(corner);
        corner =
            random.nextInt(4) == 0
                ? topology.next(corner)
                : topology.turnBack(topology.next(corner));
      }
    }
    double[] positions =
        Arrays.stream(mesh.positions()).map(x -> x + random.nextDouble(0.05)).toArray();
    return new ControlMesh(topology.withSharp(edges, nodes), positions);
  }
}
