package org.capwright.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;

class AsciiWriterTest {
  @Test
  void linesFromSeveralThreadsKeepTheirOrder() throws IOException {
    var out = new ByteArrayOutputStream();
    new AsciiWriter(out).lines(40_001, StringBuilder::append, Progress.NONE);
    assertEquals(
        IntStream.range(0, 40_001).mapToObj(Integer::toString).toList(),
        out.toString(StandardCharsets.US_ASCII).lines().toList());
  }

  @Test
  void numbersAreShortestAndReadBackExactly() {
    assertEquals("2.0E23", AsciiWriter.real(2e23));
    new Random(1)
        .longs(10_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertEquals(value, Double.parseDouble(AsciiWriter.real(value))));
  }
}
