package org.capwright.io.cad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.capwright.io.cad.StepInstance.Part;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Vectors;

/** Tells whether a STEP file trims a surface, or bounds it by its own sides. */
final class StepOutlines {
  private final StepModel model;

  StepOutlines(StepModel model) {
    this.model = model;
  }

  /** Takes a face or a trimmed surface. An outline that cannot be followed counts as trimming. */
  boolean trims(Part holder, BSplineSurface surface) {
    try {
      return switch (holder.type()) {
        case "RECTANGULAR_TRIMMED_SURFACE" ->
            cuts(holder, 2, surface.u()) || cuts(holder, 4, surface.v());
        case "CURVE_BOUNDED_SURFACE" -> holder.list(2).size() > 0;
        default -> {
          var border = new SurfaceBorder(surface);
          yield !edges(holder).stream()
              .allMatch(edge -> curveOf(edge).filter(border::holds).isPresent());
        }
      };
    } catch (InputException unreadable) {
      return true;
    }
  }

  private static boolean cuts(Part trimmed, int at, KnotVector basis) {
    return Math.abs(trimmed.number(at + 1) - trimmed.number(at))
        < (1 - 1e-6) * (basis.end() - basis.start());
  }

  /** An edge that a face passes twice is the seam of a closed surface, and cuts nothing away. */
  private List<Part> edges(Part face) {
    Map<Long, Part> edges = new LinkedHashMap<>();
    Part bounds = face.list(1);
    for (int bound = 0; bound < bounds.size(); bound++) {
      Part loop = model.at(model.at(bounds, bound).main(), 1).main();
      for (int k = 0; !loop.type().equals("VERTEX_LOOP") && k < loop.list(1).size(); k++) {
        StepInstance edge = model.at(model.at(loop.list(1), k).required("ORIENTED_EDGE"), 3);
        if (edges.remove(edge.id()) == null) {
          edges.put(edge.id(), edge.required("EDGE_CURVE"));
        }
      }
    }
    return List.copyOf(edges.values());
  }

  private Optional<Curve> curveOf(Part edge) {
    boolean isForwards = !edge.word(4).equals(".F.");
    double[] from = model.point(model.at(edge, isForwards ? 1 : 2).main(), 1);
    double[] to = model.point(model.at(edge, isForwards ? 2 : 1).main(), 1);
    StepInstance curve = model.at(edge, 3);
    if (Set.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE").contains(curve.main().type())) {
      curve = model.at(curve.main(), 1);
    }
    Part main = curve.main();
    return switch (main.type()) {
      case "LINE" -> Optional.of(Curve.line(from, to));
      case "CIRCLE", "ELLIPSE" -> Optional.of(arc(main, from, to));
      default -> StepSplines.curve(model, curve).map(whole -> stretch(whole, from, to));
    };
  }

  private Curve arc(Part conic, double[] from, double[] to) {
    Placement frame = model.frame(model.at(conic, 1), 1);
    double radiusX = conic.number(2);
    double radiusY = conic.number(conic.size() - 1);
    double[] start = frame.rigidInverse().apply(from);
    double[] end = frame.rigidInverse().apply(to);
    return Curve.arc(
            radiusX,
            radiusY,
            Math.atan2(start[1] / radiusY, start[0] / radiusX),
            Math.atan2(end[1] / radiusY, end[0] / radiusX))
        .mapped(frame::apply);
  }

  private static Curve stretch(Curve whole, double[] from, double[] to) {
    double[][] samples = whole.samples();
    double start = whole.nearest(from, samples);
    double end = whole.nearest(to, samples);
    double slack = 1e-3 * Vectors.distance(samples[0], samples[1]);
    boolean isClosed = Vectors.distance(samples[0], samples[samples.length - 1]) <= slack;
    return whole.between(start, isClosed && end <= start ? end + 1 : end);
  }
}
