package org.capwright.tspline.patches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.SizedLayout;
import org.capwright.tspline.ControlPoint;
import org.eclipse.jdt.annotation.Nullable;

/** Loose patches, turned to face the same way as their neighbours, with the seams between them. */
final class SewnLayout extends SizedLayout {
  private final List<Net> nets;
  private final Seams seams;

  /** Set once, before the layout is handed out. */
  private double gapLeft;

  private SewnLayout(List<Net> nets, Sewing sewing, Predicate<SidePart> isCrease) {
    super(nets.size(), patch -> nets.get(patch).degreeU(), patch -> nets.get(patch).degreeV());
    this.nets = nets;
    var builder = new Seams.Builder(nets.size());
    Consumer<SidePart> add = part -> builder.add(part.patch(), part.side(), part.from(), part.to());
    sewing.borders.forEach(add);
    sewing.poles.forEach(pole -> builder.pole(pole.patch(), pole.side()));
    for (Sewing.Pair pair : sewing.pairs) {
      SidePart second = pair.second();
      add.accept(pair.first());
      if (pair.opposite()) {
        builder.meets(second.patch(), second.side(), second.from(), second.to());
        builder.sharp(isCrease.test(pair.first()) && isCrease.test(second));
      } else {
        // A one-sided surface stays open here.
        add.accept(second);
      }
    }
    seams = builder.build();
  }

  static PatchSurface surface(
      List<Net> given, double tolerance, BitSet creases, Progress progress) {
    var sewing = Sewing.of(given, tolerance);
    progress.report(0.5);
    BitSet turned = toTurn(given.size(), sewing.pairs);
    List<Net> nets =
        IntStream.range(0, given.size())
            .mapToObj(k -> turned.get(k) ? given.get(k).transposed() : given.get(k))
            .toList();
    if (!turned.isEmpty()) {
      sewing = Sewing.of(nets, tolerance);
    }
    ToIntFunction<SidePart> givenSide =
        part -> turned.get(part.patch()) ? 3 - part.side() : part.side();
    var layout =
        new SewnLayout(
            nets, sewing, part -> creases.get(4 * part.patch() + givenSide.applyAsInt(part)));
    double[] coefficients = Net.positions(nets);
    if (tolerance > 0) {
      layout.gapLeft = GapClosing.close(layout, coefficients);
    }
    return new PatchSurface(layout, coefficients);
  }

  /** The first patch of each part decides which way that faces. */
  private static BitSet toTurn(int count, List<Sewing.Pair> pairs) {
    List<List<Sewing.Pair>> pairsAt =
        Stream.<List<Sewing.Pair>>generate(ArrayList::new).limit(count).toList();
    for (Sewing.Pair pair : pairs) {
      pairsAt.get(pair.first().patch()).add(pair);
      pairsAt.get(pair.second().patch()).add(pair);
    }
    var seen = new BitSet();
    var turned = new BitSet();
    for (int root = 0; root < count; root = seen.nextClearBit(root)) {
      var pending = new ArrayDeque<>(List.of(root));
      seen.set(root);
      while (!pending.isEmpty()) {
        int patch = pending.remove();
        for (Sewing.Pair pair : pairsAt.get(patch)) {
          int other = pair.first().patch() + pair.second().patch() - patch;
          if (!seen.get(other)) {
            seen.set(other);
            turned.set(other, turned.get(patch) == pair.opposite());
            pending.add(other);
          }
        }
      }
    }
    return turned;
  }

  @Override
  public String construction(int patch) {
    return PatchScheme.ID;
  }

  @Override
  public double tolerance() {
    return gapLeft;
  }

  @Override
  public Seams seams() {
    return seams;
  }

  @Override
  public double @Nullable [] weights(int patch) {
    double[] weights =
        nets.get(patch).points().stream().mapToDouble(ControlPoint::weight).toArray();
    return Arrays.stream(weights).allMatch(weight -> Math.abs(weight - 1) < 1e-14) ? null : weights;
  }
}
