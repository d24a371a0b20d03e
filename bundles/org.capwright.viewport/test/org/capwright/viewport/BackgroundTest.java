package org.capwright.viewport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.capwright.kernel.InputException;
import org.capwright.kernel.colouring.Finish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class BackgroundTest {
  @TempDir Path folder;

  @Test
  void anImageLiesUprightInItsPlaneAndBehindTheModel() throws Exception {
    var image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 200).forEach(k -> image.setRGB(20 + k % 20, k / 20, 0xff0000));
    Path file = folder.resolve("plan.png");
    ImageIO.write(image, "png", file.toFile());
    Scene scene = Scenes.ofSurface(Scenes.cube(), Finish.SHADED);
    Scenes.lookFlat(scene, StandardView.FRONT);
    scene.zoom(0.4, Scenes.WIDTH / 2, Scenes.HEIGHT / 2);
    int model = at(scene, 0.3, 0.3);
    scene.setBackdrops(List.of(new Backdrop(Texture.read(file), new double[3], 0, 2, 4)));
    assertEquals(model, at(scene, 0.3, 0.3));
    assertTrue(at(scene, 1.8, 0.8) >> 16 > 200 && (at(scene, 1.8, 0.8) & 0xff) < 100);
    assertTrue(at(scene, 1.8, -0.8) >> 16 < 100);
    assertTrue(at(scene, -1.8, 0.8) >> 16 < 100);
    assertTrue((at(scene, 1.8, 1.2) & 0xff) > 200);
    scene.show(Layer.IMAGES, false);
    assertTrue((at(scene, 1.8, 0.8) & 0xff) > 200);
    double[] screen = scene.camera().project(new double[] {1.8, 0, 0.8});
    assertArrayEquals(
        new double[] {1.8, 0, 0.8},
        scene.camera().onMainPlane(screen[0], screen[1], 1).orElseThrow(),
        1e-9);
    assertTrue(scene.camera().onMainPlane(screen[0], screen[1], 2).isEmpty());
  }

  @Test
  void aFileThatIsNoImageIsRefusedByName() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.png"), "no picture");
    Path cut = Files.writeString(folder.resolve("cut.gif"), "GIF89a..");
    for (Path file : List.of(text, cut, folder.resolve("gone.png"))) {
      assertTrue(
          assertThrows(InputException.class, () -> Texture.read(file))
              .getMessage()
              .startsWith(file + ": "));
    }
  }

  @Test
  void theGridsSpacingFollowsTheZoom() {
    Scene scene = Scenes.ofSurface(Scenes.cube(), Finish.SHADED);
    Scenes.lookFlat(scene, StandardView.TOP);
    assertEquals("0.1 in", new Grid(scene.camera()).label("in"));
    scene.zoom(0.1, 0, 0);
    assertEquals("1 in", new Grid(scene.camera()).label("in"));
  }

  private static int at(Scene scene, double x, double z) throws OpenGlException {
    double[] screen = scene.camera().project(new double[] {x, 0, z});
    return Offscreen.render(scene).rgb((int) screen[0], (int) screen[1]);
  }
}
