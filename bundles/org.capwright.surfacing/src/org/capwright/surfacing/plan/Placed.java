package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.map.Steps;
import org.capwright.surfacing.construction.Cover;

/** Collects the patches of a {@link Section}, and the steps that give their coefficients. */
final class Placed {
  final Steps outputs = new Steps();
  private final List<Placement> placements = new ArrayList<>();
  private final List<Cover.Piece> pieces = new ArrayList<>();

  /** Lists the patches of a placement, whose step the caller adds. */
  void add(Placement placement) {
    List<Cover.Piece> own = placement.cover().pieces();
    for (int k = 0; k < own.size(); k++) {
      placements.add(placement);
      pieces.add(own.get(k));
    }
  }

  void clear() {
    outputs.clear();
    placements.clear();
    pieces.clear();
  }

  Placement[] placements() {
    return placements.toArray(Placement[]::new);
  }

  Cover.Piece[] pieces() {
    return pieces.toArray(Cover.Piece[]::new);
  }
}
