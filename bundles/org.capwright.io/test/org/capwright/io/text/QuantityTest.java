package org.capwright.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      NUMBER | 80/72.19          | 1.108186729463914
      NUMBER | 2*3               | 6
      NUMBER | 1 + 2×3 − 8÷4/2   | 6
      NUMBER | -2^2 + 2^-1       | -3.5
      NUMBER | 2^3^2             | 512
      NUMBER | (1,5 + .5) * -2E1 | -40
      NUMBER | sqrt(9) * PI      | 9.42477796076938
      NUMBER | 1/50%             | 2
      NUMBER | 1 in / 2 mm       | 12.7
      LENGTH | 2 in              | 5.08
      LENGTH | 3/4"              | 1.905
      LENGTH | (1+1/2) in        | 3.81
      LENGTH | 7 + 5mm           | 7.5
      LENGTH | 1 ft - 2 * 10 µm  | 30.478
      LENGTH | 1 m / 8           | 12.5
      LENGTH | sqrt(3cm * 12cm)  | 6
      ANGLE  | 360/7°            | 51.42857142857143
      ANGLE  | pi/2 rad - 10     | 80
      """)
  void worksOutArithmeticAndUnits(Quantity kind, String text, double expected) {
    assertEquals(expected, kind.read(text, LengthUnit.CENTIMETRE), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      NUMBER | ``          | empty
      NUMBER | 2x3         | "x" does not belong
      NUMBER | 2 3         | "3" does not belong
      NUMBER | 1,000.5     | ".5" does not belong
      NUMBER | 3f          | "f" does not belong
      NUMBER | NaN         | "nan" does not belong
      NUMBER | 2*          | incomplete
      NUMBER | (2          | incomplete
      NUMBER | 1/(1/0)     | no finite value
      NUMBER | 1e999       | no finite value
      NUMBER | sqrt(-1)    | no finite value
      NUMBER | 2 in        | not that of a plain number
      LENGTH | 2 mm * 3 mm | not that of a length
      LENGTH | 5%          | "%" does not belong
      LENGTH | 1-1/2 in    | mixed fraction
      LENGTH | 1 mm + 1°   | different kinds
      LENGTH | 2^(1 mm)    | exponent
      ANGLE  | 2 mm        | not that of an angle
      """)
  void refusesTheRestAndSaysWhy(Quantity kind, String text, String reason) {
    String message =
        assertThrows(InputException.class, () -> kind.read(text, LengthUnit.MILLIMETRE))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aNumberInTheModelsOwnUnitIsExact() {
    assertEquals(0.1, Quantity.LENGTH.read("0.1 in", LengthUnit.INCH));
    assertThrows(
        InputException.class, () -> Quantity.NUMBER.read("(".repeat(99_999), LengthUnit.INCH));
  }
}
