package org.capwright.viewport;

import java.util.List;
import java.util.function.Supplier;

/** Draws one comb. Its scale holds still while nodes move, so that their effect shows. */
final class CombPainter {
  private final Pen pen;
  private final Memo<Double> scale = new Memo<>();
  private final Memo<Drawing> drawing = new Memo<>();

  private record Drawing(Figure teeth, Figure rim) {}

  CombPainter(Pen pen) {
    this.pen = pen;
  }

  /** The subject stands for the curves: while it is equal, they differ only as the surface does. */
  void paint(
      Scene scene,
      ShownSurface shown,
      Object subject,
      Supplier<List<List<Arc>>> curves,
      Comb.Bend bend) {
    SurfaceMesh mesh = shown.mesh();
    double size = shown.box.diagonal();
    double usual =
        scale.get(() -> Comb.usualScale(mesh.surface, curves.get(), bend, size), shown, subject);
    Drawing made =
        drawing.get(
            () -> {
              var comb = new Comb(mesh.surface, curves.get(), bend, size, usual, scene.combScale());
              return new Drawing(Figure.of(comb.teeth), Figure.of(comb.rim));
            },
            mesh,
            mesh.vertices.mark(),
            shown.looks(),
            subject,
            scene.combScale());
    made.teeth.drawLines(pen, scene.camera(), Palette.COMB, 0.65, 1);
    made.rim.drawLines(pen, scene.camera(), Palette.COMB, 1, 1.5);
  }
}
