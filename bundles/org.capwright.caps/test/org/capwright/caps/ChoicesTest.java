package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.SURFACER;
import static org.capwright.caps.Fixtures.build;
import static org.capwright.caps.Fixtures.capIds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;

/** How the user steers which construction is used. */
class ChoicesTest {
  private static final ControlMesh T1 = Specimens.tGon(TGon.Kind.T1);

  @Test
  void directIsPreferredUnlessOverridden() {
    assertEquals(List.of("t1-direct"), capIds(build(T1, DIRECT)));
    assertEquals(List.of("t1-localized"), capIds(build(T1, Fixtures.LOCALIZED)));
    assertEquals(
        List.of("t1-localized"), capIds(build(T1, DIRECT.withUse(List.of("t1-localized")))));
  }

  @Test
  void aChoiceForOneFaceLeavesTheOthersAndBeatsWithout() {
    ControlMesh bracelet = Fixtures.mesh("meshes/bracelet");
    int face = build(bracelet, DIRECT).report().caps().get(0).face();
    SurfaceOptions options = Fixtures.LOCALIZED.withFaceChoices(Map.of(face, "t1-direct"));
    MeshSurface built = build(bracelet, options);
    Fixtures.assertSmooth(built);
    assertEquals(List.of("t1-direct", "t1-localized"), capIds(built));
  }

  @Test
  void aNodeCanHaveItsOwnCap() {
    SurfaceOptions options = DIRECT.withNodeChoices(Map.of(0, "star-bi4"));
    assertEquals(List.of("star-fair"), capIds(build(Specimens.star(5), DIRECT)));
    assertEquals(List.of("star-bi4"), capIds(build(Specimens.star(5), options)));
  }

  @Test
  void listsTheConstructionsThatApply() {
    assertEquals(List.of("t1-direct", "t1-localized"), ids(SURFACER.choicesForFace(T1, DIRECT, 0)));
    assertEquals(List.of(), SURFACER.choicesForFace(T1, DIRECT, 1));
    assertEquals(
        List.of("star-bi5", "star-fair", "star-fair-bi4", "star-split-bi4"),
        ids(SURFACER.choicesForNode(Specimens.star(6), DIRECT, 0)));
  }

  @Test
  void warnsOfWishesThatCannotBeMet() {
    SurfaceOptions options =
        DIRECT.withUse(List.of("t1-missing")).withFaceChoices(Map.of(0, "t3-direct"));
    assertEquals(
        List.of(
            "The construction t1-missing is not installed.",
            "The construction t3-direct, chosen for face 1, does not apply."),
        build(T1, options).report().warnings());
  }

  @Test
  void namesTheNodeThatNothingCovers() {
    SurfaceOptions options =
        DIRECT.withWithout(List.of("star-fair", "star-fair-bi4", "star-bi5", "star-split-bi4"));
    var error = assertThrows(InputException.class, () -> build(Specimens.star(6), options));
    assertTrue(error.getMessage().startsWith("No construction covers the 6 faces around node 1"));
  }

  private static List<String> ids(List<ConstructionInfo> constructions) {
    return constructions.stream().map(ConstructionInfo::id).toList();
  }
}
