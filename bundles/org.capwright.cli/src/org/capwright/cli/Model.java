package org.capwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.DocumentState;
import org.capwright.model.Export;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.triangle.TriangleSpline;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Rectangle;
import org.capwright.tspline.TSpline;

/** An input file with the surface that was built from it. */
record Model(Path file, DocumentState state, LiveSurface built, Export export) {
  Surface surface() {
    return built.surface();
  }

  Optional<PatchSurface> patches() {
    return built.patches();
  }

  Optional<ControlMesh> mesh() {
    return state.content().controlMesh();
  }

  Optional<SurfaceReport> cover() {
    return built.report();
  }

  /** Returns what every command reports about its input. */
  Report report() {
    var report =
        new Report()
            .put("file", file.toString())
            .put("scheme", state.scheme())
            .put("unit", state.unit().symbol());
    mesh().ifPresent(mesh -> report.put("mesh", MeshReport.of(mesh.topology())));
    if (state.content() instanceof TSpline spline) {
      report.put("tspline", knots(spline));
    }
    Report layout = new Report().put("patches", surface().patchCount());
    patches().ifPresent(patches -> PatchReport.addLayout(patches, layout));
    if (state.content() instanceof TriangleSpline spline) {
      TriangleReport.addLayout(spline, layout);
    }
    report.put("surface", layout);
    cover().ifPresent(cover -> report.put("cover", CoverReport.of(cover, state)));
    return report;
  }

  private static Report knots(TSpline spline) {
    Rectangle domain = spline.domain();
    var report =
        new Report()
            .put("degrees", List.of(spline.degree(Direction.S), spline.degree(Direction.T)))
            .put("controlPoints", spline.points().size());
    for (Direction direction : Direction.values()) {
      report.put(
          direction.toString(),
          new double[] {domain.low(direction).value(), domain.high(direction).value()});
    }
    return report;
  }
}
