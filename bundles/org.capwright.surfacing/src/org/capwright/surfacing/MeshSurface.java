package org.capwright.surfacing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.map.LivePatches;
import org.capwright.surfacing.plan.Candidates;
import org.capwright.surfacing.plan.CapAngles;
import org.capwright.surfacing.plan.Plan;

/** The surface of a control mesh, which follows when nodes move. For one thread at a time. */
public final class MeshSurface {
  private final Plan plan;
  private final LivePatches patches;
  private final SurfaceReport report;
  private final Candidates candidates;
  private final Set<Integer> movedBicubics = new HashSet<>();

  MeshSurface(Plan plan, LivePatches patches, Candidates candidates, SurfaceReport report) {
    this.plan = plan;
    this.patches = patches;
    this.candidates = candidates;
    this.report = report;
  }

  /** Returns the patches. {@link #move} changes their coefficients in place. */
  public PatchSurface surface() {
    return patches.surface();
  }

  /** Returns how the patches' coefficients depend on the nodes. */
  public CoefficientMap map() {
    return patches.map();
  }

  /** Returns what covers the mesh, as of the build. */
  public SurfaceReport report() {
    return report;
  }

  /**
   * Moves nodes, and returns the patches that changed, in ascending order. But for the first call,
   * the time depends on their number and not on the size of the mesh.
   *
   * @param positions x, y and z of each of {@code nodes}
   */
  public int[] move(int[] nodes, double[] positions) {
    int[] changed = patches.move(nodes, positions);
    if (candidates.options().maxDegree() == 3) {
      Arrays.stream(changed).forEach(movedBicubics::add);
    }
    return changed;
  }

  /** Returns the patches that a node influences, in ascending order. */
  public int[] patchesOf(int node) {
    return patches.patchesOf(node);
  }

  /**
   * Tells whether a bicubic surface still meets its angle tolerance after the moves so far, as far
   * as splitting can help. If not, build it again. Other surfaces are exact for all positions.
   */
  public boolean isWithinTolerance() {
    return CapAngles.of(plan, surface(), movedBicubics.stream().mapToInt(patch -> patch))
        .entrySet()
        .stream()
        .filter(cap -> cap.getValue() > candidates.options().angleTolerance())
        .noneMatch(cap -> candidates.fineness().canSplit(cap.getKey()));
  }

  Plan plan() {
    return plan;
  }

  Candidates candidates() {
    return candidates;
  }
}
