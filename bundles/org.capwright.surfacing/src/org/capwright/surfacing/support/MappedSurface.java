package org.capwright.surfacing.support;

import java.util.List;
import java.util.Optional;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.map.LivePatches;
import org.capwright.surfacing.scheme.LiveSurface;

/** The surface of a scheme whose patches are all that there is to keep in step with its nodes. */
public class MappedSurface implements LiveSurface {
  private final LivePatches live;
  private final List<String> warnings;

  public MappedSurface(LivePatches live, List<String> warnings) {
    this.live = live;
    this.warnings = warnings;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public PatchSurface surface() {
    return live.surface();
  }

  @Override
  public int[] move(int[] nodes, double[] positions) {
    return live.move(nodes, positions);
  }

  @Override
  public Optional<CoefficientMap> map() {
    return Optional.of(live.map());
  }

  @Override
  public int[] patchesOf(int node) {
    return live.patchesOf(node);
  }
}
