package org.capwright.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.ui.support.Theme;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page, laid out as a column of blocks. */
final class PageView {
  private static final int MARGIN = 24;
  private static final int GAP = 12;
  private static final int INDENT = 30;
  private static final int WIDEST = 900;

  private final Composite control;
  private final Place here;
  private final Consumer<String> follow;
  private final List<Block> blocks;
  private final Map<String, Control> headings = new HashMap<>();

  PageView(Composite parent, Page page, Consumer<String> follow) {
    this.follow = follow;
    here = new Place(page.path(), "");
    control = new Composite(parent, SWT.NONE);
    Theme.exempt(control);
    control.setBackground(Theme.paper());
    blocks = blocks(page.document());
    control.addListener(SWT.Paint, event -> blocks.forEach(block -> block.paint(event.gc)));
  }

  Composite control() {
    return control;
  }

  /** Lays it out for a width, and returns its height. */
  int layOut(int width) {
    control.redraw();
    return stack(
            blocks, MARGIN, MARGIN, Math.max(10 * INDENT, Math.min(WIDEST, width - 2 * MARGIN)))
        + 2 * MARGIN;
  }

  Optional<Control> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  /** Marks some words wherever they stand, and returns the first such place. */
  Optional<Control> mark(String words) {
    List<Control> found =
        Stream.of(control.getChildren())
            .filter(text -> Prose.mark((StyledText) text, words))
            .toList();
    return found.stream().findFirst();
  }

  /** Gives a text a place and a width, and returns its height. */
  static int place(StyledText text, int left, int top, int width) {
    int margins = text.getLeftMargin() + text.getRightMargin();
    int height = text.computeSize(width - margins, SWT.DEFAULT).y;
    text.setBounds(left, top, width, height);
    return height;
  }

  private static int stack(List<Block> blocks, int left, int top, int width) {
    int y = top;
    for (Block block : blocks) {
      y += block.place(left, y, width) + GAP;
    }
    return y - GAP - top;
  }

  private List<Block> blocks(Node parent) {
    List<Block> found = new ArrayList<>();
    for (Node node : Page.children(parent).toList()) {
      if (node instanceof Heading heading) {
        StyledText text =
            Prose.of(control, node, Math.max(0, 11 - 4 * heading.getLevel()), SWT.BOLD, follow);
        text.setTopMargin(heading.getLevel() > 1 ? GAP : 0);
        headings.put(Page.anchor(node), text);
        found.add(block(text));
      } else if (node instanceof Paragraph && node.getFirstChild() instanceof Image picture) {
        Page.file(here.follow(picture.getDestination()).page())
            .ifPresent(file -> found.add(new PictureBlock(control, file)));
      } else if (node instanceof Paragraph) {
        found.add(block(Prose.of(control, node, 0, SWT.NORMAL, follow)));
      } else if (node instanceof FencedCodeBlock code) {
        found.add(block(Prose.ofCode(control, code.getLiteral())));
      } else if (node instanceof IndentedCodeBlock code) {
        found.add(block(Prose.ofCode(control, code.getLiteral())));
      } else if (node instanceof ListBlock) {
        found.addAll(items(node));
      } else if (node.getFirstChild() instanceof TableHead) {
        found.add(table(node));
      } else {
        found.addAll(blocks(node));
      }
    }
    return found;
  }

  private List<Block> items(Node list) {
    List<Block> items = new ArrayList<>();
    for (Node item : Page.children(list).toList()) {
      StyledText marker =
          Prose.ofPlain(
              control,
              list instanceof OrderedList numbered
                  ? numbered.getMarkerStartNumber() + items.size() + "."
                  : "•");
      List<Block> content = blocks(item);
      items.add(
          new Block() {
            @Override
            public int place(int left, int top, int width) {
              PageView.place(marker, left, top, INDENT);
              return stack(content, left + INDENT, top, width - INDENT);
            }

            @Override
            public void paint(GC page) {
              content.forEach(block -> block.paint(page));
            }
          });
    }
    return items;
  }

  /** A head with nothing in it is left out. */
  private Block table(Node table) {
    return new TableBlock(
        Page.descendants(table)
            .filter(
                row ->
                    row instanceof TableRow
                        && Page.children(row).anyMatch(cell -> cell.getFirstChild() != null))
            .map(
                row ->
                    Page.children(row)
                        .map(
                            cell ->
                                Prose.of(
                                    control,
                                    cell,
                                    0,
                                    row.getParent() instanceof TableHead ? SWT.BOLD : SWT.NORMAL,
                                    follow))
                        .toList())
            .toList());
  }

  private static Block block(StyledText text) {
    return (left, top, width) -> place(text, left, top, width);
  }
}
