package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.conformance.Specimens;
import org.capwright.io.ExportOptions;
import org.capwright.io.Formats;
import org.capwright.io.Imported;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.GtScheme;
import org.capwright.surfacing.scheme.LiveSurface;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Poles and G2 holes, as the installed caps make them, in the files that CAD systems get. */
class CapExportTest {
  private static final Formats FORMATS = Extensions.installed().formats();
  private static final SurfaceOptions G2 = SurfaceOptions.DEFAULT.withContinuity(Continuity.G2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3, 5, 5, 6", "6, 1, 5, 2", "7, 5, 3, 2", "8, 5, 4, 6", "5, 5, 9, 6", "64, 3, 5, 6"})
  void globeIsOneSolidOfFewFacesInEveryFormat(int valence, int rings, int degree, int faces)
      throws IOException {
    SurfaceOptions options = degree == 9 ? G2 : SurfaceOptions.DEFAULT.withMaxDegree(degree);
    PatchSurface globe = build(Specimens.globe(valence, rings), options).patches().orElseThrow();
    String step = Files.readString(written(globe, "a.step"));
    assertEquals(faces, count(step, "ADVANCED_FACE"));
    assertEquals(2, count(step, "VERTEX_POINT") - count(step, "EDGE_CURVE") + faces);
    double volume = Math.abs(Measures.of(globe).volume());
    for (String name : List.of("a.step", "a.igs", "a.bv")) {
      try (Document read =
          Document.open(written(globe, name), Extensions.installed(), Progress.NONE)) {
        Surface again = read.surface().get(Progress.NONE).surface();
        assertEquals(
            volume, Math.abs(again.measures(Progress.NONE).volume()), 1e-12 * volume, name);
      }
    }
    for (String name : List.of("a.stl", "a.obj", "a.ply")) {
      Path file = written(globe, name);
      Imported<?> read = FORMATS.forReading(file).read(file, Progress.NONE);
      Topology mesh = ((ControlMesh) read.content()).topology();
      assertEquals(List.of(), read.notes(), "nothing to mend");
      assertEquals(2, mesh.nodeCount() - mesh.faceCount() / 2, name);
    }
  }

  static Stream<Arguments> holes() {
    Stream<Arguments> single =
        Stream.of(TGon.Kind.T1, TGon.Kind.T2, TGon.Kind.T3)
            .flatMap(
                kind ->
                    Stream.of("hole-g2", "hole-localized-g2")
                        .map(id -> Arguments.of(Specimens.tGon(kind), id)));
    return Stream.concat(
        single,
        Stream.of(Specimens.t0(), Specimens.tGonRow(3, TGon.Kind.T1, TGon.Kind.T1))
            .map(mesh -> Arguments.of(mesh, "hole-g2")));
  }

  @ParameterizedTest
  @MethodSource("holes")
  void g2HoleIsOneFace(ControlMesh mesh, String construction) {
    PatchSurface surface = build(mesh, G2.withUse(List.of(construction))).patches().orElseThrow();
    PatchLayout layout = surface.layout();
    List<String> inHole =
        IntStream.range(0, layout.patchCount())
            .filter(patch -> layout.construction(patch).equals(construction))
            .mapToObj(layout::name)
            .toList();
    List<BSplineSurface> faces =
        FORMATS.read(written(surface, "a.step"), BSplineModel.class).surfaces().stream()
            .filter(face -> inHole.contains(face.name().split("\\.\\.")[0]))
            .toList();
    assertEquals(1, faces.size());
    BSplineSurface face = faces.get(0);
    assertEquals(inHole.size(), (face.u().breaks().length - 1) * (face.v().breaks().length - 1));
  }

  private static LiveSurface build(ControlMesh mesh, SurfaceOptions options) {
    return new GtScheme()
        .adopt(mesh)
        .orElseThrow()
        .build(Extensions.installed().surfacer(), options, Progress.NONE);
  }

  private Path written(PatchSurface surface, String name) {
    Path file = folder.resolve(name);
    ExportOptions options =
        ExportOptions.DEFAULT
            .withIgesSolids(true)
            .withChordTolerance(1e-2 * surface.hull().diagonal());
    FORMATS.forWriting(file, surface).write(surface, file, options, Progress.NONE);
    return file;
  }

  private static int count(String text, String word) {
    return text.split(word, -1).length - 1;
  }
}
