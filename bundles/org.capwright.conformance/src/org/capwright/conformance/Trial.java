package org.capwright.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;

/** One mesh, covered with the construction under test asked first. */
record Trial(
    String name,
    String id,
    Surfacer surfacer,
    SurfaceOptions options,
    ControlMesh mesh,
    MeshSurface built) {
  static Trial of(
      String name, String id, Surfacer surfacer, ControlMesh mesh, SurfaceOptions options) {
    return new Trial(
        name,
        id,
        surfacer,
        options,
        mesh,
        surfacer.build(mesh, options.withUse(List.of(id)), Progress.NONE));
  }

  Trial on(ControlMesh other) {
    return of(name, id, surfacer, other, options);
  }

  /** Returns the largest jump of curvature, but for seams of other caps that promise less. */
  double curvatureJump() {
    Set<String> excused =
        built.report().shortfalls().stream()
            .map(SurfaceReport.Cap::construction)
            .collect(Collectors.toSet());
    Seams seams = surface().seams();
    SeamQuality quality = SeamQuality.of(surface());
    IntPredicate counts =
        use -> !excused.contains(surface().layout().construction(seams.patch(use)));
    return IntStream.range(0, seams.count())
        .filter(seam -> !seams.isBorder(seam) && !seams.isSharp(seam))
        .filter(seam -> counts.test(2 * seam) && counts.test(2 * seam + 1))
        .mapToDouble(seam -> quality.jump(seam).curvatureJump())
        .max()
        .orElse(0);
  }

  PatchSurface surface() {
    return built.surface();
  }

  /** Returns the nodes of the faces, and the nodes, at which the construction was used. */
  int[] places() {
    return built.report().caps().stream()
        .filter(cap -> cap.construction().equals(id))
        .flatMapToInt(this::nodesOf)
        .toArray();
  }

  /** Returns the coefficients of each of the construction's own patches. */
  List<double[]> capPatches() {
    return IntStream.range(0, surface().patchCount())
        .filter(patch -> surface().layout().construction(patch).equals(id))
        .mapToObj(patch -> surface().coefficients(patch))
        .toList();
  }

  private IntStream nodesOf(SurfaceReport.Cap cap) {
    return cap.node() < 0
        ? Arrays.stream(mesh.topology().faceNodes(cap.face()))
        : IntStream.of(cap.node());
  }
}
