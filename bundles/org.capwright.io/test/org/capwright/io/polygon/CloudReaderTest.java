package org.capwright.io.polygon;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloudReaderTest {
  @TempDir Path folder;

  @Test
  void dialectsGiveTheSamePoints() throws IOException {
    for (String text :
        List.of(
            "1.5 2 3\n4 5 -6",
            "2\r\n1.5\t2\t3 0 0 1\r\n\r\n4 5 -6e0 # last\r\n",
            "//X,Y,Z\n1.5,2,3,255\n4,5,-6,255\n",
            "x, y, z\n1.5, 2, 3\n4, 5, -6\n",
            "X;Y;Z\n1,5;2;3;\n4;5;-6;\n",
            "\uFEFF1,5 2 3\n4 5 -6\n")) {
      assertArrayEquals(new double[] {1.5, 2, 3, 4, 5, -6}, read(text), text);
    }
  }

  @Test
  void faultyLineIsNamed() {
    for (String line :
        List.of(
            "4 5",
            "4,5 6,5",
            "4,,5,6",
            "4, 5 6, 7",
            "4 5 nan",
            "4 5 1e999",
            "x y z",
            "7",
            "4 5 \0 6")) {
      String message =
          assertThrows(InputException.class, () -> read("1 2 3\n" + line), line).getMessage();
      assertTrue(message.contains("a.xyz:2: "), message);
    }
  }

  @Test
  void damagedFileIsReadOrRefusedInOneLine() throws IOException {
    var random = new Random(1);
    String letters = "0123456789.,;-+eEx#/\\\n\r\t \0\u00ff";
    for (int run = 0; run < 300; run++) {
      char[] text = "3\n1.5 2 3\n4,5,6\n7;8;9\n".toCharArray();
      for (int k = 0; k <= run % 4; k++) {
        text[random.nextInt(text.length)] = letters.charAt(random.nextInt(letters.length()));
      }
      try {
        assertTrue(DoubleStream.of(read(new String(text))).allMatch(Double::isFinite));
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("a.xyz"), e.getMessage());
        assertEquals(1, e.getMessage().lines().count());
      }
    }
  }

  private double[] read(String text) throws IOException {
    return CloudReader.read(Files.writeString(folder.resolve("a.xyz"), text), Progress.NONE)
        .orElseThrow();
  }
}
