package org.capwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainCommandTest {
  @ParameterizedTest
  @CsvSource({
    "surfce a.obj, surface",
    "surface a.obj, --output",
    "inspect, IN",
    "inspect a.obj b.obj, b.obj",
    "inspect a.obj --max-degree 10, from 3 to 9",
    "inspect a.obj --angle-tolerance NaN, --angle-tolerance",
    "inspect a.obj --crease-angle 200, --crease-angle",
    "inspect a.obj --chord-tolerance 0, chord tolerance",
    "inspect a.obj --unit ft, mm",
    "inspect a.obj --scheme x, gt",
    "inspect a.obj --use t9-direct, t1-direct",
    "inspect a.obj --use t1-direct --without t1-direct, both",
    "render a.obj -o a.png --shading x, --shading",
    "render a.obj -o a.png --size 0x10, --size"
  })
  void wrongUsageIsFoundBeforeAnyFileIsRead(String words, String hint) {
    Run run = Run.of((Object[]) words.split(" "));
    assertEquals(2, run.exit(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(hint), run.err());
  }

  @Test
  void helpGoesToStandardOutput() {
    Run run = Run.of("surface", "--help");
    assertEquals(0, run.exit());
    assertTrue(run.out().contains("--max-degree"));
  }

  @Test
  void listsTheConstructionsAsTextAndAsJson() {
    assertTrue(
        Run.of("constructions").out().lines().anyMatch(l -> l.matches("star-bi5 +\\d+ +5 +G1 .*")));
    assertTrue(
        Run.of("constructions", "--json").text("constructions").contains("{\"id\":\"t1-direct\""));
  }
}
