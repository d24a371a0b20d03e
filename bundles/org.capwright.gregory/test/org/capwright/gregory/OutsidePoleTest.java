package org.capwright.gregory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.conformance.ConstructionConformance;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Tessellation;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.CurvedBorder;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.SplineSpace;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;
import org.junit.jupiter.api.Test;

/** The exported API is enough to cover a fan of triangles with collapsed patches of degree 6. */
class OutsidePoleTest extends ConstructionConformance {
  private static final String ID = "outside-pole";
  private static final ControlMesh GLOBE = Specimens.globe(7, 5);

  OutsidePoleTest() {
    super(ID);
  }

  @Override
  protected List<ConstructionInfo> constructions() {
    List<ConstructionInfo> all = new ArrayList<>(super.constructions());
    all.add(new ConstructionInfo(ID, "Pole", 500, 6, Continuity.G1, true, Pole::new));
    return all;
  }

  @Test
  void aGlobeIsClosed() {
    MeshSurface built = build(6);
    PatchSurface surface = built.surface();
    assertEquals(
        List.of(ID, ID),
        built.report().caps().stream().map(SurfaceReport.Cap::construction).toList());
    assertEquals(
        14,
        IntStream.range(0, surface.patchCount())
            .filter(
                patch -> surface.layout().degreeU(patch) == 6 && surface.seams().isPole(patch, 3))
            .count());
    assertEquals(0, SeamQuality.of(surface).borderCount());
    assertEquals(0, SeamQuality.of(surface).worst().gap(), 1e-14);
    Tessellation mesh = surface.tessellate(5);
    int[] points = mesh.points();
    int[] triangles = IntStream.of(mesh.triangles()).map(vertex -> points[vertex]).toArray();
    Set<List<Integer>> edges = new HashSet<>();
    for (int k = 0; k < triangles.length; k++) {
      assertTrue(edges.add(List.of(triangles[k], triangles[k % 3 == 2 ? k - 2 : k + 1])));
    }
    assertTrue(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))));
  }

  @Test
  void aLowerDegreeLimitLeavesItOutAndSaysSo() {
    SurfaceReport report = build(5).report();
    assertEquals("pole", report.caps().get(0).construction());
    assertEquals(
        List.of("The construction outside-pole needs a higher degree than 5."), report.warnings());
  }

  private MeshSurface build(int maxDegree) {
    return new Surfacer(constructions())
        .build(GLOBE, SurfaceOptions.DEFAULT.withMaxDegree(maxDegree), Progress.NONE);
  }

  /**
   * Starts flat in the plane that fits the first ring. The inputs are the pole, then both rings.
   */
  private static final class Pole implements Construction {
    @Override
    public void coverTriangleFan(Neighbourhood mesh, Fan fan, Claim claim) {
      int count = fan.size();
      int[] points = new int[1 + 2 * count];
      for (int k = 0; k < count; k++) {
        int onRing = mesh.next(fan.corners()[k]);
        Fan around = mesh.fan(onRing);
        if (fan.kind() != Fan.Kind.SMOOTH
            || mesh.isQuad(onRing)
            || !mesh.isQuad(mesh.twin(onRing))
            || around.kind() != Fan.Kind.SMOOTH
            || around.size() != 4) {
          return;
        }
        points[0] = mesh.point(fan.corners()[k]);
        points[1 + k] = mesh.point(onRing);
        points[1 + count + k] = mesh.point(mesh.next(mesh.turnBack(onRing)));
      }
      for (int k = 0; k < count; k++) {
        claim.cover(fan.corners()[k], sector(count, k), points);
      }
    }

    private static Cover sector(int count, int sector) {
      StencilPatch.Grid node =
          (spoke, ring) ->
              Stencil.of(
                  ring <= 0 ? 0 : 1 + (ring - 1) * count + (sector + spoke + count - 1) % count);
      Stencil centre = Stencil.of(0).times(2.0 / 3);
      for (int spoke = 0; spoke < count; spoke++) {
        centre = centre.plus(1.0 / 3 / count, node.at(spoke, 1));
      }
      StencilCurve slope =
          StencilCurve.ofBSpline(
              spoke ->
                  IntStream.range(0, count)
                      .mapToObj(
                          k ->
                              node.at(spoke + k, 1)
                                  .times(2 * Math.cos(2 * Math.PI * k / count) / count))
                      .reduce(Stencil.ZERO, Stencil::plus));
      var atPole =
          new CurvedBorder(new StencilCurve(centre), slope, new StencilCurve(Stencil.ZERO));
      CurvedBorder atRing =
          CurvedBorder.atBottom(StencilPatch.ofBSpline((spoke, row) -> node.at(spoke, 2 - row)));
      StencilPatch patch = new SplineSpace(5, 4, 1).between(atPole, atRing).get(0);
      return Cover.forTriangle()
          .add(patch.mapBothWays(curve -> curve.raised(6)), 0, 0, 1, 1)
          .build();
    }
  }
}
