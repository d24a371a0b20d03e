package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/** Scans of shapes that are known exactly. */
final class Shapes {
  static final Surfacer SURFACER = Surfacer.fromClassPath();

  private Shapes() {}

  static ScanFit fitter(ControlMesh scan) {
    return new ScanFit(Scan.of(scan), SURFACER, SurfaceOptions.DEFAULT);
  }

  static PatchSurface surface(ControlMesh cage) {
    return SURFACER.build(cage).surface();
  }

  static ControlMesh cube(double side, int faces) {
    return Primitives.box(side, side, side, faces, faces, faces);
  }

  /** The unit sphere. */
  static ControlMesh ball(int faces) {
    return mapped(cube(2, faces), Vectors::unit);
  }

  static ControlMesh mapped(ControlMesh mesh, UnaryOperator<double[]> map) {
    return mesh.withPositions(
        nodes(mesh).stream().map(map).flatMapToDouble(Arrays::stream).toArray());
  }

  static List<double[]> nodes(ControlMesh mesh) {
    return IntStream.range(0, mesh.topology().nodeCount()).mapToObj(mesh::position).toList();
  }

  static ControlMesh shaken(ControlMesh mesh, double deviation) {
    var random = new Random(1);
    return mesh.withPositions(
        Arrays.stream(mesh.positions()).map(x -> x + deviation * random.nextGaussian()).toArray());
  }

  static ControlMesh without(ControlMesh mesh, Predicate<double[]> isGone) {
    int[] nodes =
        IntStream.range(0, mesh.topology().nodeCount())
            .filter(node -> isGone.test(mesh.position(node)))
            .toArray();
    return MeshOperations.delete().apply(mesh, MeshSelection.ofNodes(nodes)).mesh();
  }

  static ControlMesh withTriangle(ControlMesh mesh, double... corners) {
    Topology old = mesh.topology();
    List<int[]> faces = new ArrayList<>();
    IntStream.range(0, old.faceCount()).mapToObj(old::faceNodes).forEach(faces::add);
    faces.add(IntStream.range(old.nodeCount(), old.nodeCount() + 3).toArray());
    return ControlMesh.of(
        DoubleStream.concat(Arrays.stream(mesh.positions()), Arrays.stream(corners)).toArray(),
        faces);
  }

  static ControlMesh creased(ControlMesh mesh) {
    return MeshOperations.creaseByAngle(30).apply(mesh, MeshSelection.EMPTY).mesh();
  }

  /** Returns a grid of points on each patch, row by row. */
  static List<double[]> points(PatchSurface surface, int steps) {
    List<double[]> points = new ArrayList<>();
    SurfaceEvaluator evaluator = surface.evaluator();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (int k = 0; k < (steps + 1) * (steps + 1); k++) {
        double u = (double) (k / (steps + 1)) / steps;
        double v = (double) (k % (steps + 1)) / steps;
        points.add(evaluator.evaluate(patch, u, v).position());
      }
    }
    return points;
  }

  /** Returns a dense mesh of a surface, with the patches unconnected. */
  static ControlMesh dense(PatchSurface surface, int steps) {
    List<double[]> points = points(surface, steps);
    List<int[]> faces = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      if (k % (steps + 1) < steps && k / (steps + 1) % (steps + 1) < steps) {
        faces.add(new int[] {k, k + steps + 1, k + steps + 2, k + 1});
      }
    }
    return ControlMesh.of(points.stream().flatMapToDouble(Arrays::stream).toArray(), faces);
  }

  /** Returns the largest distance of some points from a surface. */
  static double farthest(List<double[]> points, PatchSurface surface) {
    var locator = new SurfaceLocator(surface);
    return points.stream()
        .mapToDouble(point -> locator.closest(point).orElseThrow().distance())
        .max()
        .orElseThrow();
  }

  static double offSphere(ControlMesh cage) {
    return points(surface(cage), 6).stream()
        .mapToDouble(point -> Math.abs(Vectors.length(point) - 1))
        .max()
        .orElseThrow();
  }
}
