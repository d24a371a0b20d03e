package org.capwright.simplify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.gpt.Simplification.Region;
import org.capwright.gpt.Tolerance;
import org.capwright.kernel.Box;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamJump;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Surface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfaceParts;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.DocumentState;
import org.capwright.model.Extensions;
import org.capwright.model.SeamCheck;
import org.capwright.simplify.Simplifier.Aim;
import org.capwright.simplify.Simplifier.Request;
import org.capwright.simplify.refit.Refit;
import org.capwright.surfacing.scheme.Scheme;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifierTest {
  private static final Extensions EXTENSIONS = Extensions.installed();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "gt, box, 1",
    "gt, creased, 2",
    "gt, torus, 3",
    "gt, sheet, 4",
    "gpt, box, 5",
    "gpt, sheet, 6",
    "tspline, torus, 7",
    "tspline, sheet, 8",
    "bezier, creased, 9",
    "triangle, triangles, 10",
    "gt, pebble, 11"
  })
  void staysWithinItsBoundOfTheSurfaceOfAnyScheme(String scheme, String shape, long seed) {
    var random = new Random(seed);
    try (Document document = document(scheme, warped(shape(shape), random))) {
      Surface before = surface(document);
      Simplified result = simplify(document, random.nextDouble(0.4, 1.5), Region.WHOLE);
      result.applyTo(document, "Simplify");
      Surface after = surface(document);
      assertTrue(after.patchCount() < before.patchCount(), result.notes().toString());
      assertTrue(result.errorBound() <= result.tolerance());
      Distances.assertWithin(result.errorBound(), before, after);
      SeamJump worst = SeamQuality.of(after.patches().orElseThrow()).worst();
      assertTrue(worst.gap() < 1e-10 && worst.normalJump() < 0.1, worst.toString());
      assertEquals(List.of(), after.defects(Progress.NONE));
      assertEquals(isClosed(before), isClosed(after));
    }
  }

  @Test
  void aCubeSubdividedFourTimesLosesItsFacesAtTheCorners() {
    try (Document document = document("gt", subdivided(Primitives.box(2, 2, 2, 1, 1, 1), 4))) {
      Simplified result = simplify(document, 1, Region.WHOLE);
      assertEquals(6, result.surface().patchCount());
      double found =
          Distances.assertWithin(result.errorBound(), surface(document), result.surface());
      assertTrue(result.errorBound() < 2 * found, "the bound is not idle");
      SurfaceEvaluator evaluator = result.surface().evaluator();
      for (int k = 0; k < 6 * 121; k++) {
        assertTrue(
            evaluator.evaluate(k / 121, k % 11 / 10.0, k / 11 % 11 / 10.0).gaussCurvature() > 0.3);
      }
    }
  }

  @Test
  void keepsCreasesNamesAndColoursAndTellsWhatGoes() throws ExecutionException {
    try (Document document = document("gt", shape("creased"))) {
      document.setMirror(Optional.of(Mirror.X));
      document.setPartNames("Name", PartNames.ofRuns(Map.of(0, "Mouse")));
      document.setBodies(
          "Paint", MeshSelection.ofFaces(0), body -> body.withColour(OptionalInt.of(255)));
      DocumentState before = document.state();
      double[] angles = creaseAngles(surface(document));
      Simplified result = simplify(document, 0.5, Region.WHOLE);
      assertTrue(result.notes().toString().matches(".*fixed patches.*Symmetry goes off.*"));
      result.applyTo(document, "Simplify");
      document.file().save(folder.resolve("a.capw"));
      try (Document saved = Document.open(folder.resolve("a.capw"), EXTENSIONS, Progress.NONE)) {
        assertEquals(document.state(), saved.state());
        assertArrayEquals(angles, creaseAngles(surface(saved)), 3);
        PatchSurface patches = surface(saved).patches().orElseThrow();
        assertEquals(
            List.of(),
            SeamCheck.of(patches, saved.state().content(), saved.options(), Progress.NONE)
                .faults());
        assertEquals("Mouse", saved.state().partNames().of(3));
        assertEquals(OptionalInt.of(255), saved.state().bodySettings(3).colour());
      }
      OperationHistoryFactory.getOperationHistory().undo(document.undoContext(), null, null);
      assertEquals(before, document.state());
    }
  }

  @Test
  void keepsTheCreaseOfATriangleSpline() {
    ControlMesh sheet = triangles(Primitives.plane(3, 3, 4, 4));
    double[] positions = sheet.positions();
    for (int at = 0; at < positions.length; at += 3) {
      positions[at + 2] = 0.1 * positions[at] * positions[at] - Math.abs(positions[at + 1]);
    }
    ControlMesh roof =
        MeshOperations.creaseByAngle(60)
            .apply(sheet.withPositions(positions), MeshSelection.EMPTY)
            .mesh();
    try (Document document = document("triangle", roof)) {
      Simplified result = simplify(document, 1, Region.WHOLE);
      assertTrue(result.surface().patchCount() <= 8, result.notes().toString());
      assertTrue(result.errorBound() <= result.tolerance());
      Distances.assertWithin(result.errorBound(), surface(document), result.surface());
      assertArrayEquals(new double[] {90, 90}, creaseAngles(result.surface()), 3);
    }
  }

  @Test
  void leavesThePatchesOutsideARegion() {
    try (Document document =
        document("gt", warped(Primitives.box(4, 2, 2, 8, 4, 4), new Random(1)))) {
      PatchSurface before = surface(document).patches().orElseThrow();
      Region region = Region.inside(new Box(-0.2, -9, -9, 9, 9, 9));
      var limits = new Refit.Limits(0.02, 0.1, patch -> region.contains(before, patch), any -> 0);
      var refit = new Refit(before, limits, Progress.NONE);
      PatchSurface after = refit.surface();
      int[] outside =
          IntStream.range(0, after.patchCount())
              .filter(patch -> !region.contains(before, refit.source(patch)))
              .toArray();
      assertEquals(
          IntStream.range(0, before.patchCount()).filter(limits.mayChange().negate()).count(),
          outside.length);
      for (int patch : outside) {
        assertArrayEquals(before.coefficients(refit.source(patch)), after.coefficients(patch));
      }
      assertTrue(after.patchCount() < before.patchCount());
      SeamJump worst = SeamQuality.of(after).worst();
      assertTrue(worst.gap() < 1e-10 && worst.normalJump() < 0.1, worst.toString());
    }
  }

  @Test
  void aRegularSheetStaysEditableAndOtherSurfacesSayWhyNot() {
    var request = new Request(new Tolerance(1, true), Region.WHOLE, Aim.EDITABLE);
    try (Document sheet = document("gt", warped(shape("sheet"), new Random(1)));
        Document box = document("gt", shape("creased"))) {
      simplify(sheet, 1, Region.WHOLE).applyTo(sheet, "Simplify");
      assertEquals("gpt", sheet.scheme());
      Simplified refused = new Simplifier(box).run(request, Progress.NONE);
      assertFalse(refused.isLighter());
      assertTrue(refused.notes().get(0).contains("only a GPT-spline"));
    }
  }

  @Test
  void leavesASurfaceAloneThatWouldGrow() {
    try (Document document = document("gt", Primitives.torus(3, 1, 6, 4))) {
      DocumentState before = document.state();
      Simplified result = simplify(document, 0.01, Region.WHOLE);
      result.applyTo(document, "Simplify");
      assertEquals(before, document.state());
      assertEquals(0, result.errorBound());
      assertTrue(result.notes().get(0).startsWith("Nothing can go"));
    }
  }

  private static Simplified simplify(Document document, double percent, Region region) {
    return new Simplifier(document)
        .run(new Request(new Tolerance(percent, true), region, Aim.LIGHT), Progress.NONE);
  }

  private static Surface surface(Document document) {
    return document.state().build(EXTENSIONS, Progress.NONE).surface();
  }

  private static boolean isClosed(Surface surface) {
    return surface.patches().filter(patches -> SurfaceParts.of(patches).isClosed(0)).isPresent();
  }

  /** Returns the smallest and the largest angle in the middle of a crease. */
  private static double[] creaseAngles(Surface surface) {
    PatchSurface patches = surface.patches().orElseThrow();
    DoubleSummaryStatistics angles =
        IntStream.range(0, patches.seams().count())
            .filter(patches.seams()::isSharp)
            .mapToDouble(seam -> SeamJump.of(patches, seam).normalJump())
            .summaryStatistics();
    return new double[] {angles.getMin(), angles.getMax()};
  }

  private static Document document(String scheme, ControlMesh mesh) {
    Document document = Document.of(mesh, EXTENSIONS);
    if (scheme.equals("bezier")) {
      Scheme fixed = EXTENSIONS.scheme(scheme).orElseThrow().scheme();
      document.setContent("Fix", scheme, fixed.adopt(surface(document)).orElseThrow());
    }
    document.setScheme(scheme);
    return document;
  }

  private static ControlMesh shape(String name) {
    return switch (name) {
      case "box" -> subdivided(Primitives.box(3, 2, 2, 1, 1, 1), 2);
      case "torus" -> Primitives.torus(2, 0.8, 24, 16);
      case "sheet" -> Primitives.plane(4, 3, 16, 12);
      case "pebble" -> scaled(Path.of("../../samples/pebble.obj"));
      case "triangles" -> triangles(Primitives.plane(3, 3, 4, 4));
      default -> subdivided(creasedAtTheBase(Primitives.box(3, 2, 2, 1, 1, 1)), 2);
    };
  }

  /** Reads a sample, and brings it to the size of the other shapes. */
  private static ControlMesh scaled(Path file) {
    ControlMesh mesh = EXTENSIONS.formats().read(file, ControlMesh.class);
    double[] positions = mesh.positions();
    double size = Box.around(positions, 0, positions.length / 3).diagonal();
    return new ControlMesh(
        mesh.topology(), Arrays.stream(positions).map(x -> 4 * x / size).toArray());
  }

  private static ControlMesh creasedAtTheBase(ControlMesh box) {
    Topology mesh = box.topology();
    int[] edges =
        IntStream.range(0, 4 * mesh.faceCount())
            .filter(edge -> box.coordinate(mesh.node(edge), 2) < 0)
            .filter(edge -> box.coordinate(mesh.endNode(edge), 2) < 0)
            .toArray();
    return MeshOperations.markSharp(true).apply(box, MeshSelection.ofEdges(edges)).mesh();
  }

  private static ControlMesh subdivided(ControlMesh mesh, int times) {
    return times == 0
        ? mesh
        : subdivided(MeshOperations.subdivide().apply(mesh, MeshSelection.EMPTY).mesh(), times - 1);
  }

  private static ControlMesh triangles(ControlMesh quads) {
    List<int[]> faces = new ArrayList<>();
    for (int face = 0; face < quads.topology().faceCount(); face++) {
      int[] nodes = quads.topology().faceNodes(face);
      faces.add(new int[] {nodes[0], nodes[1], nodes[2]});
      faces.add(new int[] {nodes[0], nodes[2], nodes[3]});
    }
    return new ControlMesh(Topology.of(quads.topology().nodeCount(), faces), quads.positions());
  }

  /** Moves each coordinate by a random wave in another. */
  private static ControlMesh warped(ControlMesh mesh, Random random) {
    double[] waves = random.doubles(6, 0.5, 1.5).toArray();
    double[] old = mesh.positions();
    double[] moved = new double[old.length];
    Arrays.setAll(
        moved,
        k ->
            old[k]
                + 0.15 * Math.sin(waves[k % 3] * old[k - k % 3 + (k + 1) % 3] + waves[3 + k % 3]));
    return new ControlMesh(mesh.topology(), moved);
  }
}
