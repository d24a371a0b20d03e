package org.capwright.tspline;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.BSplineModel;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.Scheme;

/** The scheme of T-splines. It also takes one NURBS surface, or a mesh that has knot intervals. */
public final class TSplineScheme implements Scheme {
  /** The scheme's id in documents and on the command line. */
  public static final String ID = "tspline";

  @Override
  public Optional<Content> adopt(Object imported) {
    return adopt(imported, note -> {});
  }

  @Override
  public Optional<Content> adopt(Object imported, Consumer<String> notes) {
    if (imported instanceof ControlMesh mesh) {
      return Optional.of(IntervalMesh.fitting(mesh).toSpline(mesh));
    }
    if (imported instanceof BSplineModel model && model.surfaces().size() == 1) {
      return Optional.of(
          Nurbs.toTSpline(BorderClosing.of(model.surfaces().get(0), model.tolerance(), notes)));
    }
    return imported instanceof TSpline spline ? Optional.of(spline) : Optional.empty();
  }

  @Override
  public Content read(RecordReader records) {
    return TSplineRecords.read(records);
  }
}
