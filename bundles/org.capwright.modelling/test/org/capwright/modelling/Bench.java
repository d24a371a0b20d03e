package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.support.Points;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.PreparedEdit;
import org.capwright.model.Workpiece;

/** A document, with ways to name its parts by place and to judge its surface. */
final class Bench implements AutoCloseable {
  static final MeshSelection ALL = MeshSelection.EMPTY;

  final Document document;
  PreparedEdit last;

  Bench(ControlMesh mesh) {
    document = Document.of(mesh, Extensions.installed());
  }

  /** Starts from a built-in shape; keys and values take turns. */
  static Bench of(String addShape, Object... values) {
    var bench = new Bench(Primitives.plane(1, 1, 1, 1));
    bench.run(addShape, ALL, values);
    bench.run("delete", MeshSelection.ofFaces(0));
    return bench;
  }

  /** Runs an operation, and returns what it selects. */
  MeshSelection run(String id, MeshSelection selection, Object... values) {
    Map<String, Object> byKey = new HashMap<>();
    for (int k = 0; k < values.length; k += 2) {
      byKey.put((String) values[k], values[k + 1]);
    }
    last = document.run(id, selection, byKey);
    return last.edit().selection();
  }

  void assertRefused(String reason, String id, MeshSelection selection, Object... values) {
    DocumentState before = document.state();
    String message =
        assertThrows(InputException.class, () -> run(id, selection, values)).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(before, document.state());
  }

  String notes() {
    return last.notes().stream().map(Workpiece.Note::text).collect(Collectors.joining(" "));
  }

  ControlMesh mesh() {
    return document.mesh().orElseThrow();
  }

  Topology topology() {
    return mesh().topology();
  }

  PatchSurface surface() {
    return document.surface().get(Progress.NONE).patches().orElseThrow().copy();
  }

  /** Returns the sum of the signed volumes of the closed parts. */
  double volume() {
    return surface().measures(Progress.NONE).parts().stream().mapToDouble(Measures::volume).sum();
  }

  double[] size() {
    Box box = surface().bounds();
    return IntStream.range(0, 3).mapToDouble(axis -> box.max(axis) - box.min(axis)).toArray();
  }

  void assertSound() {
    assertEquals(List.of(), surface().defects(Progress.NONE));
    assertEquals(0, SeamQuality.of(surface()).worst().gap(), 1e-9);
    assertEquals(0, SeamQuality.of(surface()).worst().normalJump(), 1e-5);
  }

  void assertSolid() {
    assertSound();
    assertEquals(0, SeamQuality.of(surface()).borderCount());
    assertTrue(volume() > 0);
  }

  int node(double... place) {
    return nearest(topology().nodeCount(), mesh()::position, place);
  }

  MeshSelection edge(double... middle) {
    Topology mesh = topology();
    return MeshSelection.ofEdges(
        nearest(
            mesh.cornerCount(),
            at -> Points.mean(mesh(), mesh.node(at), mesh.endNode(at)),
            middle));
  }

  MeshSelection loop(double... middleOfAnEdge) {
    return MeshSelection.ofEdges(EdgeLoops.through(topology(), edge(middleOfAnEdge).edges()[0]));
  }

  MeshSelection face(double... centre) {
    return MeshSelection.ofFaces(nearest(topology().faceCount(), this::centre, centre));
  }

  MeshSelection faces(Predicate<double[]> centre) {
    return MeshSelection.ofFaces(
        IntStream.range(0, topology().faceCount())
            .filter(face -> centre.test(centre(face)))
            .toArray());
  }

  /** Lists the faces that are no quads: T1, T2, T3 or their numbers of nodes, sorted. */
  List<String> oddFaces() {
    Topology mesh = topology();
    return IntStream.range(0, mesh.faceCount())
        .filter(face -> mesh.faceSize(face) != 4)
        .mapToObj(f -> TGon.of(mesh, f).map(gon -> gon.kind().name()).orElse("" + mesh.faceSize(f)))
        .sorted()
        .toList();
  }

  /** Returns the points of a tessellation, which lie on the surface. */
  static List<double[]> points(PatchSurface surface) {
    double[] all = surface.tessellate(4).positions();
    return IntStream.range(0, all.length / 3)
        .mapToObj(k -> Arrays.copyOfRange(all, 3 * k, 3 * k + 3))
        .toList();
  }

  /** Returns how far either surface strays from the other. */
  static double distance(PatchSurface first, PatchSurface second) {
    return Math.max(farthest(points(first), second), farthest(points(second), first));
  }

  static double farthest(List<double[]> points, PatchSurface from) {
    var locator = new SurfaceLocator(from);
    return points.stream()
        .mapToDouble(at -> locator.closest(at).orElseThrow().distance())
        .max()
        .orElseThrow();
  }

  /** Measures a wall by rays into it, from random points of the surface that pass a test. */
  void assertWall(double wall, Predicate<SurfacePoint> counts) {
    PatchSurface surface = surface();
    var locator = new SurfaceLocator(surface);
    var lengths = new DoubleSummaryStatistics();
    var random = new Random(1);
    SurfaceEvaluator evaluator = surface.evaluator();
    for (int k = 0; k < 100_000 && lengths.getCount() < 600; k++) {
      SurfacePoint at =
          evaluator.evaluate(
              random.nextInt(surface.patchCount()), random.nextDouble(), random.nextDouble());
      if (counts.test(at)) {
        double[] start = Vectors.plus(at.position(), -1e-3, at.normal());
        lengths.accept(
            1e-3 + locator.hit(start, Vectors.times(-1, at.normal())).orElseThrow().distance());
      }
    }
    assertEquals(600, lengths.getCount());
    assertEquals(wall, lengths.getMin(), 0.02 * wall, notes());
    assertEquals(wall, lengths.getMax(), 0.02 * wall, notes());
  }

  @Override
  public void close() {
    document.close();
  }

  private double[] centre(int face) {
    return Points.mean(mesh(), topology().faceNodes(face));
  }

  private static int nearest(int count, IntFunction<double[]> place, double[] wanted) {
    double[] point = Arrays.copyOf(wanted, 3);
    return IntStream.range(0, count)
        .boxed()
        .min(Comparator.comparingDouble(k -> Vectors.distance(place.apply(k), point)))
        .orElseThrow();
  }
}
