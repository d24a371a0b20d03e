package org.capwright.io.cad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.io.cad.IgesModel.Entity;
import org.capwright.io.text.Limits;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.support.Vectors;

/** Tells whether an IGES face (143, 144 or 510) trims its surface, or is bounded by its sides. */
final class IgesOutlines {
  private final IgesModel model;
  private final Function<Entity, Placement> matrices;

  /** The lists of edges serve many faces each. */
  private final Map<Entity, IgesParameters> edgeLists = new HashMap<>();

  IgesOutlines(IgesModel model, Function<Entity, Placement> matrices) {
    this.model = model;
    this.matrices = matrices;
  }

  /** An outline that cannot be followed counts as trimming. */
  boolean trims(Entity face, Entity entity, BSplineSurface surface) {
    try {
      Placement placement = matrices.apply(entity);
      var placed =
          new BSplineSurface(
              "", surface.u(), surface.v(), placement.apply(surface.points()), surface.weights());
      return !new Check(placed).isWhole(face);
    } catch (InputException unreadable) {
      return true;
    }
  }

  private final class Check {
    private final BSplineSurface surface;
    private final SurfaceBorder border;
    private final Set<Entity> seen = new HashSet<>();

    Check(BSplineSurface surface) {
      this.surface = surface;
      border = new SurfaceBorder(surface);
    }

    boolean isWhole(Entity face) {
      IgesParameters values = model.parameters(face);
      return switch (face.type()) {
        case 144 ->
            values.integer(3) == 0 && (values.integer(2) == 0 || isOnSurface(values.integer(4)));
        case 143 -> pointers(values, 3, 4).allMatch(this::isBoundary);
        default -> pointers(values, 2, 4).allMatch(this::isLoop);
      };
    }

    /** Entity 142 has the curve in the parameters, in space, or both. */
    private boolean isOnSurface(int pointer) {
      IgesParameters values = model.parameters(model.entity(pointer));
      return values.integer(4) != 0
          ? isOnBorder(values.integer(4), point -> point, 0)
          : isOnBorder(values.integer(3), this::onSurface, 0);
    }

    /** Entity 141 lists curves in space, each with a sense and its curves in the parameters. */
    private boolean isBoundary(int pointer) {
      IgesParameters values = model.parameters(model.entity(pointer));
      for (int k = 0, at = 5; k < values.integer(4); k++, at += 3 + count(values, at + 2)) {
        if (!isOnBorder(values.integer(at), point -> point, 0)) {
          return false;
        }
      }
      return true;
    }

    /** Entity 508 lists edges and vertices, each with its curves in the parameters. */
    private boolean isLoop(int pointer) {
      IgesParameters values = model.parameters(model.entity(pointer));
      for (int k = 0, at = 2; k < values.integer(1); k++, at += 5 + 2 * count(values, at + 4)) {
        IgesParameters list =
            edgeLists.computeIfAbsent(model.entity(values.integer(at + 1)), model::parameters);
        if (values.integer(at) == 0) {
          list.requireRoom(2, 5.0 * (values.integer(at + 2) - 1));
          if (!isOnBorder(list.integer(5 * values.integer(at + 2) - 3), point -> point, 0)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean isOnBorder(int pointer, UnaryOperator<double[]> outer, int depth) {
      Entity entity = model.entity(pointer);
      if (!seen.add(entity) || depth > Limits.NESTING) {
        return depth <= Limits.NESTING;
      }
      IgesParameters values = model.parameters(entity);
      Placement own = matrices.apply(entity);
      UnaryOperator<double[]> map = point -> outer.apply(own.apply(point));
      return switch (entity.type()) {
        case 100 -> border.holds(arc(values.numbers(1, 7)).mapped(map));
        case 102 -> pointers(values, 1, 2).allMatch(part -> isOnBorder(part, map, depth + 1));
        case 110 ->
            border.holds(Curve.line(values.numbers(1, 3), values.numbers(4, 3)).mapped(map));
        case 126 -> border.holds(IgesSplines.curve(values).mapped(map));
        default -> entity.type() == 116;
      };
    }

    private double[] onSurface(double[] parameters) {
      return surface.position(
          within(surface.u(), parameters[0]), within(surface.v(), parameters[1]));
    }
  }

  /** Takes the height, then x and y of the centre, the start and the end. */
  private static Curve arc(double[] numbers) {
    double[] centre = {numbers[1], numbers[2], numbers[0]};
    double radius = Math.hypot(numbers[3] - centre[0], numbers[4] - centre[1]);
    double from = Math.atan2(numbers[4] - centre[1], numbers[3] - centre[0]);
    double to = Math.atan2(numbers[6] - centre[1], numbers[5] - centre[0]);
    return Curve.arc(radius, radius, from, to).mapped(point -> Vectors.plus(point, 1, centre));
  }

  private static double within(KnotVector basis, double t) {
    return t > basis.start() ? Math.min(basis.end(), t) : basis.start();
  }

  private static int count(IgesParameters values, int at) {
    values.requireRoom(at, values.integer(at));
    return values.integer(at);
  }

  private static IntStream pointers(IgesParameters values, int countAt, int first) {
    return IntStream.range(first, first + count(values, countAt)).map(values::integer);
  }
}
