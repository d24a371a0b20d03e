package org.capwright.caps;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;

/** Covers the isolated fans of one kind with a multi-sided cap of one form. */
public abstract class FanConstruction implements Construction {
  /** All that depends on the number of quads alone. */
  private record Cap(FanNet net, int[] indices, List<Cover> covers) {}

  private final Fan.Kind kind;
  private final Function<FanNet, List<Cover>> covers;
  private final Map<Integer, Cap> caps = new ConcurrentHashMap<>();

  /**
   * Takes what derives each sector's cover. A closed fan has one for all, to be used with turned
   * inputs.
   */
  FanConstruction(Fan.Kind kind, Function<FanNet, List<Cover>> covers) {
    this.kind = kind;
    this.covers = covers;
  }

  @Override
  public void coverNode(Neighbourhood mesh, Fan fan, Claim claim) {
    if (fan.kind() == kind && fan.isolated()) {
      cover(mesh, fan, claim);
    }
  }

  private void cover(Neighbourhood mesh, Fan fan, Claim claim) {
    Cap cap = caps.computeIfAbsent(fan.size(), this::derive);
    int[] points = cap.net.gather(mesh, fan, cap.indices);
    int[] turned = points.clone();
    for (int sector = 0; sector < fan.size(); sector++) {
      if (cap.net.isClosed()) {
        FanNet.turn(points, sector, turned);
      }
      claim.cover(fan.corners()[sector], cap.covers.get(cap.net.isClosed() ? 0 : sector), turned);
    }
  }

  private Cap derive(int size) {
    var net = new FanNet(kind, size);
    return new Cap(net, net.indices(), covers.apply(net));
  }
}
