package org.capwright.kernel;

import static org.capwright.kernel.Shapes.ball;
import static org.capwright.kernel.Shapes.box;
import static org.capwright.kernel.Shapes.parts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesTest {
  private static final double UNIT_BALL = 4 * Math.PI / 3;

  /** A part whose wall lies between two spheres about its centre. */
  private record Blob(
      double[] centre,
      double inner,
      double outer,
      boolean inwards,
      double volume,
      Patches patches) {
    boolean holds(Blob other) {
      return Vectors.distance(centre, other.centre) + other.outer < inner;
    }

    boolean isApartFrom(Blob other) {
      return Vectors.distance(centre, other.centre) > outer + other.outer;
    }

    /** Each reaches both into the other and out of it. */
    boolean crosses(Blob other) {
      double distance = Vectors.distance(centre, other.centre);
      return distance < 0.99 * (inner + other.inner)
          && 0.99 * distance > Math.max(outer - other.inner, other.outer - inner);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "+-, SV, 37",
    "-+, SV, 37",
    "++, SS, 91",
    "+-+-, SVSV, 44",
    "-+-+, SVSV, 44",
    "++-, SSV, 83",
    "+--+, SVSV, 44"
  })
  void nestedBallsAlternateWithTheirFacing(String facings, String roles, double volume) {
    PatchSurface surface =
        parts(
            IntStream.range(0, facings.length())
                .mapToObj(
                    k ->
                        facings.charAt(k) == '+'
                            ? ball(4 - k, 0, 0, 0)
                            : ball(4 - k, 0, 0, 0).reversed())
                .toArray(Patches[]::new));
    Bodies bodies = Bodies.of(surface, Progress.NONE);
    assertEquals(roles, roles(bodies));
    assertEquals(volume * UNIT_BALL, Measures.of(surface, bodies, Progress.NONE).volume(), 1e-6);
    assertEquals(facings.startsWith("++"), bodies.warning().isPresent());
  }

  @Test
  void voidMovesTheCentroid() {
    PatchSurface surface = parts(box(1, 1, 1, 1, 2, 2).reversed(), box(0, 0, 0, 4, 4, 4));
    Bodies bodies = Bodies.of(surface, Progress.NONE);
    assertEquals(List.of(0), bodies.voidsOf(1));
    assertArrayEquals(
        new double[] {(64 * 2 - 4 * 1.5) / 60, 2, 2},
        Measures.of(surface, bodies, Progress.NONE).centroid(),
        1e-12);
  }

  @Test
  void onlyWhatLiesWhollyInTheMaterialIsVoid() {
    assertEquals("SS", roles(Shapes.torus(), ball(0.5, 0, 0, 0).reversed()), "in the ring's hole");
    assertEquals("SV", roles(Shapes.torus(), ball(0.5, 3, 0, 0).reversed()));
    assertEquals("SS", roles(ball(2, 0, 0, 0), ball(1, 0, 0, 1.01).reversed()), "breaks out");
    assertEquals("SV", roles(ball(2, 0, 0, 0), ball(1, 0, 0, 1).reversed()), "touches the wall");
    assertEquals("SV", roles(ball(1, 0, 0, 0), ball(0.9995, 0, 0, 0).reversed()));
    assertEquals(
        "S-", roles(ball(9, 0, 0, 0), new Patches().add(Shapes.quadric(1, 1, 0, 1, 0, 1))));
  }

  @Test
  void bodyThatFillsItsCavityIsAnIsland() {
    Bodies bodies =
        Bodies.of(
            parts(ball(1, 0, 0, 0), ball(2, 0, 0, 0), ball(1, 0, 0, 0).reversed()), Progress.NONE);
    assertEquals("SSV", roles(bodies));
    assertEquals(List.of(), bodies.embeddedSolids());
  }

  @Test
  void randomPartsGiveTheirBodiesVoidsAndCrossings() {
    int[] seen = new int[3];
    for (int seed = 0; seed < 40; seed++) {
      List<Blob> blobs = scatter(new Random(seed));
      PatchSurface surface = parts(blobs.stream().map(Blob::patches).toArray(Patches[]::new));
      Bodies bodies = Bodies.of(surface, Progress.NONE);
      double volume = 0;
      Set<List<Integer>> crossing = new HashSet<>();
      for (int part = 0; part < blobs.size(); part++) {
        Blob blob = blobs.get(part);
        boolean isVoid = isVoid(blob, blobs);
        Optional<Blob> container = container(blob, blobs);
        assertEquals(
            isVoid ? blobs.indexOf(container.get()) : part, bodies.bodyOf(part), "seed " + seed);
        assertEquals(blob.inwards != isVoid, bodies.facesMaterial(part), "seed " + seed);
        volume += isVoid ? -blob.volume : blob.volume;
        seen[0] += isVoid ? 1 : 0;
        seen[1] += isVoid && container(container.get(), blobs).isPresent() ? 1 : 0;
        for (int other = 0; other < part; other++) {
          if (blob.crosses(blobs.get(other))) {
            crossing.add(List.of(other, part));
          }
        }
      }
      assertEquals(
          volume, Measures.of(surface, bodies, Progress.NONE).volume(), 1e-7, "seed " + seed);
      assertEquals(
          crossing,
          Crossings.of(surface, Progress.NONE).stream()
              .map(at -> List.of(bodies.partOf(at.firstPatch()), bodies.partOf(at.secondPatch())))
              .collect(Collectors.toSet()),
          "seed " + seed);
      seen[2] += crossing.size();
    }
    assertTrue(IntStream.of(seen).allMatch(count -> count > 10), Arrays.toString(seen));
  }

  /** Keeps only parts of which the spheres settle how they lie to each other. */
  private static List<Blob> scatter(Random random) {
    List<Blob> blobs = new ArrayList<>(List.of(blob(new double[3], 1, random)));
    while (blobs.size() < 8) {
      Blob near = blobs.get(random.nextInt(blobs.size()));
      double reach = near.inner * (random.nextInt(3) == 0 ? 1 : 0.3);
      double[] centre = Shapes.moved(random.doubles(3, -reach, reach).toArray(), near.centre);
      Blob next = blob(centre, near.inner * random.nextDouble(0.2, 0.8), random);
      if (blobs.stream()
          .allMatch(
              old ->
                  old.holds(next)
                      || next.holds(old)
                      || old.isApartFrom(next)
                      || old.crosses(next))) {
        blobs.add(next);
      }
    }
    Collections.shuffle(blobs, random);
    return blobs;
  }

  /** Returns a cube or an ellipsoid, turned at random. */
  private static Blob blob(double[] centre, double radius, Random random) {
    boolean isCube = random.nextInt(3) == 0;
    double stretch = random.nextDouble(1, 1.2);
    Patches shape =
        isCube
            ? box(-radius, -radius, -radius, 2 * radius, 2 * radius, 2 * radius)
            : Shapes.sphere(radius).map(p -> Shapes.moved(p, (stretch - 1) * p[0], 0, 0));
    Patches placed = shape.map(Shapes.rotation(random)).map(point -> Shapes.moved(point, centre));
    boolean inwards = random.nextBoolean();
    return new Blob(
        centre,
        radius,
        radius * (isCube ? Math.sqrt(3) : stretch),
        inwards,
        Math.pow(radius, 3) * (isCube ? 8 : UNIT_BALL * stretch),
        inwards ? placed.reversed() : placed);
  }

  private static Optional<Blob> container(Blob blob, List<Blob> blobs) {
    return blobs.stream()
        .filter(other -> other.holds(blob))
        .min(Comparator.comparingDouble(Blob::volume));
  }

  private static boolean isVoid(Blob blob, List<Blob> blobs) {
    return container(blob, blobs)
        .filter(outer -> outer.inwards != blob.inwards && !isVoid(outer, blobs))
        .isPresent();
  }

  private static String roles(Patches... all) {
    return roles(Bodies.of(parts(all), Progress.NONE));
  }

  private static String roles(Bodies bodies) {
    return IntStream.range(0, bodies.partCount())
        .mapToObj(part -> bodies.isVoid(part) ? "V" : bodies.isSolid(part) ? "S" : "-")
        .collect(Collectors.joining());
  }
}
