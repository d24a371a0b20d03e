package org.capwright.surfacing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.extensions.Contribution;
import org.capwright.kernel.map.LivePatches;
import org.capwright.kernel.support.Lazy;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.plan.Candidates;
import org.capwright.surfacing.plan.CapAngles;
import org.capwright.surfacing.plan.Choices;
import org.capwright.surfacing.plan.Plan;
import org.capwright.surfacing.plan.Planner;
import org.capwright.surfacing.refine.Place;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns control meshes into watertight surfaces. Regular quads become B-spline patches; every other
 * place is offered to the constructions, and refined if none takes it. Safe to share between
 * threads.
 */
public final class Surfacer {
  private final List<ConstructionInfo> constructions;
  private final int sectionLength;

  /** Uses the given constructions; of two with the same id, the one with the higher priority. */
  public Surfacer(List<ConstructionInfo> constructions) {
    this(constructions, Planner.SECTION_LENGTH);
  }

  /** Short sections let tests cross their borders on small meshes. */
  Surfacer(List<ConstructionInfo> constructions, int sectionLength) {
    this.sectionLength = sectionLength;
    Map<String, ConstructionInfo> byId = new HashMap<>();
    this.constructions =
        constructions.stream()
            .sorted(
                Comparator.comparingInt(ConstructionInfo::priority)
                    .reversed()
                    .thenComparing(ConstructionInfo::id))
            .filter(info -> byId.putIfAbsent(info.id(), info) == null)
            .map(Surfacer::madeOnce)
            .toList();
  }

  /**
   * Uses the constructions that the plugin.xml files on the class path declare. This is for
   * programs outside OSGi.
   *
   * @throws InputException if one of those files is malformed
   */
  public static Surfacer fromClassPath() {
    return new Surfacer(
        Contribution.parseAll(
            "construction",
            found ->
                ConstructionInfo.parse(
                    found::attribute, () -> (Construction) found.instantiate("class"))));
  }

  /** Returns the constructions, the highest priority first. */
  public List<ConstructionInfo> constructions() {
    return constructions;
  }

  /** Builds a surface with the default options. */
  public MeshSurface build(ControlMesh mesh) {
    return build(mesh, SurfaceOptions.DEFAULT, Progress.NONE);
  }

  /**
   * Builds a surface. A construction that fails is set aside and named in the report.
   *
   * @throws InputException if no construction that is turned on covers some irregular node
   */
  public MeshSurface build(ControlMesh mesh, SurfaceOptions options, Progress progress) {
    return build(null, mesh, options, progress);
  }

  /**
   * Builds the same surface as {@link #build}, but plans only where the mesh or the choices differ
   * from those of an earlier one. That is left as it is, and another thread may move it meanwhile.
   *
   * @throws InputException if no construction that is turned on covers some irregular node
   */
  public MeshSurface rebuild(
      MeshSurface earlier, ControlMesh mesh, SurfaceOptions options, Progress progress) {
    return build(earlier, mesh, options, progress);
  }

  private MeshSurface build(
      @Nullable MeshSurface earlier, ControlMesh mesh, SurfaceOptions options, Progress progress) {
    if (mesh.topology().holes().cardinality() == Math.max(1, mesh.topology().faceCount())) {
      throw new InputException("Every face is a hole, so there is no surface");
    }
    var candidates = new Candidates(constructions, options, false);
    var planner = new Planner(mesh.topology(), candidates, sectionLength);
    if (earlier != null) {
      planner.reuse(earlier.plan(), earlier.candidates());
    }
    for (double done = 0; ; done = (1 + done) / 2) {
      Progress round = progress.part(done, options.maxDegree() == 3 ? (1 + done) / 2 : 1);
      Plan plan = planner.plan(round.part(0, 0.6));
      LivePatches placed = new LivePatches(plan.toMap(), mesh.positions(), round.part(0.6, 1));
      Map<Place, Double> angles =
          options.maxDegree() == 3
              ? CapAngles.of(plan, placed.surface(), IntStream.range(0, plan.patchCount()))
              : Map.of();
      List<Place> rough =
          beyondTolerance(angles, options).stream()
              .filter(candidates.fineness()::canSplit)
              .toList();
      if (rough.isEmpty()) {
        progress.report(1);
        return new MeshSurface(plan, placed, candidates, report(candidates, plan, angles));
      }
      rough.forEach(planner::split);
    }
  }

  /**
   * Does as {@link #choicesForFace(ControlMesh, SurfaceOptions, int, Progress)}, with no progress.
   */
  public List<ConstructionInfo> choicesForFace(ControlMesh mesh, SurfaceOptions options, int face) {
    return choicesForFace(mesh, options, face, Progress.NONE);
  }

  /**
   * Returns the constructions that would cover a face if they were its choice. It looks only there.
   */
  public List<ConstructionInfo> choicesForFace(
      ControlMesh mesh, SurfaceOptions options, int face, Progress progress) {
    return new Choices(mesh, options, Place.ofFace(face)).among(constructions, progress);
  }

  /**
   * Does as {@link #choicesForNode(ControlMesh, SurfaceOptions, int, Progress)}, with no progress.
   */
  public List<ConstructionInfo> choicesForNode(ControlMesh mesh, SurfaceOptions options, int node) {
    return choicesForNode(mesh, options, node, Progress.NONE);
  }

  /**
   * Returns the constructions that would cover a node if they were its choice. It looks only there.
   */
  public List<ConstructionInfo> choicesForNode(
      ControlMesh mesh, SurfaceOptions options, int node, Progress progress) {
    return new Choices(mesh, options, Place.ofNode(node)).among(constructions, progress);
  }

  /** One instance serves all meshes, so that the stencils it keeps are shared. */
  private static ConstructionInfo madeOnce(ConstructionInfo info) {
    return new ConstructionInfo(
        info.id(),
        info.label(),
        info.priority(),
        info.degree(),
        info.continuity(),
        info.enabledByDefault(),
        new Lazy<>(info.factory()),
        info.supersedes());
  }

  private static List<Place> beyondTolerance(Map<Place, Double> angles, SurfaceOptions options) {
    return angles.entrySet().stream()
        .filter(cap -> cap.getValue() > options.angleTolerance())
        .map(cap -> cap.getKey())
        .sorted(Comparator.comparingInt(Place::node).thenComparingInt(Place::face))
        .toList();
  }

  private static SurfaceReport report(Candidates candidates, Plan plan, Map<Place, Double> angles) {
    List<SurfaceReport.Cap> caps = plan.caps();
    List<String> warnings = new ArrayList<>(candidates.unmetWishes(caps));
    for (Place place : beyondTolerance(angles, candidates.options())) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "At %s the normals still differ by %.3g degrees after the finest split."
                  + " Even out the mesh there, or raise the tolerance or the degree.",
              place,
              angles.getOrDefault(place, 0.0)));
    }
    OptionalDouble worstAngle =
        candidates.options().maxDegree() == 3
            ? OptionalDouble.of(angles.values().stream().mapToDouble(a -> a).max().orElse(0))
            : OptionalDouble.empty();
    return new SurfaceReport(
        caps,
        plan.fallbacks(),
        plan.refinedQuads(),
        candidates.setAside(),
        worstAngle,
        List.copyOf(warnings),
        candidates.shortOfG2(caps));
  }
}
