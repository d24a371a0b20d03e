package org.capwright.surfacing.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;

/**
 * Approximates a cover by bicubics. Each patch is split evenly, and each part is replaced by the
 * bicubic with the same position, derivatives and twist at its corners. Cubic edges stay exact.
 */
final class Bicubics {
  private record Shape(List<Integer> sides, List<Cover.Piece> pieces, int parts) {}

  private static final Map<Shape, Cover> COVERS = new ConcurrentHashMap<>();

  private Bicubics() {}

  /** Returns the approximation, whose inputs are the coefficients of the given polynomial cover. */
  static Cover of(Cover cover, int splits) {
    List<Integer> sides = IntStream.range(0, 4).mapToObj(cover::edgesAlong).toList();
    return COVERS.computeIfAbsent(new Shape(sides, cover.pieces(), 2 << splits), Bicubics::derive);
  }

  private static Cover derive(Shape shape) {
    List<Integer> sides = shape.sides();
    Cover.Builder cover = Cover.forPolygon(sides.get(0), sides.get(1), sides.get(2), sides.get(3));
    int first = 0;
    for (Cover.Piece piece : shape.pieces()) {
      add(cover, piece, first, shape.parts());
      first += piece.coefficientCount();
    }
    return cover.build();
  }

  private static void add(Cover.Builder cover, Cover.Piece piece, int firstInput, int parts) {
    StencilPatch patch =
        StencilPatch.of(
            piece.degreeU(),
            piece.degreeV(),
            (i, j) -> Stencil.of(firstInput + i * (piece.degreeV() + 1) + j));
    double width = (piece.u1() - piece.u0()) / parts;
    double height = (piece.v1() - piece.v0()) / parts;
    for (int x = 0; x < parts; x++) {
      int column = x;
      StencilPatch strip = patch.mapRows(curve -> part(curve, column, parts));
      for (int y = 0; y < parts; y++) {
        int row = y;
        double u = piece.u0() + x * width;
        double v = piece.v0() + y * height;
        cover.add(strip.mapColumns(curve -> part(curve, row, parts)), u, v, u + width, v + height);
      }
    }
  }

  private static StencilCurve part(StencilCurve curve, int index, int parts) {
    return curve.part((double) index / parts, (index + 1.0) / parts).hermiteCubic();
  }
}
