package org.capwright.fit;

import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/** Fits cages to one scan. The same input gives the same result, on any number of threads. */
public final class ScanFit {
  private final Scan scan;
  private final Surfacer surfacer;
  private final SurfaceOptions options;

  /** A fitted cage, and how far its surface lies from the scan. */
  public record Result(ControlMesh cage, Deviation deviation) {}

  /** Takes the constructions and options with which a cage's surface is made. */
  public ScanFit(Scan scan, Surfacer surfacer, SurfaceOptions options) {
    this.scan = scan;
    this.surfacer = surfacer;
    this.options = options;
  }

  /** Returns the cage with its nodes moved so that its surface lies on the scan. */
  public Result fit(ControlMesh cage, Restraints restraints, Progress progress) {
    MeshSurface built = surfacer.build(cage, options, progress.part(0, 0.1));
    ControlMesh fitted =
        new NodeFit(scan, cage, built, restraints, Double.POSITIVE_INFINITY)
            .run(progress.part(0.1, 0.8));
    // Bicubic caps are split by the nodes' positions, so the surface is built anew.
    PatchSurface surface =
        surfacer.rebuild(built, fitted, options, progress.part(0.8, 0.8)).surface();
    return new Result(fitted, new Deviation(scan, surface, progress.part(0.8, 1)));
  }
}
