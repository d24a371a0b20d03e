package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.capwright.model.Extensions;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A surface of a class that Capwright does not know goes through every command. */
class ForeignSchemeTest {
  private static final String PLUG_IN =
      """
      <?eclipse version="3.4"?>
      <plugin><extension point="org.capwright.model.schemes">
        <scheme id="foreign" label="Foreign" class="org.capwright.cli.ForeignScheme"/>
      </extension></plugin>
      """;

  @TempDir Path folder;
  private Extensions extensions;
  private Path cube;

  @BeforeEach
  void install() throws IOException {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (var url : Collections.list(getClass().getClassLoader().getResources("plugin.xml"))) {
      try (InputStream in = url.openStream()) {
        add(registry, url.toString(), in);
      }
    }
    add(
        registry,
        "com.example",
        new ByteArrayInputStream(PLUG_IN.getBytes(StandardCharsets.UTF_8)));
    extensions = new Extensions(registry);
    cube = Files.writeString(folder.resolve("cube.obj"), Run.CUBE);
  }

  @Test
  void isMeasuredLikeThePatchesBehindIt() {
    Run exact = Run.of("inspect", cube, "--json");
    Run run = Run.with(extensions, "inspect", cube, "--scheme", "foreign", "--json");
    for (String key :
        new String[] {
          "surface.patches",
          "measures.area",
          "measures.volume",
          "measures.centroid.0",
          "quality.meanCurvature.max"
        }) {
      assertEquals(exact.number(key), run.number(key), 1e-4, key);
    }
    assertEquals("[]", run.text("quality.folds"));
  }

  @Test
  void isWrittenDrawnAndOpenedAgain() throws IOException {
    Path document = folder.resolve("out.capw");
    Path step = folder.resolve("out.step");
    Path stl = folder.resolve("out.stl");
    Run run =
        Run.with(
            extensions,
            "surface",
            cube,
            "--scheme",
            "foreign",
            "--chord-tolerance",
            0.01,
            "-o",
            step,
            "-o",
            stl,
            "-o",
            document,
            "--json");
    assertTrue(run.number("fit.deviation") <= 0.01);
    assertTrue(Files.readString(step).contains("MANIFOLD_SOLID_BREP"));
    assertTrue(Files.size(stl) > 1000);
    Run drawn =
        Run.with(
            extensions,
            "render",
            document,
            "-o",
            folder.resolve("out.png"),
            "--shading",
            "mean",
            "--size",
            "64x48",
            "--json");
    assertEquals("foreign", drawn.text("scheme"));
  }

  @Test
  void itsFoldsAreFound() throws IOException {
    Files.writeString(cube, "v 0 0 0\nv 2 0 0\nv 0 1 0\nv 3 1 0\nf 1 2 3 4\n");
    Run run =
        Run.with(
            extensions,
            "surface",
            cube,
            "--scheme",
            "foreign",
            "-o",
            folder.resolve("out.stl"),
            "--json");
    assertTrue(run.text("warnings").contains("folds at face 1"), run.err());
  }

  private static void add(IExtensionRegistry registry, String name, InputStream xml) {
    registry.addContribution(
        xml, ContributorFactorySimple.createContributor(name), false, name, null, null);
  }
}
