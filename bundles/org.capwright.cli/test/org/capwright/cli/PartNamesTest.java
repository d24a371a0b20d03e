package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Rectangle;
import org.capwright.tspline.TSpline;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three sheets lie at z = 0, 10 and 20, so the height of a patch tells its name. */
class PartNamesTest {
  private static final List<String> NAMES = List.of("", "Крышка 100% \"A\"+", "007");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gt", "tspline", "gpt"})
  void namesSurviveAnotherSchemeAndASave(String scheme) throws IOException {
    try (Document document = sheets()) {
      document.setScheme(scheme);
      assertNamedByHeight(document);
      document.file().save(folder.resolve("a.capw"));
      try (Document saved = open("a.capw")) {
        assertEquals(document.state(), saved.state());
        saved.setScheme("gt");
        assertNamedByHeight(saved);
      }
    }
  }

  @Test
  void namesSurviveASchemesOwnEdit() throws IOException {
    try (Document document = sheets()) {
      document.setScheme("tspline");
      var spline = (TSpline) document.state().content();
      Rectangle face = spline.faces().get(10);
      double s = face.centre().s().value();
      double t = face.centre().t().value();
      document.setContent("Refine", spline.refine(10, s, t, Direction.S).spline());
      assertNamedByHeight(document);
    }
  }

  @Test
  void namesSurviveSimplifying() throws IOException {
    sheets().close();
    for (List<String> files : List.of(List.of("a.obj", "b.capw"), List.of("b.capw", "c.capw"))) {
      Run run =
          Run.of(
              "simplify",
              folder.resolve(files.get(0)),
              "--json",
              "--tolerance",
              "1%",
              "-o",
              folder.resolve(files.get(1)));
      assertTrue(run.number("simplification.patchesAfter") < 27);
      try (Document simplified = open(files.get(1))) {
        assertNamedByHeight(simplified);
      }
    }
  }

  @Test
  void namesFollowEditsThatRenumberTheFacesAndTheirUndo() throws Exception {
    try (Document document = sheets()) {
      PartNames before = document.state().partNames();
      document.edit(MeshOperations.extrude(1), MeshSelection.ofFaces(4, 13));
      assertNamedByHeight(document);
      document.edit(MeshOperations.delete(), MeshSelection.ofFaces(0, 1, 2, 21, 22, 23));
      assertNamedByHeight(document);
      document.edit(MeshOperations.subdivide(), MeshSelection.EMPTY);
      assertNamedByHeight(document);
      for (int step = 0; step < 3; step++) {
        OperationHistoryFactory.getOperationHistory().undo(document.undoContext(), null, null);
        assertNamedByHeight(document);
      }
      assertEquals(before, document.state().partNames());
    }
  }

  /** The scheme gpt cuts the knot spans of a quintic into more faces. */
  @Test
  void namesOfAStepFileSurviveTheSchemeGpt() throws IOException {
    var text = new StringBuilder();
    for (int k = 0; k < 3 * 36; k++) {
      double height = 10 * (k / 36) + (k % 36 == 14 ? 1 : 0);
      text.append(k % 36 == 0 ? "4\n5\n" : "")
          .append(k % 36 / 6 + " " + k % 6 + " " + height + "\n");
    }
    Files.writeString(folder.resolve("a.bv"), text);
    try (Document patches = open("a.bv")) {
      patches.setPartNames("Name", PartNames.ofFaces(List.of("a", NAMES.get(1), NAMES.get(2))));
      patches.file().save(folder.resolve("a.capw"));
    }
    Run.of("surface", folder.resolve("a.capw"), "-o", folder.resolve("a.step"));
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (var url : Collections.list(getClass().getClassLoader().getResources("plugin.xml"))) {
      try (InputStream in = url.openStream()) {
        if (!url.getPath().contains("tspline")) {
          var plugIn = ContributorFactorySimple.createContributor(url.toString());
          registry.addContribution(in, plugIn, false, url.toString(), null, null);
        }
      }
    }
    for (Extensions extensions : List.of(Extensions.installed(), new Extensions(registry))) {
      try (Document document = Document.open(folder.resolve("a.step"), extensions, Progress.NONE)) {
        document.setScheme("gpt");
        assertNamedByHeight(document, List.of("a", NAMES.get(1), NAMES.get(2)));
      }
    }
  }

  @Test
  void namesSurviveWelding() throws IOException {
    sheets().close();
    try (Document document =
        Document.importWelded(
            folder.resolve("a.obj"), 1e-3, Extensions.installed(), Progress.NONE)) {
      assertNamedByHeight(document);
    }
  }

  @Test
  void renamingIsAStepThatKeepsTheSurface() throws IOException {
    try (Document document = sheets()) {
      Object surface = document.surface().get(Progress.NONE);
      document.setPartNames("Rename", PartNames.ofRuns(Map.of(10, "Lid", 11, "")));
      assertEquals(Map.of(9, "Lid", 18, ""), document.state().partNames().runs());
      assertTrue(document.file().isDirty() && surface == document.surface().get(Progress.NONE));
    }
  }

  private Document sheets() throws IOException {
    ControlMesh sheet = Primitives.plane(3, 3, 3, 3);
    var text = new StringBuilder();
    for (int part = 0; part < NAMES.size(); part++) {
      text.append("o " + NAMES.get(part) + "\n");
      for (int node = 0; node < 16; node++) {
        text.append(
            "v "
                + sheet.coordinate(node, 0)
                + " "
                + sheet.coordinate(node, 1)
                + " "
                + 10 * part
                + "\n");
      }
      for (int face = 0; face < 9; face++) {
        text.append("f");
        for (int node : sheet.topology().faceNodes(face)) {
          text.append(" " + (node - 16));
        }
        text.append("\n");
      }
    }
    Files.writeString(folder.resolve("a.obj"), text);
    return open("a.obj");
  }

  private Document open(String name) {
    return Document.open(folder.resolve(name), Extensions.installed(), Progress.NONE);
  }

  private static void assertNamedByHeight(Document document) {
    assertNamedByHeight(document, NAMES);
  }

  private static void assertNamedByHeight(Document document, List<String> names) {
    Surface surface = document.surface().get(Progress.NONE).surface();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      String name = names.get((int) Math.round(surface.hull(patch).min(2) / 10));
      assertEquals(name, document.state().partNames().of(surface.face(patch)));
    }
  }
}
