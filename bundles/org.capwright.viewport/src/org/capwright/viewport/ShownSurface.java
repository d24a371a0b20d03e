package org.capwright.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceParts;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.kernel.support.Census;
import org.eclipse.jdt.annotation.Nullable;

/** A surface in a scene: its current tessellation, and what is derived from it on demand. */
final class ShownSurface {
  private static final int SAMPLES = 5000;

  /** The box around the surface as it first was; the light is placed by it and so holds still. */
  final Box box;

  private SurfaceMesh mesh;
  private final Memo<Box> hull = new Memo<>();
  private @Nullable BezierNets nets;
  private final Memo<Cut> cut = new Memo<>();
  private final Memo<Legend> legend = new Memo<>();
  private final Memo<List<int[]>> seamLines = new Memo<>();
  private final Memo<IntPredicate> closedParts = new Memo<>();
  private @Nullable Refinement pending;
  private @Nullable Refinement settled;
  private int thinning;
  private int updates;
  private Looks looks;
  private final Memo<Lines> lines = new Memo<>();

  /** What shows of a tessellation's outlines and edges. */
  record Lines(int[] outlines, int[] edges) {}

  ShownSurface(Surface surface) {
    box = surface.hull();
    mesh = SurfaceMesh.initial(surface, box);
    looks = new Looks(surface, face -> OptionalInt.empty(), face -> false);
  }

  /** Returns the box around the surface as it is now. */
  Box hull() {
    return hull.get(mesh.surface::hull, updates);
  }

  SurfaceMesh mesh() {
    return mesh;
  }

  Looks looks() {
    return looks;
  }

  void setLooks(Looks newLooks) {
    looks = newLooks;
    nets = null;
  }

  Lines lines() {
    return lines.get(
        () ->
            new Lines(
                looks.shown(mesh.outlines, mesh.tessellation),
                looks.shown(mesh.edges, mesh.tessellation)),
        mesh,
        looks);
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
    updates++;
    if (nets != null) {
      nets.update(patches);
    }
    Refinement running = pending;
    if (running != null) {
      Arrays.stream(patches).forEach(running.missed::set);
    }
    settled = null;
  }

  Optional<Refinement> refinement(List<Camera> cameras, Colouring colouring) {
    if (settled != null && settled.serves(cameras, colouring) && mesh.serves(colouring)) {
      return Optional.empty();
    }
    var started = new Refinement(mesh, cameras, colouring);
    pending = started;
    return Optional.of(started);
  }

  boolean isPending(Refinement refinement) {
    return refinement == pending;
  }

  void accept(Refinement refinement) {
    SurfaceMesh result = refinement.result();
    if (refinement == pending && result != null) {
      pending = null;
      if (result != mesh) {
        mesh = result;
        mesh.update(refinement.missed.stream().toArray());
      }
      settled = refinement.missed.isEmpty() ? refinement : null;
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

  Cut cut(SectionPlane plane) {
    return cut.get(
        () ->
            new Cut(
                new Section(mesh.surface, mesh.tessellation, plane, looks::shows),
                plane,
                closedParts()),
        mesh,
        mesh.vertices.mark(),
        looks,
        plane);
  }

  /** Returns the test for a patch of a closed part. */
  private IntPredicate closedParts() {
    return closedParts.get(
        () -> {
          Optional<SurfaceParts> parts = mesh.surface.patches().map(SurfaceParts::of);
          return patch -> parts.isPresent() && parts.get().isClosed(parts.get().partOf(patch));
        });
  }

  /** Returns the pairs of vertices along the seams of each kind. */
  List<int[]> seamLines(SeamMap map) {
    return seamLines.get(
        () ->
            IntStream.range(0, map.kinds().size())
                .mapToObj(
                    kind ->
                        IntStream.range(0, 2 * mesh.seamOfOutline.length)
                            .filter(
                                at ->
                                    map.kindOfSeam().applyAsInt(mesh.seamOfOutline[at / 2]) == kind)
                            .map(at -> mesh.outlines[at])
                            .toArray())
                .map(ends -> looks.shown(ends, mesh.tessellation))
                .toList(),
        map,
        mesh,
        looks);
  }

  /**
   * Returns what can be drawn now in place of a colouring. Slow values wait for a refinement, and
   * until then older ones of their kind serve.
   */
  Colouring drawn(Colouring wanted) {
    if (wanted instanceof ValueMap map && !mesh.serves(map)) {
      Optional<ValueMap> older = mesh.values().filter(held -> held.title().equals(map.title()));
      if (older.isPresent()) {
        return older.get().withRange(map.range());
      }
      return map.isLocal() ? map : Finish.SHADED;
    }
    return wanted;
  }

  /** Returns the number of light tubes: fewer on a strongly curved model, whose stripes crowd. */
  int tubes(Light light) {
    if (thinning == 0) {
      double bending = typicalCurvature() * box.diagonal();
      thinning = bending > 7 ? 3 : bending > 3.5 ? 2 : 1;
    }
    return Math.max(2, light.stripes() / thinning);
  }

  Legend legend(
      Colouring drawn, UnaryOperator<String> terms, UnaryOperator<String> constructionNames) {
    return legend.get(
        () -> {
          if (drawn instanceof ValueMap map) {
            return Legend.of(map, terms);
          } else if (drawn instanceof SeamMap map) {
            return Legend.of(map, terms);
          }
          return mesh.surface
              .patches()
              .filter(any -> drawn == Finish.LAYOUT)
              .map(patches -> Legend.ofConstructions(patches.layout(), terms, constructionNames))
              .orElse(Legend.NONE);
        },
        drawn);
  }

  /** Returns the round mean curvature that half of the area stays within. */
  private double typicalCurvature() {
    return new Census(
            mesh.surface, (patch, u, v, point) -> point.meanCurvature(), SAMPLES, Progress.NONE)
        .within(0.5, box.diagonal() > 0 ? 0.01 / box.diagonal() : 1);
  }
}
