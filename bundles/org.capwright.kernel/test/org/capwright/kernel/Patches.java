package org.capwright.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.capwright.kernel.support.Vectors;

/** Builds a surface from Bézier nets, and finds its seams from where their sides' ends lie. */
final class Patches implements PatchLayout {
  private final List<double[][][]> nets = new ArrayList<>();
  private final TreeSet<Integer> partStarts = new TreeSet<>(List.of(0));
  private boolean sharp;
  private boolean poles;
  private Seams seams;

  /** Adds a net of [i][j] points, each x, y, z and, if the patch is rational, its weight. */
  Patches add(double[][][] net) {
    nets.add(net);
    return this;
  }

  Patches addAll(Patches other) {
    nets.addAll(other.nets);
    return this;
  }

  /** Adds patches that have no seam with the others, even where they touch. */
  Patches addPart(Patches other) {
    partStarts.add(nets.size());
    return addAll(other);
  }

  /** Returns the same shape facing the other way. */
  Patches reversed() {
    Patches reversed = map(point -> point);
    reversed.nets.forEach(net -> Collections.reverse(Arrays.asList(net)));
    return reversed;
  }

  Patches map(UnaryOperator<double[]> map) {
    var mapped = new Patches();
    mapped.sharp = sharp;
    mapped.poles = poles;
    mapped.partStarts.addAll(partStarts);
    for (double[][][] net : nets) {
      mapped.add(
          Arrays.stream(net)
              .map(row -> Arrays.stream(row).map(double[]::clone).map(map).toArray(double[][]::new))
              .toArray(double[][][]::new));
    }
    return mapped;
  }

  Patches sharp() {
    sharp = true;
    return this;
  }

  /** Declares the collapsed sides as poles; otherwise they are borders. */
  Patches poles() {
    poles = true;
    return this;
  }

  Patches seams(Seams given) {
    seams = given;
    return this;
  }

  PatchSurface build() {
    return new PatchSurface(
        this,
        nets.stream()
            .flatMap(Arrays::stream)
            .flatMap(Arrays::stream)
            .flatMapToDouble(point -> Arrays.stream(point, 0, 3))
            .toArray());
  }

  @Override
  public Seams seams() {
    if (seams == null) {
      var builder = new Seams.Builder(nets.size());
      for (int side = 0; side < 4 * nets.size(); side++) {
        int mate = mate(side);
        if (poles && Vectors.distance(end(side, 0), end(side, 1)) < 1e-9) {
          builder.pole(side / 4, side % 4);
        } else if (mate < side) {
          builder.add(side / 4, side % 4, 0, 1).sharp(sharp);
          if (mate >= 0) {
            builder.meets(mate / 4, mate % 4, 0, 1);
          }
        }
      }
      seams = builder.build();
    }
    return seams;
  }

  private int mate(int side) {
    for (int other = 0; other < 4 * nets.size(); other++) {
      if (other / 4 != side / 4
          && partStarts.floor(other / 4).equals(partStarts.floor(side / 4))
          && Vectors.distance(end(side, 0), end(side, 1)) > 1e-9
          && Vectors.distance(end(side, 0), end(other, 1)) < 1e-9
          && Vectors.distance(end(side, 1), end(other, 0)) < 1e-9) {
        return other;
      }
    }
    return -1;
  }

  private double[] end(int side, int t) {
    int patch = side / 4;
    return nets.get(patch)[(int) Seams.u(side % 4, t) * degreeU(patch)][
        (int) Seams.v(side % 4, t) * degreeV(patch)];
  }

  @Override
  public double[] weights(int patch) {
    return nets.get(patch)[0][0].length == 3
        ? null
        : Arrays.stream(nets.get(patch)).flatMap(Arrays::stream).mapToDouble(p -> p[3]).toArray();
  }

  @Override
  public int firstCoefficient(int patch) {
    int first = 0;
    for (int k = 0; k < patch; k++) {
      first += nets.get(k).length * nets.get(k)[0].length;
    }
    return first;
  }

  @Override
  public int patchCount() {
    return nets.size();
  }

  @Override
  public int degreeU(int patch) {
    return nets.get(patch).length - 1;
  }

  @Override
  public int degreeV(int patch) {
    return nets.get(patch)[0].length - 1;
  }

  @Override
  public String name(int patch) {
    return "f" + patch;
  }

  @Override
  public String construction(int patch) {
    return "regular";
  }

  @Override
  public int face(int patch) {
    return patch;
  }
}
