package org.capwright.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.ui.support.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** A table. Narrow columns keep their width, and the wide ones share the rest and wrap. */
final class TableBlock implements Block {
  private static final int GAP = 16;
  private static final int PADDING = 5;

  private final List<List<StyledText>> rows;
  private final int[] wanted;
  private final List<Rectangle> rules = new ArrayList<>();

  /** Takes rows of equal length. */
  TableBlock(List<List<StyledText>> rows) {
    this.rows = rows;
    wanted =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream()
                        .mapToInt(
                            row -> row.get(column).computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2)
                        .max()
                        .orElse(0))
            .toArray();
  }

  @Override
  public int place(int left, int top, int width) {
    int[] widths = share(width - GAP * (wanted.length - 1));
    rules.clear();
    int y = top;
    for (List<StyledText> row : rows) {
      int x = left;
      int height = 0;
      for (int column = 0; column < widths.length; column++) {
        height = Math.max(height, PageView.place(row.get(column), x, y + PADDING, widths[column]));
        x += widths[column] + GAP;
      }
      y += height + 2 * PADDING;
      rules.add(new Rectangle(left, y, x - GAP - left, 1));
    }
    return y + 1 - top;
  }

  @Override
  public void paint(GC page) {
    page.setBackground(Theme.colour(0xdde2e8, 0x42464d));
    rules.forEach(page::fillRectangle);
  }

  /** Cuts the widest columns down to one common width, until all fit. */
  private int[] share(int room) {
    int limit = room;
    while (limit > GAP && IntStream.of(cut(limit)).sum() > room) {
      limit--;
    }
    return cut(limit);
  }

  private int[] cut(int limit) {
    return IntStream.of(wanted).map(width -> Math.min(width, limit)).toArray();
  }
}
