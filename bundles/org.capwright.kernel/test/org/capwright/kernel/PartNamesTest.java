package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PartNamesTest {
  @Test
  void keepsOnlyTheFacesAtWhichTheNameChanges() {
    PartNames names = PartNames.ofFaces(List.of("", "a", "a ", "", "b", "a"));
    assertEquals(Map.of(1, "a", 3, "", 4, "b", 5, "a"), names.runs());
    assertEquals(
        List.of("", "a", "", "a"), List.of(names.of(0), names.of(2), names.of(3), names.of(9)));
    assertEquals(List.of("a", "b"), names.all());
    assertEquals(PartNames.NONE, PartNames.ofFaces(List.of("", " ")));
  }

  @Test
  void aNameIsOneLineOfWholeCharacters() {
    assertEquals(
        "a  b", PartNames.ofFaces(List.of("\0a\r\nb" + (char) 0x2028 + (char) 0xD800)).of(0));
    String face = Character.toString(0x1F600);
    assertEquals(face.repeat(255), PartNames.ofFaces(List.of(face.repeat(300))).of(0));
  }

  @Test
  void aPartTakesTheNameOfMostOfItsNamedFaces() {
    PartNames names = PartNames.ofFaces(List.of("a", "b", "b", "", "", "c", "d", ""));
    assertEquals(
        PartNames.ofFaces(List.of("b", "b", "b", "c", "c", "c", "c", "")),
        names.byPart(new int[] {0, 0, 0, 1, 1, 1, 1, 2}));
  }
}
