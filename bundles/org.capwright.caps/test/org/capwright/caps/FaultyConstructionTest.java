package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.construction.StripFrame;
import org.capwright.surfacing.construction.StripNet;
import org.junit.jupiter.api.Test;

/** A faulty construction is named and set aside, and the surface is as if it were not there. */
class FaultyConstructionTest {
  private static final Cover FLAT =
      Cover.of(StencilPatch.of(1, 1, (i, j) -> Stencil.of(5 + 4 * i + j)));

  @Test
  void oneThatThrows() {
    for (Throwable thrown :
        List.of(
            new IllegalStateException("no"),
            new NoClassDefFoundError(),
            new StackOverflowError())) {
      assertSetAside("it threw " + thrown, atNodes((mesh, fan, claim) -> raise(thrown)));
    }
  }

  @Test
  void oneThatCannotBeMade() {
    assertSetAside(
        "it threw java.lang.IllegalStateException: no class",
        () -> {
          throw new IllegalStateException("no class");
        });
  }

  @Test
  void oneThatClaimsAFaceTwice() {
    assertSetAside(
        "it claims a face twice",
        atNodes((mesh, fan, claim) -> flat(mesh, claim, fan.corners()[0], fan.corners()[0])));
  }

  @Test
  void oneThatLeavesAFaceOut() {
    assertSetAside(
        "it leaves a gap, with a face uncovered",
        atNodes((mesh, fan, claim) -> flat(mesh, claim, fan.corners()[0])));
  }

  @Test
  void oneThatDoesNotMeetItsNeighbours() {
    assertSetAside(
        "it leaves a gap", atNodes((mesh, fan, claim) -> flat(mesh, claim, fan.corners())));
  }

  @Test
  void oneWhoseFrameDoesNotMeetItsCap() {
    assertSetAside(
        "it leaves a gap",
        atT1((net, claim) -> claim.cover(net.origin(), StripEndCap.T1.quartic, shifted(net))));
  }

  @Test
  void oneThatNamesAPointThatDoesNotExist() {
    assertSetAside(
        "Input 5 of the stencils is not a point",
        atNodes(
            (mesh, fan, claim) -> claim.cover(fan.corners()[0], FLAT, filled(Integer.MAX_VALUE))));
  }

  @Test
  void oneWhoseCoverHasOtherSides() {
    assertSetAside(
        "a cover with 4 edges on a face with other sides",
        atT1((net, claim) -> claim.cover(net.origin(), FLAT, net.points())));
  }

  private static void assertSetAside(String reason, Supplier<Construction> factory) {
    List<ConstructionInfo> all = new ArrayList<>(Fixtures.SURFACER.constructions());
    all.add(
        new ConstructionInfo("bad", "Bad", 999, 4, ConstructionInfo.Continuity.G1, true, factory));
    ControlMesh mesh = Fixtures.mesh("meshes/tight1");

    MeshSurface built = new Surfacer(all).build(mesh);

    assertEquals(1, built.report().setAside().size());
    SurfaceReport.SetAside fault = built.report().setAside().get(0);
    assertEquals("bad", fault.construction());
    assertTrue(
        fault.reason().matches("at (node|face) \\d+ .*") && fault.reason().endsWith(reason),
        fault.reason());
    assertArrayEquals(
        Fixtures.SURFACER.build(mesh).surface().coefficients(), built.surface().coefficients());
  }

  private static void flat(Neighbourhood mesh, Claim claim, int... corners) {
    for (int corner : corners) {
      claim.cover(corner, FLAT, mesh.net(corner));
    }
  }

  private static int[] shifted(StripNet net) {
    int[] points = net.points().clone();
    points[6] = points[7];
    return points;
  }

  private static int[] filled(int point) {
    return IntStream.range(0, 16).map(k -> point).toArray();
  }

  private static void raise(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }

  private static Supplier<Construction> atNodes(NodeRule rule) {
    return () ->
        new Construction() {
          @Override
          public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
            if (fan.isolated()) {
              rule.cover(mesh, fan, claim);
            }
          }
        };
  }

  private static Supplier<Construction> atT1(BiConsumer<StripNet, Claim> cap) {
    return () ->
        new Construction() {
          @Override
          public void coverFace(Neighbourhood mesh, int face, Claim claim) {
            StripNet net = StripNet.of(mesh, face, TGon.Kind.T1, claim).orElseThrow();
            cap.accept(net, claim);
            StripFrame.T1.claimQuarters(mesh, claim, net);
          }
        };
  }

  private interface NodeRule {
    void cover(Neighbourhood mesh, Fan fan, Claim claim);
  }
}
