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
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.construction.Construction;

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
    this(constructions, Partition.USUAL_LENGTH);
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
            .map(LazyConstruction::wrap)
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
    return build(newPlanner(mesh.topology(), options), mesh, progress);
  }

  /**
   * Builds the same surface as {@link #build}, but plans only where the mesh or the choices differ
   * from those of an earlier one. That is left as it is, and another thread may move it meanwhile.
   *
   * @throws InputException if no construction that is turned on covers some irregular node
   */
  public MeshSurface rebuild(
      MeshSurface earlier, ControlMesh mesh, SurfaceOptions options, Progress progress) {
    Planner planner = newPlanner(mesh.topology(), options);
    if (planner.candidates().canContinue(earlier.candidates())) {
      var changes = new Changes(earlier.plan().control(), mesh.topology());
      changes.addChoices(earlier.candidates().options(), options);
      planner.reuse(earlier.plan(), changes.faces());
    }
    return build(planner, mesh, progress);
  }

  private Planner newPlanner(Topology mesh, SurfaceOptions options) {
    return new Planner(mesh, new Candidates(constructions, options), sectionLength);
  }

  private static MeshSurface build(Planner planner, ControlMesh mesh, Progress progress) {
    Candidates candidates = planner.candidates();
    SurfaceOptions options = candidates.options();
    for (double done = 0; ; done = (1 + done) / 2) {
      Progress round = progress.part(done, options.maxDegree() == 3 ? (1 + done) / 2 : 1);
      PlacedPlan placed = planner.plan(round.part(0, 0.6));
      Plan plan = placed.plan();
      mesh.copyPositions(placed.points());
      placed.fill(round.part(0.6, 1));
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
        return new MeshSurface(placed, candidates, report(candidates, plan, angles));
      }
      rough.forEach(planner::split);
    }
  }

  /** Returns the constructions that would cover a face if it were their choice. This is slow. */
  public List<ConstructionInfo> choicesForFace(ControlMesh mesh, SurfaceOptions options, int face) {
    return mesh.topology().faceSize(face) == 4
        ? List.of()
        : choices(mesh.topology(), options, Place.ofFace(face));
  }

  /** Returns the constructions that would cover a node if it were their choice. This is slow. */
  public List<ConstructionInfo> choicesForNode(ControlMesh mesh, SurfaceOptions options, int node) {
    Topology topology = mesh.topology();
    int[] corners = topology.nodeCorners(node);
    boolean isPlain =
        corners.length == 4 && NodeRule.of(topology, node, corners) == NodeRule.SMOOTH;
    return isPlain ? List.of() : choices(topology, options, Place.ofNode(node));
  }

  private List<ConstructionInfo> choices(Topology mesh, SurfaceOptions options, Place place) {
    return constructions.stream().filter(info -> applies(mesh, options, place, info.id())).toList();
  }

  private boolean applies(Topology mesh, SurfaceOptions options, Place place, String id) {
    Map<Integer, String> faces = new HashMap<>(options.faceChoices());
    Map<Integer, String> nodes = new HashMap<>(options.nodeChoices());
    (place.node() < 0 ? faces : nodes).put(Math.max(place.face(), place.node()), id);
    SurfaceOptions chosen = options.withFaceChoices(faces).withNodeChoices(nodes);
    try {
      return newPlanner(mesh, chosen).plan(Progress.NONE).plan().caps().stream()
          .anyMatch(cap -> cap.construction().equals(id) && Place.of(cap).equals(place));
    } catch (InputException uncovered) {
      return false;
    }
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
        plan.sections().stream()
            .flatMap(section -> section.fallbacks().stream())
            .sorted(Comparator.comparingInt(SurfaceReport.Fallback::face))
            .toList(),
        plan.sections().stream().mapToInt(Section::refinedQuads).sum(),
        candidates.setAside(),
        worstAngle,
        List.copyOf(warnings),
        caps.stream().filter(candidates::fallsShort).toList());
  }
}
