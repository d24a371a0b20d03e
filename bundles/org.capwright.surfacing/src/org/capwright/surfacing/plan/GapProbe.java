package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.map.LivePatches;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.Place;

/**
 * Checks that the caps of a plan leave no gap for any positions. A plan is linear, so one random
 * set of positions and one odd point on each seam show that.
 */
final class GapProbe {
  private static final double TOLERANCE = 1e-8;
  private static final double ODD_PLACE = 0.3713;

  /**
   * Covers are shared, so a fault shows early; checking all uses would double the planning time.
   */
  private static final int USES = 200;

  private GapProbe() {}

  /**
   * Blames the surest suspect: one that gapes with no other construction near, or else the one that
   * was asked first.
   *
   * @param fresh the sections that have not been checked before
   * @throws ConstructionFault if there is a gap
   */
  static void check(
      Topology control,
      Partition partition,
      List<Section> sections,
      BitSet fresh,
      Candidates candidates) {
    BitSet faces = withNeighbours(control, sample(fresh.stream().mapToObj(sections::get).toList()));
    if (!faces.isEmpty()) {
      List<Section> excerpts =
          faces.stream()
              .map(partition::sectionOf)
              .distinct()
              .sorted()
              .mapToObj(sections::get)
              .map(section -> section.with(placed -> faces.get(placed.origin().face())))
              .toList();
      check(new Plan(control, excerpts), candidates);
    }
  }

  private static void check(Plan plan, Candidates candidates) {
    var random = new SplittableRandom(1);
    double[] anywhere = new double[3 * plan.control().nodeCount()];
    for (int k = 0; k < anywhere.length; k++) {
      anywhere[k] = random.nextDouble();
    }
    PatchSurface surface = new LivePatches(plan.toMap(), anywhere, Progress.NONE).surface();
    Seams seams = plan.seams();
    List<List<SurfaceReport.Cap>> suspects = new ArrayList<>();
    for (int seam = 0; seam < seams.count(); seam++) {
      if (!seams.isBorder(seam)) {
        SurfaceReport.Cap here = plan.placement(seams.patch(2 * seam)).cap();
        SurfaceReport.Cap there = plan.placement(seams.patch(2 * seam + 1)).cap();
        if ((here != null || there != null) && gapes(surface, seam)) {
          suspects.add(
              Stream.concat(Stream.ofNullable(here), Stream.ofNullable(there))
                  .sorted(
                      Comparator.comparingInt(
                          cap -> -candidates.get(cap.construction()).priority()))
                  .toList());
        }
      }
    }
    if (!suspects.isEmpty()) {
      SurfaceReport.Cap cap =
          suspects.stream().filter(GapProbe::isOneSided).findFirst().orElse(suspects.get(0)).get(0);
      throw new ConstructionFault(
          cap.construction(), "at " + Place.of(cap) + " it leaves a gap", null);
    }
  }

  /** Returns the control faces of the caps with the first uses of each cover. */
  private static BitSet sample(List<Section> sections) {
    var faces = new BitSet();
    Map<Cover, Integer> uses = new IdentityHashMap<>();
    for (Section section : sections) {
      if (section.capCovers().stream().allMatch(cover -> uses.getOrDefault(cover, 0) >= USES)) {
        continue;
      }
      Set<SurfaceReport.Cap> caps = new HashSet<>();
      Placement[] placements = section.placements();
      for (int patch = 0; patch < placements.length; patch++) {
        Placement placed = placements[patch];
        if (section.isFirst(patch)
            && !placed.isFrame()
            && uses.merge(placed.cover(), 1, (a, b) -> a + b) <= USES) {
          caps.add(Objects.requireNonNull(placed.cap()));
        }
      }
      for (int k = 0; !caps.isEmpty() && k < placements.length; k++) {
        Placement placed = placements[k];
        if (caps.contains(placed.cap())) {
          placed.rim().forEach(site -> faces.set(site.face()));
        }
      }
    }
    return faces;
  }

  private static BitSet withNeighbours(Topology mesh, BitSet faces) {
    var near = (BitSet) faces.clone();
    for (int face = faces.nextSetBit(0); face >= 0; face = faces.nextSetBit(face + 1)) {
      for (int corner = mesh.faceCorner(face); corner < mesh.faceCorner(face + 1); corner++) {
        if (mesh.twin(corner) != Topology.NONE) {
          near.set(mesh.face(mesh.twin(corner)));
        }
      }
    }
    return near;
  }

  private static boolean isOneSided(List<SurfaceReport.Cap> caps) {
    return caps.get(0).construction().equals(caps.get(caps.size() - 1).construction());
  }

  private static boolean gapes(PatchSurface surface, int seam) {
    double[] here = pointOn(surface, 2 * seam, ODD_PLACE);
    double[] there = pointOn(surface, 2 * seam + 1, 1 - ODD_PLACE);
    double gap = 0;
    for (int axis = 0; axis < 3; axis++) {
      gap += Math.abs(here[axis] / here[3] - there[axis] / there[3]);
    }
    return !(gap < TOLERANCE);
  }

  /** Returns homogeneous coordinates, from the coefficients along the side alone. */
  private static double[] pointOn(PatchSurface surface, int use, double share) {
    Seams seams = surface.seams();
    int patch = seams.patch(use);
    int side = seams.side(use);
    double t = seams.from(use) + share * (seams.to(use) - seams.from(use));
    int degreeU = surface.layout().degreeU(patch);
    int degreeV = surface.layout().degreeV(patch);
    int degree = side % 2 == 0 ? degreeU : degreeV;
    double[] weights = surface.layout().weights(patch);
    double[] point = new double[4];
    double ratio = t / (1 - t);
    double basis = 1;
    for (int k = 0; k <= degree; k++) {
      int index = Seams.coefficient(degreeU, degreeV, side, k, 0);
      int at = 3 * (surface.layout().firstCoefficient(patch) + index);
      double weight = weights == null ? basis : basis * weights[index];
      for (int axis = 0; axis < 3; axis++) {
        point[axis] += weight * surface.coefficients()[at + axis];
      }
      point[3] += weight;
      basis *= ratio * (degree - k) / (k + 1);
    }
    return point;
  }
}
