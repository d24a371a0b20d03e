package org.capwright.io.cad;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Workers;

/**
 * A surface as a CAD system should receive it: B-spline faces over the unit square, and their
 * parts.
 */
final class CadBodies {
  private static final double RESOLUTION_OF_SIZE = 1e-8;
  private static final double ROUNDING = 1e-15;

  private final Bodies parts;
  private final ExportOptions options;
  private final List<IntList> facesOfParts;
  private final Box hull;
  private final double gap;
  private final List<Block> blocks;
  private final List<BSplineSurface> faces;
  private final Seams patchSeams;

  /**
   * Examines a surface that is to be written in {@code format}.
   *
   * @throws InputException if CAD systems cannot take it
   */
  CadBodies(PatchSurface surface, String format, ExportOptions options, Progress progress) {
    requirePositiveWeights(surface.layout(), format);
    hull = surface.hull();
    gap = surface.layout().tolerance();
    if (hull.diagonal() == 0) {
      throw new InputException("the surface has no extent, so there is nothing to write");
    }
    this.options = options;
    parts = Bodies.of(surface, progress.part(0, 0.5));
    patchSeams = surface.seams();
    var tiles = new Tiles(surface);
    if (options.face().isPresent()) {
      blocks = List.of(Block.single(0));
    } else if (options.isPacked()) {
      blocks = Packer.pack(tiles, progress.part(0.5, 0.7));
    } else {
      blocks = IntStream.range(0, surface.patchCount()).mapToObj(Block::single).toList();
    }
    var splines = new BSplineSurface[blocks.size()];
    Workers.run(
        splines.length,
        () -> face -> splines[face] = BlockSpline.of(tiles, blocks.get(face)),
        progress.part(0.7, 1));
    faces = options.face().map(WholeFace::overUnitSquare).map(List::of).orElse(List.of(splines));
    facesOfParts = Stream.generate(IntList::new).limit(parts.partCount()).toList();
    for (int face = 0; face < splines.length; face++) {
      facesOfParts.get(partOf(face)).add(face);
    }
  }

  Bodies parts() {
    return parts;
  }

  List<BSplineSurface> faces() {
    return faces;
  }

  /** Works out how the faces meet. */
  Seams edges() {
    return options.face().isPresent()
        ? WholeFace.edges(faces.get(0))
        : BlockSeams.of(blocks, patchSeams);
  }

  int partOf(int face) {
    return parts.partOf(Tiles.patch(blocks.get(face).tiles()[0][0]));
  }

  int[] facesOf(int part) {
    return facesOfParts.get(part).toArray();
  }

  /** Returns a part's own name, or "". */
  String nameOf(int part) {
    return options.partName(parts.firstFace(part));
  }

  /** Returns how far a control point may move to be another face's too; unpacked, not at all. */
  double rounding() {
    return options.isPacked() ? ROUNDING * largestCoordinate() : 0;
  }

  double largestCoordinate() {
    return hull.largestCoordinate();
  }

  /**
   * Returns the distance below which points count as one: a power of ten, above rounding and gaps.
   */
  double resolution() {
    double distance = RESOLUTION_OF_SIZE * Math.max(hull.diagonal(), 1e-4 * largestCoordinate());
    double exponent =
        Math.max(Math.floor(StrictMath.log10(distance)), Math.ceil(StrictMath.log10(gap)));
    return Double.parseDouble("1e" + (int) exponent);
  }

  private static void requirePositiveWeights(PatchLayout layout, String format) {
    for (int patch = 0; patch < layout.patchCount(); patch++) {
      double[] weights = layout.weights(patch);
      if (weights != null && Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
        throw new InputException(
            "patch "
                + layout.name(patch)
                + ", made by "
                + layout.construction(patch)
                + ", has weights that vanish, and "
                + format
                + " allows only positive ones; choose another construction, or write .bv or .obj");
      }
    }
  }
}
