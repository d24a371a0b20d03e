package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.scheme.Content;

/**
 * A GPT-spline with fewer patches than some original, and nowhere farther from it than {@link
 * #errorBound}, which is within the tolerance. Distances are between points of equal parameters, so
 * they bound the distance between the two surfaces in both directions.
 */
public final class Simplification {
  /** The share of the tolerance that converting a surface of another kind may take. */
  private static final double CONVERSION_SHARE = 0.25;

  private static final String APART =
      "Each surface was simplified by itself, so neighbours may part by twice the error bound.";

  private final GptSpline spline;
  private final List<String> notes;
  private final int patchesBefore;
  private final double diagonal;
  private final double tolerance;
  private final double errorBound;
  private final List<List<Piece>> pieces;
  private final VertexData data;

  /** The patches that may change. The others stay exactly as they are. */
  @FunctionalInterface
  public interface Region {
    Region WHOLE = (original, patch) -> true;

    boolean contains(PatchSurface original, int patch);

    /** Takes the patches of some control faces. */
    static Region ofFaces(int... faces) {
      var chosen = new BitSet();
      Arrays.stream(faces).forEach(chosen::set);
      return (original, patch) -> chosen.get(original.layout().face(patch));
    }

    /** Takes the patches whose Bézier points all lie in a box. */
    static Region inside(Box box) {
      return (original, patch) -> box.union(original.hull(patch)).equals(box);
    }
  }

  /** What is to be simplified: its data and patches, and how far each lies from the original. */
  private record Start(
      VertexData data, PatchSurface surface, double[] slacks, int patchCount, List<String> notes) {
    Start(VertexData data, PatchSurface surface, List<String> notes) {
      this(data, surface, new double[surface.patchCount()], surface.patchCount(), notes);
    }
  }

  private Simplification(
      Start start, double diagonal, Tolerance wanted, Region region, Progress progress) {
    this.diagonal = diagonal;
    patchesBefore = start.patchCount;
    tolerance = wanted.distance(diagonal);
    if (IntStream.range(0, start.slacks.length).noneMatch(p -> region.contains(start.surface, p))) {
      throw new InputException("The region holds no patch");
    }
    var coarsening =
        new Coarsening(start.data, start.slacks, patch -> region.contains(start.surface, patch));
    new RemovalOrder(coarsening, progress).run(tolerance);
    errorBound = coarsening.errorBound();
    pieces = coarsening.pieces();
    spline = GptSpline.ofEdited(coarsening.data, new double[0]);
    data = spline.data();
    notes = new ArrayList<>(start.notes);
    if (spline.patchCount() > patchesBefore) {
      notes.add("There are more patches than before, since the original is not a C1 bicubic.");
    }
  }

  /**
   * Simplifies a {@link GptSpline}, a {@link GptMesh}, a {@link BSplineModel}, or the GPT surface
   * of a {@link ControlMesh} or of other {@link Content} that has one.
   *
   * @throws InputException for anything else, or if the region is empty
   */
  public static Simplification of(
      Object original, Tolerance tolerance, Region region, Progress progress) {
    if (original instanceof ControlMesh mesh) {
      return of(GptMesh.of(mesh), tolerance, region, progress);
    }
    if (original instanceof Content other
        && !(other instanceof GptContent)
        && other.controlMesh().isPresent()) {
      return of(other.controlMesh().get(), tolerance, region, progress);
    }
    Start start;
    if (original instanceof GptMesh mesh) {
      MeshCells cells = mesh.cells();
      CellMap map = cells.map(mesh.positions(), progress.part(0, 0.1));
      start = new Start(map.data(), map.patches.surface(), mesh.warnings(cells));
    } else if (original instanceof GptSpline given) {
      start = new Start(given.data(), given.surface(), List.of());
    } else if (original instanceof BSplineModel model) {
      double diagonal = Conversion.diagonal(model);
      var converted = new Conversion(model, CONVERSION_SHARE * tolerance.distance(diagonal));
      PatchSurface surface = CellMap.surface(converted.data, progress.part(0, 0.1));
      List<String> notes = model.surfaces().size() > 1 ? List.of(APART) : List.of();
      start =
          new Start(converted.data, surface, converted.slacks, Conversion.spanCount(model), notes);
      return new Simplification(start, diagonal, tolerance, region, progress.part(0.1, 1));
    } else {
      throw new InputException(
          "Only a B-spline or NURBS surface, a GPT-spline or a control mesh can be simplified");
    }
    double diagonal = start.surface.bounds().diagonal();
    return new Simplification(start, diagonal, tolerance, region, progress.part(0.1, 1));
  }

  /** Returns the simplified spline. */
  public GptSpline spline() {
    return spline;
  }

  /** Returns the original's number of patches or knot spans. */
  public int patchesBefore() {
    return patchesBefore;
  }

  /** Returns the diagonal of the original's bounding box. */
  public double diagonal() {
    return diagonal;
  }

  /** Returns the tolerance as a distance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns what the user should know about how the original was taken, a line each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns a distance from the original that no point exceeds. */
  public double errorBound() {
    return errorBound;
  }

  /**
   * Returns the point of the original that a point of the result stands for, and the distance
   * between them. For a B-spline model, that is on the spline to which it was converted first.
   */
  public Location original(int patch, double u, double v) {
    List<Piece> inCell = pieces.get(patch);
    Piece nearest = inCell.get(0);
    if (data.mesh.isIrregular(patch)) {
      return new Location(nearest.patch, u, v, 0);
    }
    double atU = u * data.mesh.sideLength(patch, 0);
    double atV = v * data.mesh.sideLength(patch, 1);
    double least = nearest.distanceOutside(atU, atV);
    for (int k = 1; k < inCell.size() && least > 0; k++) {
      double outside = inCell.get(k).distanceOutside(atU, atV);
      if (outside < least) {
        least = outside;
        nearest = inCell.get(k);
      }
    }
    return nearest.locate(atU, atV, Nets.position(data.bicubic(patch), u, v));
  }
}
