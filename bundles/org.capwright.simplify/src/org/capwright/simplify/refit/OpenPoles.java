package org.capwright.simplify.refit;

import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.eclipse.jdt.annotation.Nullable;

/** A layout with borders in place of poles. At a pole, a tessellation would leave triangles out. */
record OpenPoles(PatchLayout given, Seams seams) implements PatchLayout {
  static PatchSurface of(PatchSurface surface) {
    Seams seams = surface.seams();
    var open = new Seams.Builder(surface.patchCount());
    for (int seam = 0; seam < seams.count(); seam++) {
      int use = 2 * seam;
      open.add(seams.patch(use), seams.side(use), seams.from(use), seams.to(use));
      if (!seams.isBorder(seam) && !seams.isPole(seam)) {
        open.meets(
            seams.patch(use + 1), seams.side(use + 1), seams.from(use + 1), seams.to(use + 1));
      }
    }
    return new PatchSurface(new OpenPoles(surface.layout(), open.build()), surface.coefficients());
  }

  @Override
  public int patchCount() {
    return given.patchCount();
  }

  @Override
  public int degreeU(int patch) {
    return given.degreeU(patch);
  }

  @Override
  public int degreeV(int patch) {
    return given.degreeV(patch);
  }

  @Override
  public int firstCoefficient(int patch) {
    return given.firstCoefficient(patch);
  }

  @Override
  public String name(int patch) {
    return given.name(patch);
  }

  @Override
  public String construction(int patch) {
    return given.construction(patch);
  }

  @Override
  public int face(int patch) {
    return given.face(patch);
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return given.weights(patch);
  }
}
