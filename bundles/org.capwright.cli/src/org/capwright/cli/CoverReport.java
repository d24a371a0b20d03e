package org.capwright.cli;

import java.util.List;
import java.util.Optional;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Remedy;
import org.capwright.model.DocumentState;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.SurfaceReport.Fallback;
import org.capwright.surfacing.SurfaceReport.SetAside;

/** Which constructions cover a mesh, and where none does. Faces count from 1. */
final class CoverReport {
  private CoverReport() {}

  static Report of(SurfaceReport cover, DocumentState state) {
    Optional<ControlMesh> mesh = state.content().controlMesh();
    var report =
        new Report()
            .put("continuity", state.options().continuity().name())
            .put("caps", Report.tally(cover.caps().stream().map(Cap::construction)))
            .put("refinedQuads", cover.refinedQuads());
    cover.worstAngle().ifPresent(angle -> report.put("worstAngleDegrees", angle));
    return report
        .put("setAside", cover.setAside().stream().map(CoverReport::setAside).toList())
        .put("fallbacks", cover.fallbacks().stream().map(each -> fallback(each, mesh)).toList())
        .put("shortfalls", cover.shortfalls().stream().map(CoverReport::shortfall).toList());
  }

  static List<String> warnings(SurfaceReport cover) {
    return cover.setAside().stream()
        .map(failed -> failed.construction() + " was set aside: " + failed.reason())
        .toList();
  }

  private static Report shortfall(Cap cap) {
    Report place =
        cap.node() < 0
            ? new Report().put("face", cap.face() + 1)
            : new Report().put("node", cap.node() + 1);
    return place.put("construction", cap.construction());
  }

  private static Report setAside(SetAside failed) {
    return new Report().put("construction", failed.construction()).put("reason", failed.reason());
  }

  private static Report fallback(Fallback fallback, Optional<ControlMesh> mesh) {
    var report = new Report().put("face", fallback.face() + 1).put("reason", fallback.reason());
    mesh.flatMap(present -> Remedy.forFace(present, fallback.face()))
        .ifPresent(remedy -> report.put("remedy", remedy.advice()));
    return report;
  }
}
