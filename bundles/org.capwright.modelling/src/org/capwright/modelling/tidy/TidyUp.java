package org.capwright.modelling.tidy;

import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;

/**
 * Applies the remedies of Surface Quality. Those for a point without a normal always help; the
 * others are tried, and kept if the mean curvature then varies less.
 */
public final class TidyUp implements Operation {
  public static final String ID = "tidyUp";

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    return new Tidying(work).finish();
  }
}
