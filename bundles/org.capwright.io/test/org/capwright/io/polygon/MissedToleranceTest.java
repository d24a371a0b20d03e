package org.capwright.io.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.capwright.io.ExportOptions;
import org.capwright.io.Formats;
import org.capwright.io.Shapes;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.kernel.Tessellation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissedToleranceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.stl", "a.obj", "a.ply"})
  void aFileThatMissesItsToleranceGetsANoteWithBothFigures(String name) {
    Surface globe = new Shapes().globe(4, 4, 3).build();
    assertEquals(List.of(), notes(globe, name));
    Tessellation missing =
        answering(
            Tessellation.class,
            globe.tessellate(2),
            "deviationBeyondTolerance",
            OptionalDouble.of(0.25));
    List<String> notes = notes(answering(Surface.class, globe, "tessellateWithin", missing), name);
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).matches(".*up to 0.250 .* tolerance of 0.100"), notes.get(0));
  }

  private List<String> notes(Surface surface, String name) {
    var notes = new ArrayList<String>();
    Path file = folder.resolve(name);
    Formats.fromClassPath()
        .forWriting(file, surface)
        .stage(
            surface, file, ExportOptions.DEFAULT.withChordTolerance(0.1), Progress.NONE, notes::add)
        .close();
    return notes;
  }

  /** Returns an object that acts as another, but for one method. */
  private static <T> T answering(Class<T> type, T inner, String name, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, values) ->
                method.getName().equals(name) ? answer : method.invoke(inner, values)));
  }
}
