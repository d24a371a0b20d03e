package org.capwright.io.cad;

import static org.capwright.io.cad.IgesSection.alignLeft;
import static org.capwright.io.cad.IgesSection.alignRight;
import static org.capwright.io.cad.IgesSection.string;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;

/** Writes IGES 5.3: a named B-spline surface for each face, and on request the solids. */
public final class IgesWriter implements FormatWriter<PatchSurface> {
  private static final int FIELD_WIDTH = 8;
  private static final int PARAMETER_WIDTH = 64;
  private static final String VERSION_5_3 = "11";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd.HHmmss", Locale.ROOT);

  @Override
  public Class<PatchSurface> contentType() {
    return PatchSurface.class;
  }

  @Override
  public void write(
      PatchSurface surface, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    var bodies = new CadBodies(surface, "IGES", options, progress.part(0, 0.1));
    IgesEntities entities = IgesBodies.entities(bodies, options);
    var text = new AsciiWriter(out);
    var start = new IgesSection(text, 'S');
    start.line("B-spline surfaces from Capwright");
    var global = new IgesSection(text, 'G');
    for (String line : IgesSection.wrap(globalParameters(options, bodies), IgesSection.WIDTH)) {
      global.line(line);
    }
    var directory = new IgesSection(text, 'D');
    writeDirectory(directory, entities, progress.part(0.1, 0.5));
    var data = new IgesSection(text, 'P');
    for (int entity = 0; entity < entities.count(); entity++) {
      progress.report(0.5 + 0.5 * entity / entities.count());
      for (String line : IgesSection.wrap(entities.parameters(entity), PARAMETER_WIDTH)) {
        data.line(alignLeft(line, PARAMETER_WIDTH) + fields(IgesEntities.pointer(entity)));
      }
    }
    new IgesSection(text, 'T')
        .line(start.summary() + global.summary() + directory.summary() + data.summary());
  }

  /** The directory counts lines that come later; laying them out twice saves keeping them. */
  private static void writeDirectory(
      IgesSection directory, IgesEntities entities, Progress progress) throws IOException {
    int firstLine = 1;
    for (int entity = 0; entity < entities.count(); entity++) {
      progress.report((double) entity / entities.count());
      IgesEntities.Kind kind = entities.kind(entity);
      int lines = IgesSection.wrap(entities.parameters(entity), PARAMETER_WIDTH).size();
      directory.line(fields(kind.type, firstLine, 0, 0, 0, 0, 0, 0, kind.status));
      directory.line(fields(kind.type, 0, 0, lines, kind.form, "", "", "", 0));
      firstLine = IgesSection.checkedLine(firstLine + lines);
    }
  }

  private static List<String> globalParameters(ExportOptions options, CadBodies bodies) {
    String name = string(options.name().isEmpty() ? ExportOptions.DEFAULT.name() : options.name());
    String system = string("Capwright");
    String time = string(TIME.format(LocalDateTime.now(ZoneOffset.UTC)));
    List<String> parameters = new ArrayList<>();
    parameters.addAll(List.of(string(","), string(";"), name, name, system, system));
    // Bits of an integer; largest power of ten and digits in single, then in double precision.
    parameters.addAll(List.of("32", "38", "6", "308", "15"));
    // The receiver's name for the product, and the scale.
    parameters.addAll(List.of(name, "1.0"));
    parameters.addAll(unit(options.unit()));
    // One line weight, and its width.
    parameters.addAll(List.of("1", "0.01", time));
    parameters.add(IgesEntities.real(bodies.resolution()));
    parameters.add(IgesEntities.real(bodies.largestCoordinate()));
    // No author, organisation or drafting standard.
    parameters.addAll(List.of("", "", VERSION_5_3, "0", time));
    return parameters;
  }

  private static List<String> unit(LengthUnit unit) {
    return switch (unit) {
      case INCH -> List.of("1", string("INCH"));
      case MILLIMETRE -> List.of("2", string("MM"));
      case METRE -> List.of("6", string("M"));
      case CENTIMETRE -> List.of("10", string("CM"));
    };
  }

  private static String fields(Object... values) {
    return Arrays.stream(values)
        .map(value -> alignRight(value, FIELD_WIDTH))
        .collect(Collectors.joining());
  }
}
