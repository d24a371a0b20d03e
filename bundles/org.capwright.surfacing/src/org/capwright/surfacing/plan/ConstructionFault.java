package org.capwright.surfacing.plan;

import org.capwright.surfacing.SurfaceReport;
import org.eclipse.jdt.annotation.Nullable;

/** Something that a construction did wrong, for which it is set aside. */
final class ConstructionFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient SurfaceReport.SetAside verdict;

  /** The reason is a clause such as "it leaves a gap at face 3". */
  ConstructionFault(String construction, String reason, @Nullable Throwable cause) {
    super(construction + ": " + reason, cause);
    verdict = new SurfaceReport.SetAside(construction, reason);
  }
}
