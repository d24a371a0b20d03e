package org.capwright.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Defects;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/**
 * Makes and fits cages for one scan. The same input gives the same result, on any threads. A {@link
 * Progress} that throws stops the work.
 */
public final class ScanFit {
  public static final int FEWEST_FACES = 20;
  public static final int USUAL_FACES = 800;

  /** No cage is made, or refined, to more faces than this. */
  public static final int MOST_FACES = 20_000;

  private static final int FEWEST_FACES_OF_PART = 6;
  private static final int MOST_REFINEMENTS = 16;

  /** So many refinements in a row may bring the surface no nearer. */
  private static final int PATIENCE = 6;

  /**
   * The cage may grow by this factor in vain: ribs gain nothing until faces are as fine as they.
   */
  private static final double VAIN_GROWTH = 6;

  /** The same where the tolerance lies within the scan's noise. */
  private static final double VAIN_GROWTH_IN_NOISE = 1.8;

  /** The farthest of many points lies so many standard deviations off. */
  private static final double NOISE_REACH = 4;

  /** A refinement gains if it leaves less than this share of the largest distance. */
  private static final double GAIN = 0.95;

  /** In noise, the distance must also fall as this power of the number of faces. */
  private static final double WORTH = 0.4;

  /** Refinement aims at this share of the tolerance, as the distance peaks between samples. */
  private static final double MARGIN = 0.95;

  /** Lesser misses, by this factor, are often echoes of the worst, and so they wait. */
  private static final double URGENT = 0.25;

  /** A root-mean-square distance above this share of the scan's size is no fit. */
  private static final double FAR = 0.02;

  private final Scan scan;
  private final int crumbs;
  private final int parts;
  private final double noise;
  private final Surfacer surfacer;
  private final SurfaceOptions options;

  /**
   * A fitted cage.
   *
   * @param edit what leads to it from the cage that was given
   * @param warnings tell of crumbs that were left out, a missed tolerance, and a surface that is
   *     far from the scan
   */
  public record Result(
      MeshEdit edit,
      PatchSurface surface,
      Deviation deviation,
      boolean hasFolds,
      List<String> warnings) {
    public ControlMesh cage() {
      return edit.mesh();
    }

    Result after(List<String> earlier) {
      return new Result(
          edit,
          surface,
          deviation,
          hasFolds,
          Stream.concat(earlier.stream(), warnings.stream()).toList());
    }

    private int faces() {
      return cage().topology().faceCount();
    }

    private double largest() {
      return deviation.avoidable();
    }
  }

  /**
   * A cage whose nodes lie on the scan, ready to be fitted.
   *
   * @param warnings tell where its topology is not the scan's
   */
  public record Cage(ControlMesh mesh, List<String> warnings) {}

  /** Takes the constructions and options with which a cage's surface is made. */
  public ScanFit(Scan scan, Surfacer surfacer, SurfaceOptions options) {
    Optional<Crumbs> loose = scan.mesh().map(Crumbs::new);
    crumbs = loose.map(Crumbs::count).orElse(0);
    parts = loose.map(Crumbs::others).orElse(0);
    this.scan = crumbs == 0 ? scan : Scan.of(loose.orElseThrow().rest());
    noise = scan.mesh().map(Noise::of).orElse(0.0);
    this.surfacer = surfacer;
    this.options = options;
  }

  /**
   * Makes a cage of about so many faces, mostly quads along the scan's curvature and outlines.
   *
   * @throws InputException if the scan is a cloud, or has too many parts
   */
  public Cage makeCage(int faces, Progress progress) {
    if (scan.mesh().isEmpty()) {
      throw new InputException("a cloud of points has no topology, so it needs a cage");
    }
    if (parts > faces / FEWEST_FACES_OF_PART) {
      throw new InputException(
          "the scan has "
              + parts
              + " separate parts, too many for "
              + faces
              + " faces; weld it if they belong together, or ask for more faces");
    }
    var remesher = new Remesher(scan, faces, progress.part(0, 0));
    return new Cage(remesher.run(progress), remesher.warnings());
  }

  /** Moves a cage's nodes so that its surface lies on the scan. */
  public Result fit(ControlMesh cage, Restraints restraints, Progress progress) {
    return fit(cage, restraints, Double.POSITIVE_INFINITY, progress, result -> {});
  }

  /**
   * Does the same, and refines the cage where it lies farther off than a distance. If that cannot
   * be met, the result is the nearest that was found, and one without folds if there was any.
   *
   * @param tolerance may be infinite
   * @param preview gets each result that is the best so far, on the calling thread
   */
  public Result fit(
      ControlMesh cage,
      Restraints restraints,
      double tolerance,
      Progress progress,
      Consumer<Result> preview) {
    Result latest =
        moved(
            MeshEdit.inPlace(cage, cage, MeshSelection.EMPTY),
            restraints,
            tolerance,
            Optional.empty(),
            progress.part(0, Double.isFinite(tolerance) ? 0.25 : 1));
    Result best = latest;
    preview.accept(best);
    Result gainful = latest;
    double growth = isInNoise(tolerance) ? VAIN_GROWTH_IN_NOISE : VAIN_GROWTH;
    for (int round = 1, idle = 0; round <= MOST_REFINEMENTS && idle < PATIENCE; round++) {
      int[] faces = wanting(latest, restraints, MARGIN * tolerance);
      MeshEdit finer =
          Strips.through(latest.cage(), faces, restraints.symmetry().apply(latest.cage()));
      int count = finer.mesh().topology().faceCount();
      if (count == latest.faces()
          || count > MOST_FACES
          || idle > 0 && latest.faces() > growth * gainful.faces()) {
        break;
      }
      latest =
          moved(
              latest.edit.then(finer),
              restraints,
              tolerance,
              Optional.of(latest.deviation),
              progress.part(round / (round + 3.0), (round + 1) / (round + 4.0)));
      boolean gains = gains(latest, gainful, tolerance);
      idle = gains ? 0 : idle + 1;
      gainful = gains ? latest : gainful;
      if (isBetter(latest, best, tolerance)) {
        best = latest;
        preview.accept(best);
      }
    }
    progress.report(1);
    return best;
  }

  /** Tells whether a result folds, or misses a tolerance that the scan's noise allows. */
  boolean fallsShort(Result result, double tolerance) {
    return result.hasFolds || result.largest() > tolerance && !isInNoise(tolerance);
  }

  boolean isBetter(Result result, Result other, double tolerance) {
    double enough = other.largest() > tolerance ? tolerance : MARGIN * tolerance;
    return result.hasFolds == other.hasFolds
        ? result.largest() <= enough || gains(result, other, tolerance)
        : other.hasFolds;
  }

  /** Tells whether a result is enough nearer than another to be worth its further faces. */
  private boolean gains(Result result, Result other, double tolerance) {
    double price =
        isInNoise(tolerance) ? Math.pow((double) other.faces() / result.faces(), WORTH) : 1;
    return result.largest() < Math.min(GAIN, price) * other.largest();
  }

  /** The noise of a cloud is not known, and so taken to be high. */
  private boolean isInNoise(double tolerance) {
    return scan.mesh().isEmpty() || tolerance < NOISE_REACH * noise;
  }

  private Result moved(
      MeshEdit edit,
      Restraints restraints,
      double tolerance,
      Optional<Deviation> coarser,
      Progress progress) {
    ControlMesh cage = edit.mesh();
    MeshSurface built = surfacer.build(cage, options, progress.part(0, 0.1));
    ControlMesh fitted =
        new NodeFit(scan, cage, built, restraints, tolerance, coarser).run(progress.part(0.1, 0.8));
    // Bicubic caps are split by the nodes' positions, so the surface is built anew.
    PatchSurface surface =
        surfacer.rebuild(built, fitted, options, progress.part(0.8, 0.8)).surface();
    var deviation = new Deviation(scan, surface, progress.part(0.8, 1));
    return new Result(
        edit.then(MeshEdit.inPlace(cage, fitted, MeshSelection.EMPTY)),
        surface,
        deviation,
        !Defects.of(surface, progress.part(1, 1)).isEmpty(),
        warnings(fitted, deviation, tolerance));
  }

  private List<String> warnings(ControlMesh cage, Deviation deviation, double tolerance) {
    List<String> warnings = new ArrayList<>();
    if (crumbs > 0) {
      warnings.add(
          "loose bits of the scan, each under a thousandth of its area, were left out: " + crumbs);
    }
    if (scan.mesh().isEmpty() && scan.pointCount() < cage.topology().nodeCount()) {
      warnings.add(
          "the cloud has fewer points than the cage has nodes, so it leaves much of the shape open");
    }
    Deviation.Distances distances = deviation.worse();
    if (distances.largest() > tolerance) {
      double[] at = distances.farthest();
      warnings.add(
          String.format(
              Locale.ROOT,
              "the tolerance of %.4g was missed: the largest distance is %.4g, at (%.4g, %.4g, %.4g). %s",
              tolerance,
              distances.largest(),
              at[0],
              at[1],
              at[2],
              likelyCause(deviation, tolerance)));
    }
    if (!(distances.rms() <= FAR * scan.size())) {
      warnings.add(
          "the surface stays far from much of the scan; the cage may be too coarse, cover only a"
              + " part of it, or differ from it in place or unit");
    }
    return List.copyOf(warnings);
  }

  private String likelyCause(Deviation deviation, double tolerance) {
    if (deviation.avoidable() <= tolerance) {
      return "It is met everywhere but along the scan's ragged border";
    }
    return tolerance < NOISE_REACH * noise
        ? String.format(
            Locale.ROOT, "The scan is too rough for that: its points scatter by about %.2g", noise)
        : "The scan may be noisier than that, have stray parts, or have sharp edges that need creases";
  }

  /** Returns the faces that miss the tolerance and can move, the worst first. */
  private static int[] wanting(Result result, Restraints restraints, double tolerance) {
    Topology mesh = result.cage().topology();
    int[] faces =
        IntStream.range(0, mesh.faceCount())
            .filter(face -> result.deviation.at(face) > tolerance)
            .filter(face -> !IntStream.of(mesh.faceNodes(face)).allMatch(restraints.locked()::get))
            .boxed()
            .sorted(Comparator.comparingDouble(face -> -result.deviation.at(face)))
            .mapToInt(face -> face)
            .toArray();
    return IntStream.of(faces)
        .filter(face -> result.deviation.at(face) > URGENT * result.deviation.at(faces[0]))
        .toArray();
  }
}
