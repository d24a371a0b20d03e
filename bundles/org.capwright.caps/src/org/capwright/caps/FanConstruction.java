package org.capwright.caps;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
  private final SectorForm form;
  private final Map<Integer, Cap> caps = new ConcurrentHashMap<>();

  FanConstruction(Fan.Kind kind, SectorForm form) {
    this.kind = kind;
    this.form = form;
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

  /** A closed fan has one cover for all sectors, to be used with turned inputs. */
  private Cap derive(int size) {
    var net = new FanNet(kind, size);
    List<Sector> sectors =
        net.isClosed()
            ? List.of(new StarCap(size, form).derive())
            : new OpenFanCap(net, form).derive();
    return new Cap(net, net.indices(), sectors.stream().map(Sector::cover).toList());
  }
}
