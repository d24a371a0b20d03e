package org.capwright.viewport;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.capwright.kernel.Box;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Surface;
import org.eclipse.jdt.annotation.Nullable;

/** A surface in a scene: its current tessellation, and what is derived from it on demand. */
final class ShownSurface {
  /** The box around the surface as it first was; the light is placed by it and so holds still. */
  final Box box;

  private SurfaceMesh mesh;
  private @Nullable Box hull;
  private @Nullable BezierNets nets;
  private @Nullable CurvatureScale scale;
  private @Nullable Legend constructions;
  private @Nullable Refinement pending;
  private @Nullable Refinement settled;
  private int thinning;
  private Looks looks;
  private @Nullable Lines lines;

  /** What shows of a tessellation's outlines and edges. */
  record Lines(int[] outlines, int[] edges) {}

  ShownSurface(Surface surface) {
    box = surface.hull();
    mesh = SurfaceMesh.initial(surface, box);
    hull = box;
    looks = new Looks(surface, face -> OptionalInt.empty(), face -> false);
  }

  /** Returns the box around the surface as it is now. */
  Box hull() {
    Box known = hull;
    if (known == null) {
      known = mesh.surface.hull();
      hull = known;
    }
    return known;
  }

  SurfaceMesh mesh() {
    return mesh;
  }

  Looks looks() {
    return looks;
  }

  void setLooks(Looks newLooks) {
    looks = newLooks;
    lines = null;
    nets = null;
  }

  Lines lines() {
    Lines known = lines;
    if (known == null) {
      known =
          new Lines(
              looks.shown(mesh.outlines, mesh.tessellation),
              looks.shown(mesh.edges, mesh.tessellation));
      lines = known;
    }
    return known;
  }

  /** Returns x, y and z of the vertices that show. */
  double[] points() {
    double[] all = mesh.tessellation.positions();
    return looks.showsAll()
        ? all
        : looks.runs.stream()
            .flatMapToDouble(
                run ->
                    Arrays.stream(
                        all,
                        3 * mesh.tessellation.firstVertex(run.from()),
                        3 * mesh.tessellation.firstVertex(run.to())))
            .toArray();
  }

  void update(int[] patches) {
    mesh.update(patches);
    hull = null;
    if (nets != null) {
      nets.update(patches);
    }
    Refinement running = pending;
    if (running != null) {
      Arrays.stream(patches).forEach(running.missed::set);
    }
    settled = null;
  }

  Optional<Refinement> refinement(Camera camera, Shading shading) {
    if (settled != null && settled.serves(camera, shading)) {
      return Optional.empty();
    }
    var started = new Refinement(mesh, camera, shading);
    pending = started;
    return Optional.of(started);
  }

  void accept(Refinement refinement) {
    SurfaceMesh result = refinement.result();
    if (refinement == pending && result != null) {
      pending = null;
      if (result != mesh) {
        mesh = result;
        lines = null;
        mesh.update(refinement.missed.stream().toArray());
      }
      settled = refinement.missed.isEmpty() ? refinement : null;
      // The colours hold still during a drag, and catch up after it.
      scale = null;
    }
  }

  /** Returns the Bézier nets, if the surface has any. */
  @Nullable
  BezierNets nets() {
    BezierNets known = nets;
    if (known == null && mesh.surface.patches().isPresent()) {
      known = new BezierNets(mesh.surface.patches().orElseThrow(), mesh.vertices.origin, looks);
      nets = known;
    }
    return known;
  }

  CurvatureScale scale() {
    CurvatureScale known = scale;
    if (known == null) {
      known = CurvatureScale.of(mesh.surface);
      scale = known;
    }
    return known;
  }

  /** Returns the number of light tubes: fewer on a strongly curved model, whose stripes crowd. */
  int tubes(Light light) {
    if (thinning == 0) {
      double bending = scale().typical() * box.diagonal();
      thinning = bending > 7 ? 3 : bending > 3.5 ? 2 : 1;
    }
    return Math.max(2, light.stripes() / thinning);
  }

  Legend legend(Shading shading) {
    DeviationMap deviation = mesh.deviation();
    if (deviation != null) {
      return Legend.ofRange("Deviation", 0, deviation.limit());
    }
    return switch (shading) {
      case GAUSS -> Legend.ofCurvature("Gauss curvature", scale().gauss());
      case MEAN -> Legend.ofCurvature("Mean curvature", scale().mean());
      case LAYOUT -> constructions();
      default -> Legend.NONE;
    };
  }

  private Legend constructions() {
    Legend known = constructions;
    if (known == null) {
      known =
          mesh.surface
              .patches()
              .map(PatchSurface::layout)
              .map(Legend::ofConstructions)
              .orElse(Legend.NONE);
      constructions = known;
    }
    return known;
  }
}
