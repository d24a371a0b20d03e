package org.capwright.model;

import static org.capwright.model.Documents.assertRefused;
import static org.capwright.model.Documents.extensionsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.capwright.kernel.Progress;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Range;
import org.capwright.kernel.colouring.ValueMap;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;

class ShadingsTest {
  private final Extensions extensions =
      extensionsWith(
          """
          <extension point="org.capwright.model.shadings">
            <shading id="frail" label="Frail" class="org.capwright.model.ShadingsTest$Frail"/>
            <shading id="absent" label="Absent" class="x.Missing"/>
          </extension>
          """);
  private final Specimen sheet =
      Specimen.of(Document.of(Primitives.plane(2, 2, 1, 1), extensions), Progress.NONE);

  /** Fails as a whole for a count of 0, and else on all patches but the first. */
  public static final class Frail implements Shading {
    @Override
    public List<Field> fields(Specimen specimen) {
      return List.of(Field.count("count", "Count", 4, 0, 9));
    }

    @Override
    public Colouring colouring(Specimen specimen, Values values) {
      int[] ofPatch = {12 / values.count("count")};
      return ValueMap.of("Share", "", new Range(0, 12), (patch, u, v, point) -> ofPatch[patch]);
    }
  }

  @Test
  void aGaugeThatFailsGivesNoValueAndIsReportedOnce() {
    var map = (ValueMap) extensions.shading("Frail").colouring(sheet, Map.of());
    assertEquals(3, map.gauge().at(0, 0, 0, null));
    assertEquals(Double.NaN, map.gauge().at(1, 0, 0, null));
    assertEquals(Double.NaN, map.gauge().at(2, 0, 0, null));
    assertEquals(1, extensions.problems().size());
  }

  @Test
  void otherFailuresAreRefusalsThatNameTheirCause() {
    assertRefused(
        "frail has failed", () -> extensions.shading("frail").colouring(sheet, Map.of("count", 0)));
    assertRefused(
        "from 0 to 9", () -> extensions.shading("frail").colouring(sheet, Map.of("count", 10)));
    assertRefused(
        "x.Missing cannot be loaded",
        () -> extensions.shading("absent").colouring(sheet, Map.of()));
    assertRefused("frail, absent", () -> extensions.shading("toon"));
  }
}
