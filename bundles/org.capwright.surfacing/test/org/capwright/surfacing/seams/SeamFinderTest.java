package org.capwright.surfacing.seams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Seams;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Marks;
import org.capwright.surfacing.refine.PointPool;
import org.junit.jupiter.api.Test;

/** Seams from covers that are laid on two quads side by side, or on a triangle. */
class SeamFinderTest {
  private static final StencilPatch ANY = StencilPatch.of(1, 1, (i, j) -> Stencil.of(0));
  private static final Topology PAIR =
      Topology.of(6, List.of(new int[] {0, 1, 4, 3}, new int[] {1, 2, 5, 4}));

  @Test
  void halvesMeetThirdsInFourSeams() {
    Seams seams = lay(PAIR, rows(2), rows(3));
    double[] ends =
        IntStream.range(0, 2 * seams.count())
            .filter(use -> seams.patch(use) >= 0 && seams.patch(use) < 2 && seams.side(use) == 1)
            .mapToDouble(use -> (seams.patch(use) + seams.to(use)) / 2)
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {1.0 / 3, 0.5, 2.0 / 3, 1}, ends, 1e-15);
    assertEquals(1, seams.vertexCount() - seams.count() + 5);
  }

  @Test
  void onlyTheSeamsAlongACreaseAreSharp() {
    var crease = new BitSet();
    crease.set(PAIR.findEdge(1, 4));
    Seams seams = lay(PAIR.withSharp(crease, new BitSet()), rows(2), rows(2));
    int[] inner = IntStream.range(0, seams.count()).filter(seam -> !seams.isBorder(seam)).toArray();
    assertEquals(4, inner.length);
    for (int seam : inner) {
      assertEquals(seams.side(2 * seam) % 2 == 1, seams.isSharp(seam));
    }
  }

  @Test
  void aCollapsedSideIsAPoleAndNoBorder() {
    Seams seams =
        lay(
            Topology.of(3, List.of(new int[] {0, 1, 2})),
            Cover.forTriangle().add(ANY, 0, 0, 1, 1).build());
    assertTrue(seams.isPole(0, 3));
    assertEquals(3, IntStream.range(0, seams.count()).filter(seams::isBorder).count());
    assertEquals(3, seams.vertexCount());
  }

  private static Cover rows(int count) {
    Cover.Builder cover = Cover.forQuad();
    IntStream.range(0, count)
        .forEach(k -> cover.add(ANY, 0, (double) k / count, 1, (k + 1.0) / count));
    return cover.build();
  }

  private static Seams lay(Topology mesh, Cover... covers) {
    var base = new BaseMesh(mesh);
    var level =
        new Level(base, new PointPool(mesh.nodeCount()), new Marks(base.corners()), new int[0]);
    var finder =
        new SeamFinder(base, Stream.of(covers).mapToInt(cover -> cover.pieces().size()).sum());
    for (int face = 0, patch = 0; face < covers.length; patch += covers[face++].pieces().size()) {
      finder.lay(covers[face], patch, List.of(level.site(mesh.faceCorner(face))));
    }
    return finder.finish();
  }
}
