package org.capwright.surfacing.plan;

import java.util.HashMap;
import java.util.Map;
import org.capwright.surfacing.refine.Place;

/** How often the bicubic cap at each place has been halved, to meet the angle tolerance. */
public final class Fineness {
  /** Beyond 32×32 bicubics for one patch, the net is at fault and splitting does not help. */
  private static final int MOST_SPLITS = 4;

  private final Map<Place, Integer> splits = new HashMap<>();

  int splits(Place place) {
    return splits.getOrDefault(place, 0);
  }

  public boolean canSplit(Place place) {
    return splits(place) < MOST_SPLITS;
  }

  void split(Place place) {
    splits.put(place, splits(place) + 1);
  }
}
