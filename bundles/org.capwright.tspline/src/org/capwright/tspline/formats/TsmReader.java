package org.capwright.tspline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;

/**
 * Reads the T-spline files of Rhino and Fusion. One with star points, creases or corners gives a
 * control mesh.
 */
public final class TsmReader implements FormatReader<Object> {
  private static final double METRE = LengthUnit.METRE.millimetres();

  @Override
  public Imported<Object> read(Path path, Progress progress) throws IOException {
    try (var words = new WordReader(path, Set.of(), progress.part(0, 0.5))) {
      var file = new TsmFile(words);
      OptionalDouble size = millimetres(file);
      if (size.isEmpty()) {
        return TsmBodies.join(path, List.of(TsmBody.of("", file, 1)), Optional.empty());
      }
      Optional<LengthUnit> known =
          Stream.of(LengthUnit.values())
              .filter(unit -> Math.abs(unit.millimetres() - size.getAsDouble()) < 1e-9)
              .findFirst();
      TsmBody body = TsmBody.of("", file, known.isPresent() ? 1 : size.getAsDouble());
      return TsmBodies.join(path, List.of(body), Optional.of(known.orElse(LengthUnit.MILLIMETRE)));
    }
  }

  /** The file gives its unit in metres. Fusion's dialect says 1 meters, and means centimetres. */
  private static OptionalDouble millimetres(TsmFile file) {
    Optional<TsmFile.Line> units = file.first("units");
    if (file.first("end-conditions").isPresent() && (units.isEmpty() || units.get().real(0) == 1)) {
      return OptionalDouble.of(LengthUnit.CENTIMETRE.millimetres());
    }
    if (units.isPresent() && !(units.get().real(0) >= 1e-12 && units.get().real(0) <= 1e12)) {
      throw units.get().fault("the unit must be from 1e-12 to 1e12 metres; correct it");
    }
    return units.stream().mapToDouble(line -> METRE * line.real(0)).findFirst();
  }
}
