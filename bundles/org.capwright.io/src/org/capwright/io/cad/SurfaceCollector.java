package org.capwright.io.cad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Limits;
import org.capwright.io.text.Precision;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.PartNames;

/** Gathers the placed surfaces of a STEP or IGES file, and what there is to say about the rest. */
final class SurfaceCollector {
  private static final int MOST_KINDS_NAMED = 12;
  private static final double TEAR_OF_SIZE = 1e-9;

  /** A file that states a coarser tolerance than this share of its size does not mean it. */
  private static final double MOST_TOLERANCE_OF_SIZE = 1e-3;

  /**
   * The body that a surface belongs to.
   *
   * @param shell the number of a closed shell, or 0 for all other surfaces
   */
  record Owner(String name, int shell) {
    static final Owner NONE = new Owner("", 0);

    /** Takes the name of something further in, if that has one. */
    Owner named(String inner) {
      return StepSplines.isName(inner) ? new Owner(inner, shell) : this;
    }
  }

  private record Visit(long entity, Placement placement) {}

  /** Takes the coordinates as they stand in the file. */
  final Precision precision = new Precision();

  private final Path file;
  private final List<BSplineSurface> surfaces = new ArrayList<>();
  private final List<Owner> owners = new ArrayList<>();
  private final Set<Visit> visits = new HashSet<>();
  private final Map<String, Integer> nameUses = new HashMap<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private LengthUnit unit = LengthUnit.MILLIMETRE;
  private long steps;
  private long pointCount;
  private int shellCount;
  private double largestScale;
  private double statedTolerance;
  private Optional<String> firstTrimmed = Optional.empty();

  SurfaceCollector(Path file) {
    this.file = file;
  }

  static void requireDegree(int degree) {
    if (degree < 1 || degree > Limits.DEGREE) {
      throw new InputException(
          "degree " + degree + " is not from 1 to the limit of " + Limits.DEGREE);
    }
  }

  /** Takes a file's unit for the model's, or millimetres if it is none of Capwright's. */
  void adoptUnit(double millimetres) {
    Optional<LengthUnit> known =
        Arrays.stream(LengthUnit.values()).filter(u -> isUnit(u, millimetres)).findFirst();
    known.ifPresentOrElse(
        same -> unit = same,
        () -> note("the file's unit is " + millimetres + " mm long; lengths are converted to mm"));
  }

  /** Returns by what to multiply lengths in a unit of that size. */
  double scale(double millimetres) {
    return isUnit(unit, millimetres) ? 1 : millimetres / unit.millimetres();
  }

  /** Tells whether an entity comes up at this placement for the first time. */
  boolean enter(long entity, Placement placement, int depth) {
    if (depth > Limits.NESTING) {
      throw new InputException(
          "parts contain themselves, or are nested beyond the limit of " + Limits.NESTING);
    }
    if (++steps > Limits.PLACED_ENTITIES) {
      throw new InputException(
          "the file places more entities than the limit of " + Limits.PLACED_ENTITIES);
    }
    return visits.add(new Visit(entity, placement));
  }

  void add(BSplineSurface given, Placement placement, boolean reversed, Owner owner) {
    for (KnotVector basis : List.of(given.u(), given.v())) {
      if (!Arrays.stream(basis.knots()).allMatch(knot -> Math.abs(knot) <= Limits.LARGEST_NUMBER)) {
        throw new InputException("a knot is beyond the limit of 1e30");
      }
    }
    BSplineSurface surface = joined(given.clamped());
    pointCount += surface.points().length / 3;
    if (pointCount > Limits.ELEMENTS) {
      throw new InputException(
          "there are more control points than the limit of " + Limits.ELEMENTS);
    }
    double[] points = placement.apply(surface.points());
    if (!Arrays.stream(points).allMatch(value -> Math.abs(value) <= Limits.LARGEST_NUMBER)) {
      throw new InputException("a coordinate is beyond the limit of 1e30; scale the model down");
    }
    var placed =
        new BSplineSurface(
            distinct(given.name()), surface.u(), surface.v(), points, surface.weights());
    surfaces.add(reversed == placement.mirrors() ? placed : placed.reversed());
    owners.add(owner);
    largestScale = Math.max(largestScale, placement.scale());
  }

  void skip(String kind) {
    skipped.merge(kind, 1, Integer::sum);
  }

  /** Takes note if the latest surface is trimmed. One such is enough, and the test takes time. */
  void checkTrimming(BooleanSupplier isTrimmed) {
    if (firstTrimmed.isEmpty() && isTrimmed.getAsBoolean()) {
      firstTrimmed = Optional.of(surfaces.get(surfaces.size() - 1).name());
    }
  }

  /** Takes the distance, in the model's unit, within which the file says that points are one. */
  void adoptTolerance(double distance) {
    statedTolerance = distance > statedTolerance ? distance : statedTolerance;
  }

  /** Starts a closed shell of a body. */
  Owner newShell(Owner body) {
    return new Owner(body.name, ++shellCount);
  }

  /**
   * Takes the shells of the latest solid, the outer one first. The others are its voids, and must
   * face the other way; writers differ in how they say so.
   */
  void addVoids(List<Owner> shells) {
    if (shells.size() < 2 || firstTrimmed.isPresent()) {
      return;
    }
    int first = surfaces.size();
    Map<Integer, Double> volumes = new HashMap<>();
    for (; first > 0 && owners.get(first - 1).shell >= shells.get(0).shell; first--) {
      double[] apex = surfaces.get(surfaces.size() - 1).points();
      volumes.merge(
          owners.get(first - 1).shell, Cones.volume(surfaces.get(first - 1), apex), Double::sum);
    }
    double outer = volumes.getOrDefault(shells.get(0).shell, 0.0);
    for (int k = first; k < surfaces.size(); k++) {
      int shell = owners.get(k).shell;
      if (shell != shells.get(0).shell && outer * volumes.getOrDefault(shell, 0.0) > 0) {
        surfaces.set(k, surfaces.get(k).reversed());
      }
    }
  }

  void note(String text) {
    notes.add(file + ": " + text);
  }

  Imported<BSplineModel> result() {
    String others =
        skipped.entrySet().stream()
                .limit(MOST_KINDS_NAMED)
                .map(kind -> kind.getValue() + " x " + kind.getKey())
                .collect(Collectors.joining(", "))
            + (skipped.size() > MOST_KINDS_NAMED ? " and others" : "");
    if (surfaces.isEmpty()) {
      throw new InputException(
          file
              + ": the file has no B-spline surface"
              + (others.isEmpty() ? "" : ", only " + others)
              + "; convert the model to NURBS before you export it");
    }
    firstTrimmed.ifPresent(
        name ->
            note(
                "trimming is ignored: each surface is read whole, the first trimmed one being "
                    + WordReader.quote(name)));
    if (!others.isEmpty()) {
      note("only B-spline surfaces are read; skipped " + others);
    }
    var model = new BSplineModel(surfaces, 0, owners.stream().map(Owner::shell).toList());
    double size = model.hull().diagonal();
    double rounding =
        largestScale > 0 ? largestScale * precision.tolerance(size / largestScale) : 0;
    double tolerance = Math.max(rounding, Math.min(statedTolerance, MOST_TOLERANCE_OF_SIZE * size));
    PartNames names = PartNames.ofFaces(owners.stream().map(Owner::name).toList());
    return new Imported<>(model.withTolerance(tolerance), notes, Optional.of(unit), names);
  }

  private static boolean isUnit(LengthUnit unit, double millimetres) {
    return Math.abs(millimetres / unit.millimetres() - 1) < 1e-9;
  }

  private String distinct(String given) {
    String plain = given.strip().replaceAll("\\p{Cc}", " ");
    String name = plain;
    while (nameUses.containsKey(name)) {
      name = plain + "~" + nameUses.merge(plain, 1, Integer::sum);
    }
    nameUses.put(name, 1);
    return name;
  }

  /** Some systems repeat a row of control points, and its knot, where Bézier patches meet. */
  private static BSplineSurface joined(BSplineSurface surface) {
    BSplineSurface joined = surface.over(continuous(surface.u()), continuous(surface.v()));
    if (joined != surface) {
      double[] given = surface.points();
      double[] kept = joined.over(surface.u(), surface.v()).points();
      double tear = TEAR_OF_SIZE * Box.around(given, 0, given.length / 3).largestCoordinate();
      if (!IntStream.range(0, given.length).allMatch(k -> Math.abs(given[k] - kept[k]) <= tear)) {
        throw new InputException("the surface is torn at a repeated knot; split it there");
      }
    }
    return joined;
  }

  private static KnotVector continuous(KnotVector basis) {
    DoubleStream.Builder knots = DoubleStream.builder().add(basis.start());
    for (double knot : basis.breaks()) {
      for (int copy = Math.min(basis.multiplicity(knot), basis.degree()); copy > 0; copy--) {
        knots.add(knot);
      }
    }
    return new KnotVector(basis.degree(), knots.add(basis.end()).build().toArray());
  }
}
