package org.capwright.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.capwright.ui.support.Theme;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** A run of text that can be selected and copied, with its emphasis, code and links. */
final class Prose {
  private final StyledText control;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  private Prose(Composite page, Font font) {
    control = new StyledText(page, SWT.WRAP | SWT.READ_ONLY);
    Theme.exempt(control);
    control.setBackground(Theme.paper());
    control.setForeground(Theme.ink());
    control.setFont(font);
    control.setLineSpacing(3);
    control.setCaret(null);
  }

  /**
   * Shows the children of a paragraph, heading or cell.
   *
   * @param growth how many points larger than plain text it is
   */
  static StyledText of(
      Composite page, Node parent, int growth, int style, Consumer<String> follow) {
    var prose =
        new Prose(
            page,
            font(JFaceResources.getDefaultFontDescriptor().increaseHeight(growth).setStyle(style)));
    prose.append(parent, new StyleRange());
    StyledText control = prose.control;
    control.setText(prose.text.toString());
    control.setStyleRanges(prose.styles.toArray(StyleRange[]::new));
    control.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && control.getSelectionCount() == 0) {
            prose.linkAt(new Point(event.x, event.y)).ifPresent(follow);
          }
        });
    return control;
  }

  static StyledText ofCode(Composite page, String code) {
    StyledText control = new Prose(page, codeFont()).control;
    control.setText(code.stripTrailing());
    control.setBackground(Theme.colour(0xf2f4f7, 0x31343a));
    control.setMargins(10, 8, 10, 8);
    control.setMarginColor(control.getBackground());
    return control;
  }

  static StyledText ofPlain(Composite page, String text) {
    StyledText control = new Prose(page, JFaceResources.getDefaultFont()).control;
    control.setText(text);
    return control;
  }

  /** Marks each place where some words stand, and tells whether there is any. */
  static boolean mark(StyledText control, String words) {
    List<MatchResult> found =
        Pattern.compile(Pattern.quote(words), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(control.getText())
            .results()
            .toList();
    for (MatchResult place : found) {
      StyleRange old = control.getStyleRangeAtOffset(place.start());
      StyleRange marked = old == null ? new StyleRange() : old;
      marked.start = place.start();
      marked.length = place.end() - place.start();
      marked.background = Theme.colour(0xffe27a, 0x6b5a14);
      control.setStyleRange(marked);
    }
    return !found.isEmpty();
  }

  private void append(Node parent, StyleRange around) {
    for (Node node : Page.children(parent).toList()) {
      var style = (StyleRange) around.clone();
      if (node instanceof Text plain) {
        add(plain.getLiteral(), style);
      } else if (node instanceof Code code) {
        style.font = codeFont();
        style.background = Theme.colour(0xf2f4f7, 0x31343a);
        add(code.getLiteral(), style);
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        add(" ", style);
      } else {
        style.fontStyle |=
            (node instanceof StrongEmphasis ? SWT.BOLD : 0)
                | (node instanceof Emphasis ? SWT.ITALIC : 0);
        if (node instanceof Link link && !link.getDestination().isEmpty()) {
          style.underline = true;
          style.underlineStyle = SWT.UNDERLINE_LINK;
          style.foreground = Theme.link();
          style.data = link.getDestination();
        }
        append(node, style);
      }
    }
  }

  private void add(String words, StyleRange style) {
    style.start = text.length();
    style.length = words.length();
    styles.add(style);
    text.append(words);
  }

  private Optional<String> linkAt(Point point) {
    int offset = control.getOffsetAtPoint(point);
    return styles.stream()
        .filter(
            style ->
                style.data != null && style.start <= offset && offset < style.start + style.length)
        .map(style -> (String) style.data)
        .findFirst();
  }

  private static Font codeFont() {
    int height = JFaceResources.getDefaultFont().getFontData()[0].getHeight();
    return font(JFaceResources.getTextFontDescriptor().setHeight(height));
  }

  private static Font font(FontDescriptor descriptor) {
    return JFaceResources.getResources().get(descriptor);
  }
}
