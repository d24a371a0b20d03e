package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexSplineTest {
  private static final double[][] KNOTS = {{0, 0}, {4, 0}, {5, 3}, {2, 5}, {-1, 3}, {2, 1}};

  /** The legs of a right triangle at (-2, -2) that holds all knots. */
  private static final double LEG = 16;

  @ParameterizedTest
  @CsvSource({
    "0, 2.5, 1, 0.083333333333", "1, 2.5, 1, 0.016666666667", "2, 2.5, 1, 0.005494639376",
    "3, 2.5, 1, 0.005027977931", "3, 2, 1, 0.005555555556", "3, 5, 5, 0"
  })
  void hasKnownValues(int degree, double s, double t, double value) {
    assertEquals(value, spline(Arrays.copyOf(KNOTS, degree + 3)).applyAsDouble(s, t), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void hasTheIntegralOfItsDegree(int degree) {
    DoubleBinaryOperator spline = spline(Arrays.copyOf(KNOTS, degree + 3));
    double sum = 0;
    for (int i = 0; i < 300; i++) {
      for (int j = 0; j < 250; j++) {
        sum += spline.applyAsDouble((i + 0.4) / 50 - 1, (j + 0.5) / 50) / 2500;
      }
    }
    assertEquals(1, sum * (degree + 1) * (degree + 2), 1e-3);
  }

  @Test
  void vanishesIfAllKnotsAreCollinear() {
    assertEquals(0, spline(new double[][] {{0, 0}, {1, 1}, {3, 3}, {4, 4}}).applyAsDouble(2, 2));
  }

  private static DoubleBinaryOperator spline(double[][] places) {
    double[][] knots =
        Stream.of(places)
            .map(
                p -> new double[] {1 - (p[0] + p[1] + 4) / LEG, (p[0] + 2) / LEG, (p[1] + 2) / LEG})
            .toArray(double[][]::new);
    var regions = new ArrayList<Region>();
    var terms = new ArrayList<FaceWeights.Term>();
    SimplexSpline.expandTimes(
        Cubic.ONE,
        knots,
        (a, b, c, cubic) -> {
          terms.add(new FaceWeights.Term(0, regions.size(), cubic));
          regions.add(Region.of(knots[a], knots[b], knots[c]).orElseThrow());
        });
    var weights = new FaceWeights(regions, terms);
    return (s, t) -> weights.splines(1, (s + 2) / LEG, (t + 2) / LEG)[0].value() / LEG / LEG;
  }
}
