package org.capwright.modelling.surface;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Region;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.Offset;
import org.capwright.modelling.fitting.Patches;
import org.capwright.modelling.fitting.SurfaceFit;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * Makes a solid of a sheet, and a shell of a solid, open at its selected faces. Each side of the
 * wall is fitted to an offset of the surface, on a finer mesh if it takes that.
 */
public final class Thicken implements Operation {
  public static final String ID = "thicken";

  /** The share of the wall by which it may be off. */
  private static final double EVEN = 0.02;

  /** Refining aims lower, since the worst spot may lie between the samples. */
  private static final double AIM = 0.017;

  private static final int MOST_REFINEMENTS = 3;
  private static final int MOST_FACES_TO_REFINE = 2000;

  private record Settings(double outer, double inner, boolean isRound) {
    double wall() {
      return outer - inner;
    }
  }

  private record Attempt(Workpiece solid, int[] faces, Gauge gauge) {}

  @Override
  public List<Field> fields(Workpiece work) {
    double size =
        Box.around(work.mesh().positions(), 0, work.mesh().topology().nodeCount()).diagonal();
    return List.of(
        Field.length("distance", "Wall", Picked.rounded(size / 60, 1)),
        Field.choice("direction", "Direction", "inwards", "outwards", "both"),
        Field.choice("rim", "Rim", "sharp", "round"),
        Field.toggle("refine", "Refine if uneven", true));
  }

  @Override
  public Workpiece apply(Workpiece start, Values values) {
    Settings settings = settings(values);
    Sheets sheets = Sheets.of(start);
    if (Gauge.isHopeless(sheets.shape(), settings.inner)
        || Gauge.isHopeless(sheets.shape(), settings.outer)) {
      throw noRoom();
    }
    Attempt best = attempt(sheets, settings, start.progress().part(0, 0.25));
    for (int level = 1; level <= MOST_REFINEMENTS && values.isOn("refine"); level++) {
      if (best.gauge.worstAvoidable() <= AIM
          || best.gauge.isMostlyOff()
          || sheets.faces().length > MOST_FACES_TO_REFINE) {
        break;
      }
      Progress share = start.progress().part(0.25 * level, 0.25 * (level + 1));
      sheets = sheets.refined(share.part(0, 0.4));
      Attempt finer = attempt(sheets, settings, share.part(0.4, 1));
      if (finer.gauge.worstAvoidable() > 0.8 * best.gauge.worstAvoidable()) {
        break;
      }
      best = finer;
    }
    if (best.gauge.isMostlyOff()) {
      throw noRoom();
    }
    return reported(best, values.isOn("refine"));
  }

  private static Settings settings(Values values) {
    double distance = values.number("distance");
    if (distance == 0) {
      throw new EditException("The wall must have a thickness other than 0");
    }
    double outwards =
        List.of("inwards", "both", "outwards").indexOf(values.text("direction")) / 2.0;
    double outer = Math.abs(distance) * (distance > 0 ? outwards : 1 - outwards);
    return new Settings(outer, outer - Math.abs(distance), values.text("rim").equals("round"));
  }

  private static Attempt attempt(Sheets plain, Settings settings, Progress progress) {
    Sheets sheets =
        settings.isRound ? plain.hemmed(2 * settings.wall(), progress.part(0, 0.2)) : plain;
    var wall = new Wall(sheets.work(), sheets.faces());
    Workpiece sides = wall.sides(settings.outer, settings.inner);
    LiveSurface live = sides.buildSurface();
    IntFunction<double[]> origins = wall.origins();
    Map<Integer, double[]> places = new HashMap<>();
    var gauge = new Gauge(settings.wall());
    List<int[]> parts = sheets.parts();
    for (int k = 0; k < 2 * parts.size(); k++) {
      boolean isInner = k % 2 == 1;
      double distance = isInner ? settings.inner : settings.outer;
      if (distance != 0) {
        Progress share =
            progress.part(0.2 + 0.4 * k / parts.size(), 0.2 + 0.4 * (k + 1) / parts.size());
        int[] part = parts.get(k / 2);
        int[] faces = isInner ? wall.inner(part) : part;
        PatchSurface sheet = Patches.over(sheets.work().surface(), part);
        var fit = new SurfaceFit(sides.mesh(), live, faces, new Offset(sheet, distance, isInner));
        int[] nodes = new Region(sides.mesh().topology(), faces).nodes();
        places.putAll(fit.fit(nodes, origins, share.part(0, 0.8)));
        gauge.add(sheet, distance, Patches.over(live, faces), fit.misses(share.part(0.8, 1)));
      }
    }
    Workpiece solid = wall.joined(sides.moveFitted(places), settings.isRound);
    int[] faces =
        IntStream.concat(IntStream.of(sheets.faces()), IntStream.of(wall.inner(sheets.faces())))
            .toArray();
    return new Attempt(sheets.reported(solid, EVEN * settings.wall()), faces, gauge);
  }

  private static EditException noRoom() {
    return new EditException(
        "There is no room for so thick a wall; try a thinner one, or the other direction");
  }

  private static Workpiece reported(Attempt attempt, boolean isRefined) {
    Workpiece solid = attempt.solid.selecting(MeshSelection.EMPTY);
    int[] whole = Picked.partFaces(solid.mesh().topology(), MeshSelection.ofFaces(attempt.faces));
    PatchSurface surface = Patches.over(solid.surface(), whole);
    solid = Marks.warn(solid, "The wall folds", Marks.folds(surface, solid.progress().part(1, 1)));
    double worst = attempt.gauge.worst();
    String percent = String.format(Locale.ROOT, "%.1f %%", Math.ceil(1000 * worst) / 10);
    if (worst <= EVEN) {
      return solid.telling("The wall is even to " + percent + ".");
    }
    return Marks.warn(
        solid,
        "The wall is off by up to "
            + percent
            + (isRefined ? " where the surface bends sharply," : " without refining,"),
        attempt.gauge.beyond(EVEN));
  }
}
