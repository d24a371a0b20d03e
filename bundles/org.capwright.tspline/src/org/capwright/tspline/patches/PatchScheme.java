package org.capwright.tspline.patches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceParts;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.surfacing.scheme.Scheme;

/** The scheme of fixed patches: any B-spline surfaces, sewn together where their sides coincide. */
public final class PatchScheme implements Scheme {
  static final String ID = "bezier";

  @Override
  public Optional<Content> adopt(Object imported) {
    return adopt(imported, note -> {});
  }

  @Override
  public Optional<Content> adopt(Object imported, Consumer<String> notes) {
    if (imported instanceof PatchSurface surface) {
      return Optional.of(patchesOf(surface));
    }
    if (!(imported instanceof BSplineModel model)) {
      return Optional.empty();
    }
    List<Net> nets = new ArrayList<>();
    for (int k = 0; k < model.surfaces().size(); k++) {
      Net.of(model.surfaces().get(k), model.shells().get(k)).forEach(nets::add);
    }
    double size = Net.hull(nets).diagonal();
    var gaps = new Gaps(size, model.tolerance());
    Sewing sewing = Sewing.of(nets, model.tolerance());
    addGaps(sewing, gaps);
    if (Gaps.NEAR * size > model.tolerance()) {
      addGaps(sewing.nearMisses(Gaps.NEAR * size), gaps);
    }
    gaps.tell(notes);
    return Optional.of(
        new Patches(nets, gaps.hasClosedAny() ? model.tolerance() : 0, new BitSet()));
  }

  /** Keeps the parts apart, and the creases marked. */
  private static Patches patchesOf(PatchSurface surface) {
    SurfaceParts parts = SurfaceParts.of(surface);
    List<Net> nets =
        IntStream.range(0, surface.patchCount())
            .mapToObj(patch -> Net.of(surface, patch, parts.partOf(patch)))
            .toList();
    Seams seams = surface.seams();
    var creases = new BitSet();
    IntStream.range(0, 2 * seams.count())
        .filter(use -> seams.isSharp(use / 2) && !seams.isBorder(use / 2) && !seams.isPole(use / 2))
        .forEach(use -> creases.set(4 * seams.patch(use) + seams.side(use)));
    // The widest gap was found at samples, so sewing it again needs some room.
    return new Patches(nets, 2 * surface.layout().tolerance(), creases);
  }

  private static void addGaps(Sewing sewing, Gaps gaps) {
    for (Sewing.Pair pair : sewing.pairs) {
      gaps.add(
          pair.gap(),
          () ->
              "between faces "
                  + (pair.first().patch() + 1)
                  + " and "
                  + (pair.second().patch() + 1));
    }
    for (SidePart pole : sewing.poles) {
      gaps.add(pole.spread(), () -> "at a pole of face " + (pole.patch() + 1));
    }
  }

  @Override
  public Content read(RecordReader records) {
    var nets = new ArrayList<Net>();
    double tolerance = 0;
    int shell = 0;
    var creases = new BitSet();
    while (records.next()) {
      switch (records.keyword()) {
        case "patch" -> nets.add(Net.read(records, shell));
        case "crease" -> {
          records.requireSize(2);
          creases.set(4 * records.index(0, nets.size()) + records.index(1, 4));
        }
        case "shell" -> {
          records.requireSize(1);
          shell = records.integer(0);
        }
        case "sew" -> {
          records.requireSize(1);
          tolerance = records.number(0);
          if (tolerance < 0) {
            throw records.fault("the distance to sew within must not be negative");
          }
        }
        default -> throw records.unexpected();
      }
    }
    if (nets.isEmpty()) {
      throw records.fault("there is no patch");
    }
    return new Patches(nets, tolerance, creases);
  }

  /** Side s of patch p is number 4 p + s among the creases. */
  private record Patches(List<Net> nets, double tolerance, BitSet creases) implements Content {
    @Override
    public double[] positions() {
      return new double[0];
    }

    @Override
    public Content withPositions(double[] positions) {
      return this;
    }

    @Override
    public UnaryOperator<Content> differenceTo(Content other) {
      return content -> other;
    }

    @Override
    public void write(RecordWriter records) throws IOException {
      if (tolerance > 0) {
        records.begin("sew").number(tolerance).endRecord();
      }
      int shell = 0;
      for (Net net : nets) {
        if (net.shell() != shell) {
          shell = net.shell();
          records.begin("shell").integer(shell).endRecord();
        }
        net.write(records);
      }
      for (int side : creases.stream().toArray()) {
        records.begin("crease").index(side / 4).index(side % 4).endRecord();
      }
    }

    @Override
    public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
      return new Fixed(SewnLayout.surface(nets, tolerance, creases, progress));
    }
  }

  private record Fixed(PatchSurface surface) implements LiveSurface {
    @Override
    public int[] move(int[] nodes, double[] positions) {
      return new int[0];
    }

    @Override
    public int[] patchesOf(int node) {
      return new int[0];
    }
  }
}
