package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/** What the caps for nodes promise on any mesh. They work alone here, so polygons are refined. */
class NodeCapsOnAnyMeshTest {
  private static final Surfacer SURFACER =
      new Surfacer(
          Fixtures.SURFACER.constructions().stream()
              .filter(info -> info.id().matches("(star|boundary|dart|corner)-.*"))
              .toList());

  enum Wish {
    BI4(Fixtures.DIRECT.withMaxDegree(4)),
    DEFAULT(Fixtures.DIRECT),
    G2(Fixtures.G2);

    private final SurfaceOptions options;

    Wish(SurfaceOptions options) {
      this.options = options;
    }

    MeshSurface build(ControlMesh mesh) {
      return SURFACER.build(mesh, options, Progress.NONE);
    }
  }

  @Property(tries = 45, seed = "6", shrinking = ShrinkingMode.OFF)
  void followAnAffineMap(@ForAll long seed, @ForAll Wish wish) {
    ControlMesh mesh = RandomMeshes.of(seed);
    assertArrayEquals(
        mapped(wish.build(mesh).surface().coefficients()),
        wish.build(mesh.withPositions(mapped(mesh.positions()))).surface().coefficients(),
        1e-10);
  }

  @Property(tries = 45, seed = "7", shrinking = ShrinkingMode.OFF)
  void doNotDependOnTheNumbering(@ForAll long seed, @ForAll Wish wish) {
    ControlMesh mesh = RandomMeshes.of(seed);
    assertArrayEquals(
        sortedCoordinates(wish.build(mesh)),
        sortedCoordinates(wish.build(renumbered(mesh, new Random(seed)))),
        1e-10);
  }

  private static double[] mapped(double[] points) {
    return IntStream.range(0, points.length)
        .mapToDouble(k -> 0.7 * points[k] + 0.4 * points[k - k % 3 + (k + 1) % 3] + k % 3)
        .toArray();
  }

  private static double[] sortedCoordinates(MeshSurface built) {
    return Arrays.stream(built.surface().coefficients()).sorted().toArray();
  }

  /** Shuffles the faces, and starts each at any of its corners. */
  private static ControlMesh renumbered(ControlMesh mesh, Random random) {
    Topology old = mesh.topology();
    List<Integer> order = new ArrayList<>(IntStream.range(0, old.faceCount()).boxed().toList());
    Collections.shuffle(order, random);
    List<int[]> faces = new ArrayList<>();
    var edges = new BitSet();
    var nodes = new BitSet();
    int corner = 0;
    for (int face : order) {
      int[] faceNodes = new int[old.faceSize(face)];
      int at = old.faceCorner(face) + random.nextInt(faceNodes.length);
      for (int k = 0; k < faceNodes.length; k++, at = old.next(at)) {
        faceNodes[k] = old.node(at);
        edges.set(corner++, old.isSharpEdge(at));
        nodes.set(faceNodes[k], old.isSharpNode(faceNodes[k]));
      }
      faces.add(faceNodes);
    }
    ControlMesh shuffled = ControlMesh.of(mesh.positions(), faces);
    return shuffled.withTopology(shuffled.topology().withSharp(edges, nodes));
  }
}
