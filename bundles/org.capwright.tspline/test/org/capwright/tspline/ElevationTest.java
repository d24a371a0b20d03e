package org.capwright.tspline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.Seams;
import org.capwright.mesh.ControlMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElevationTest {
  @ParameterizedTest
  @CsvSource({"3,3,4,3", "2,2,5,4", "1,4,2,7", "3,2,12,2"})
  void keepsTheSurfaceAndCanBeRefinedFurther(int p, int q, int newP, int newQ) {
    var random = new Random(10 * p + q);
    TSpline start =
        Splines.refined(Splines.withRandomWeights(Splines.grid(p, q), random), 5, random);
    TSpline raised = start.withDegree(Direction.S, newP).withDegree(Direction.T, newQ);
    assertEquals(newP, raised.degree(Direction.S));
    assertEquals(newQ, raised.degree(Direction.T));
    Splines.assertSameShape(start, raised);
    Splines.assertSameShape(start, Splines.refined(raised, 2, random));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CYLINDER", "SPHERE", "TORUS"})
  void aClosedShapeStaysClosed(Shape shape) {
    TSpline start = shape.make(2, 3, 2, 8);
    TSpline raised = start.withDegree(Direction.S, 3).withDegree(Direction.T, 4);
    Splines.assertSameShape(start, raised);
    assertEquals(borders(start), borders(raised));
  }

  @Test
  void refusesToLowerADegreeAndAMeshWithAHole() {
    Splines.assertRefused("can only rise", () -> Splines.grid(3, 3).withDegree(Direction.T, 2));
    ControlMesh mesh = Splines.cells("####", "#  #", "####");
    TSpline holed = IntervalMesh.fitting(mesh).toSpline(mesh);
    Splines.assertRefused("has a hole", () -> holed.withDegree(Direction.S, 4));
  }

  private static long borders(TSpline spline) {
    Seams seams = spline.patches().seams();
    return IntStream.range(0, seams.count()).filter(seams::isBorder).count();
  }
}
