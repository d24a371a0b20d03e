package org.capwright.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.osgi.framework.FrameworkUtil;

/** A page of the manual, parsed. */
public record Page(String path, Node document) {
  private static final String FOLDER = "manual/";
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** Returns the README, the keys, and then docs/ in the order of the README's table. */
  public static List<Page> all() {
    Page home = read(Place.HOME.page());
    Stream<String> listed =
        descendants(home.document)
            .filter(node -> node.getParent() instanceof TableCell)
            .filter(Link.class::isInstance)
            .map(link -> Place.HOME.follow(((Link) link).getDestination()).page());
    List<String> present =
        Collections.list(FrameworkUtil.getBundle(Page.class).getEntryPaths(FOLDER + "docs"))
            .stream()
            .map(entry -> entry.substring(FOLDER.length()))
            .filter(entry -> entry.endsWith(".md"))
            .sorted()
            .toList();
    return Stream.concat(
            Stream.of(home, new Page(Place.KEYS.page(), PARSER.parse(KeyList.markdown()))),
            Stream.concat(listed.filter(present::contains), present.stream())
                .distinct()
                .map(Page::read))
        .toList();
  }

  /** Finds a page or a picture. */
  public static Optional<URL> file(String path) {
    return Optional.ofNullable(FrameworkUtil.getBundle(Page.class).getEntry(FOLDER + path));
  }

  public String title() {
    return headings().findFirst().map(Page::text).orElse(path);
  }

  /** Returns the names by which links can lead to its headings. */
  public List<String> anchors() {
    return headings().map(Page::anchor).toList();
  }

  public List<String> links() {
    return descendants(document)
        .filter(Link.class::isInstance)
        .map(link -> ((Link) link).getDestination())
        .toList();
  }

  boolean contains(String words) {
    return text(document).toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
  }

  static String anchor(Node heading) {
    return text(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d _-]", "")
        .replace(' ', '-');
  }

  static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  static Stream<Node> descendants(Node parent) {
    return children(parent).flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  private Stream<Node> headings() {
    return children(document).filter(Heading.class::isInstance);
  }

  private static String text(Node node) {
    return descendants(node).map(Page::literal).collect(Collectors.joining());
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof FencedCodeBlock code) {
      return code.getLiteral();
    }
    return node instanceof SoftLineBreak ? " " : "";
  }

  private static Page read(String path) {
    try (InputStream in = file(path).orElseThrow().openStream()) {
      return new Page(path, PARSER.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
