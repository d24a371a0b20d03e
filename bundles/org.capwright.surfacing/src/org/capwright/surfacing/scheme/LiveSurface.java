package org.capwright.surfacing.scheme;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Surface;
import org.capwright.surfacing.SurfaceReport;

/** The surface of some {@link Content}, which follows its nodes. For one thread at a time. */
public interface LiveSurface {
  /** Returns the surface, which {@link #move} updates in place. */
  Surface surface();

  /** Returns the same surface as Bézier patches, if it is made of those. */
  default Optional<PatchSurface> patches() {
    return surface().patches();
  }

  /**
   * Moves nodes, at a cost that does not depend on how many others there are. The first call may
   * take longer; one with no nodes gets that done.
   *
   * @param positions the new x, y and z of each of the nodes
   * @return the patches, or other pieces of the surface, that have changed
   */
  int[] move(int[] nodes, double[] positions);

  /** Returns how the {@link #patches} depend on the nodes, if they do so linearly. */
  default Optional<CoefficientMap> map() {
    return Optional.empty();
  }

  /** Returns the patches, or other pieces, that a node influences. */
  int[] patchesOf(int node);

  /** Tells whether, after moves, building afresh may give another surface than this. */
  default boolean needsRebuild() {
    return false;
  }

  /** Returns what covers the mesh, in a scheme that uses constructions. */
  default Optional<SurfaceReport> report() {
    return Optional.empty();
  }

  /** Returns what the user should know about this surface, a line each. */
  default List<String> warnings() {
    return report().map(SurfaceReport::warnings).orElse(List.of());
  }
}
