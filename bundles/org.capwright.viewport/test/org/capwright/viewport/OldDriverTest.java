package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.capwright.kernel.colouring.Finish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL21;

/** Mesa reads its overrides when it loads, so each case draws in a process of its own. */
@EnabledOnOs(OS.LINUX)
class OldDriverTest {
  @TempDir Path folder;

  /** Prints the OpenGL version and draws to a file, or prints why it cannot. */
  public static void main(String[] arguments) throws IOException {
    try (var out = Files.newOutputStream(Path.of(arguments[0]))) {
      Offscreen.render(scene()).writePng(out);
      try (var context = new EglContext(1, 1)) {
        System.out.println("Drawn with " + GL21.glGetString(GL21.GL_VERSION));
      }
    } catch (OpenGlException e) {
      System.out.println("Refused: " + e.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void openGl21DrawsTheSamePicture(boolean framebuffers) throws Exception {
    String output =
        run(
            Map.of(
                "MESA_GL_VERSION_OVERRIDE", "2.1",
                "MESA_GLSL_VERSION_OVERRIDE", "120",
                "MESA_EXTENSION_OVERRIDE", framebuffers ? "" : "-GL_ARB_framebuffer_object"));
    assertTrue(output.contains("Drawn with 2.1"), output);
    Scene scene = scene();
    scene.show(Layer.ANTIALIASING, framebuffers);
    Picture expected = Offscreen.render(scene);
    BufferedImage actual = ImageIO.read(folder.resolve("out.png").toFile());
    int differing = 0;
    for (int y = 0; y < Scenes.HEIGHT; y++) {
      for (int x = 0; x < Scenes.WIDTH; x++) {
        differing += Scenes.difference(expected.rgb(x, y), actual.getRGB(x, y)) > 30 ? 1 : 0;
      }
    }
    assertTrue(differing < 100, differing + " pixels differ");
  }

  @Test
  void anOlderVersionIsNamed() throws Exception {
    String output = run(Map.of("MESA_GL_VERSION_OVERRIDE", "1.5"));
    assertTrue(
        output.contains("Refused: Drawing needs OpenGL 2.1, but the graphics driver offers 1.5"),
        output);
  }

  @Test
  void aMissingDriverIsNamed() throws Exception {
    String output = run(Map.of("__EGL_VENDOR_LIBRARY_DIRS", folder.toString()));
    assertTrue(output.contains("Refused: Drawing without a window needs EGL"), output);
  }

  private static Scene scene() {
    Scene scene = Scenes.of(Scenes.surfaceOf(Scenes.torus()).surface(), Scenes.torus(), 1);
    scene.setColouring(Finish.HIGHLIGHT);
    scene.setGizmo(new Gizmo(Gizmo.Mode.MOVE, 0, 0, 0, 0, 0, 1), null);
    return scene;
  }

  private String run(Map<String, String> environment) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            OldDriverTest.class.getName(),
            folder.resolve("out.png").toString());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
