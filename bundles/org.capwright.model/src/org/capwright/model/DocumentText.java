package org.capwright.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.Mirror;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.surfacing.scheme.Scheme;

/** The .capw format, which docs/documents.md describes. An instance reads one file's settings. */
final class DocumentText {
  static final int VERSION = 2;

  private static final Pattern HEADER = Pattern.compile("capwright[ \t]+([1-9]\\d{0,8})\\b");

  private final RecordReader records;
  private final int version;
  private final String source;
  private final BodyRecords bodies = new BodyRecords();
  private final List<String> use = new ArrayList<>();
  private final List<String> without = new ArrayList<>();
  private final Map<Integer, String> faceChoices = new HashMap<>();
  private final Map<Integer, String> nodeChoices = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private LengthUnit unit = LengthUnit.MILLIMETRE;
  private SurfaceOptions options = SurfaceOptions.DEFAULT;
  private OptionalInt maxDegree = OptionalInt.empty();
  private Optional<Mirror> mirror = Optional.empty();

  private DocumentText(RecordReader records, int version, String source) {
    this.source = source;
    this.records = records;
    this.version = version;
  }

  static void write(DocumentState state, Path file, OutputStream out) throws IOException {
    if (state.content() instanceof UnreadContent unread) {
      out.write(unread.bytes().getBytes(ISO_8859_1));
      return;
    }
    var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    var records = new RecordWriter(text);
    records.begin("capwright").integer(VERSION).endRecord();
    records.begin("scheme").word(state.scheme()).endRecord();
    records.begin("unit").word(state.unit().symbol()).endRecord();
    if (state.mirror().isPresent()) {
      records.begin("mirror").word(symbol(state.mirror().get())).endRecord();
    }
    writeOptions(state.options(), records);
    writeNames(state.partNames(), records);
    BodyRecords.write(state, file, records);
    records.begin("content").endRecord();
    state.content().write(records);
    records.begin("end").endRecord();
    text.flush();
  }

  static DocumentState read(String source, byte[] bytes, Extensions extensions, Progress progress) {
    String text = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new InputException(
          source + ":1: this is not a Capwright document, which starts with \"capwright 2\"");
    }
    int version = Integer.parseInt(header.group(1));
    if (version > VERSION) {
      String reason =
          "%s: a newer Capwright saved this in version %s of the format, and this one reads up to"
              + " version %s; update Capwright to use it";
      return unread(reason.formatted(source, version, VERSION), bytes);
    }
    var records = new RecordReader(source, text, progress);
    records.next();
    if (!records.next() || !records.keyword().equals("scheme")) {
      throw records.fault("the second line must name the scheme, as in \"scheme gt\"");
    }
    String id = onlyWord(records);
    Scheme scheme;
    try {
      scheme = extensions.scheme(id).orElseThrow(() -> notInstalled(id)).scheme();
    } catch (InputException e) {
      records.skipToEnd();
      return unread(source + ": " + e.getMessage(), bytes);
    }
    DocumentState state =
        records.located(() -> new DocumentText(records, version, source).readRest(id, scheme));
    return version == 1
        ? state.withOptions(OldCaps.kept(state.options(), extensions.surfacer()))
        : state;
  }

  private DocumentState readRest(String id, Scheme scheme) {
    boolean more = records.next();
    for (; more && !records.keyword().equals("content"); more = records.next()) {
      readSetting();
    }
    if (!more) {
      throw records.fault("the content line is missing");
    }
    int contentLine = records.line();
    Content content = scheme.read(records);
    if (records.next()) {
      throw records.unexpected();
    }
    SurfaceOptions all =
        options
            .withUse(use)
            .withWithout(without)
            .withFaceChoices(faceChoices)
            .withNodeChoices(nodeChoices);
    var state =
        new DocumentState(
            id,
            content,
            unit,
            all,
            mirror,
            Naming.fitted(PartNames.ofRuns(names), content),
            BodyTable.NONE,
            Links.NONE);
    Optional<String> stray = Choices.stray(state);
    if (stray.isPresent()) {
      throw records.fault(
          contentLine, "there is no " + stray.get() + "; remove the construction chosen for it");
    }
    return bodies.addedTo(state);
  }

  private void readSetting() {
    switch (records.keyword()) {
      case "unit" ->
          unit =
              LengthUnit.ofSymbol(onlyWord(records))
                  .orElseThrow(() -> records.fault("the unit must be mm, cm, m or in"));
      case "mirror" ->
          mirror =
              Optional.of(readOneOf("the mirror axis must be x, y or z", List.of(Mirror.values())));
      case "continuity" -> readContinuity();
      case "max-degree" -> {
        maxDegree = OptionalInt.of(records.integer(0));
        setOptions(options.continuity(), options.angleTolerance());
      }
      case "angle-tolerance" -> setOptions(options.continuity(), records.number(0));
      case "sharp-from" -> {
        records.requireSize(1);
        options = options.withSharpFrom(records.number(0));
      }
      case "name" -> readName();
      case "body" -> bodies.readBody(records);
      case "image" -> bodies.readImage(records, source);
      case "reference" -> bodies.readReference(records, source);
      case "use" -> use.add(onlyWord(records));
      case "without" -> without.add(onlyWord(records));
      case "face-construction" -> readChoice(faceChoices);
      case "node-construction" -> readChoice(nodeChoices);
      default -> throw records.unexpected();
    }
  }

  private void readContinuity() {
    if (version == 1) {
      throw records.unexpected();
    }
    setOptions(
        readOneOf("the continuity must be g1 or g2", List.of(Continuity.G1, Continuity.G2)),
        options.angleTolerance());
  }

  private void setOptions(Continuity continuity, double angleTolerance) {
    records.requireSize(1);
    SurfaceOptions usual =
        SurfaceOptions.DEFAULT.withContinuity(continuity).withSharpFrom(options.sharpFrom());
    int degree = maxDegree.orElse(usual.maxDegree());
    options = usual.withAngleTolerance(angleTolerance).withMaxDegree(degree);
  }

  private <T extends Enum<T>> T readOneOf(String rule, List<T> values) {
    for (T candidate : values) {
      if (symbol(candidate).equals(onlyWord(records))) {
        return candidate;
      }
    }
    throw records.fault(rule);
  }

  private void readName() {
    if (version == 1) {
      throw records.unexpected();
    }
    records.requireSize(records.size() == 1 ? 1 : 2);
    names.put(records.index(0, Integer.MAX_VALUE), records.size() == 1 ? "" : records.word(1));
  }

  private static void writeNames(PartNames names, RecordWriter records) throws IOException {
    for (var run : names.runs().entrySet()) {
      records.begin("name").index(run.getKey());
      if (!run.getValue().isEmpty()) {
        records.word(run.getValue());
      }
      records.endRecord();
    }
  }

  private void readChoice(Map<Integer, String> choices) {
    records.requireSize(2);
    choices.put(records.index(0, Integer.MAX_VALUE), records.word(1));
  }

  private static void writeOptions(SurfaceOptions options, RecordWriter records)
      throws IOException {
    records.begin("continuity").word(symbol(options.continuity())).endRecord();
    records.begin("max-degree").integer(options.maxDegree()).endRecord();
    records.begin("angle-tolerance").number(options.angleTolerance()).endRecord();
    if (options.sharpFrom() != SurfaceOptions.DEFAULT.sharpFrom()) {
      records.begin("sharp-from").number(options.sharpFrom()).endRecord();
    }
    for (String id : options.use()) {
      records.begin("use").word(id).endRecord();
    }
    for (String id : options.without()) {
      records.begin("without").word(id).endRecord();
    }
    for (var choice : options.faceChoices().entrySet()) {
      records.begin("face-construction").index(choice.getKey()).word(choice.getValue()).endRecord();
    }
    for (var choice : options.nodeChoices().entrySet()) {
      records.begin("node-construction").index(choice.getKey()).word(choice.getValue()).endRecord();
    }
  }

  private static String onlyWord(RecordReader records) {
    records.requireSize(1);
    return records.word(0);
  }

  private static String symbol(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static InputException notInstalled(String id) {
    return new InputException(
        "the scheme " + id + " is not installed; install its plug-in to use this document");
  }

  private static DocumentState unread(String reason, byte[] bytes) {
    return new DocumentState("", new UnreadContent(reason, new String(bytes, ISO_8859_1)));
  }
}
