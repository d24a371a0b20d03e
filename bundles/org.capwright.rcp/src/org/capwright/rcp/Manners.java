package org.capwright.rcp;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.support.Icons;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.FrameworkUtil;

/** Evens out what SWT does differently under GTK. A host product is left to its own manners. */
final class Manners {
  private static final int REPAINT_DELAY_MILLIS = 100;

  private boolean isTabbing;

  private Manners() {}

  /**
   * Makes pressed and disabled buttons look so in every theme. The display reads this at its start.
   */
  static void addStyleSheet() {
    try {
      URL sheet = FileLocator.toFileURL(FrameworkUtil.getBundle(Manners.class).getEntry("gtk.css"));
      System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
    } catch (IOException e) {
      ILog.of(Manners.class).warn("The buttons keep the theme's own look", e);
    }
  }

  static void apply(Display display) {
    new Manners().selectTextOnTab(display);
    display.addFilter(SWT.Dispose, Manners::repaintBehind);
    if (SWT.getPlatform().equals("gtk")) {
      display.addFilter(
          SWT.Show,
          event -> {
            if (event.widget instanceof Menu menu) {
              // Its items are made by the listeners that come after this filter.
              display.asyncExec(() -> lineUp(menu));
            }
          });
    }
  }

  private void selectTextOnTab(Display display) {
    display.addFilter(
        SWT.Traverse,
        event ->
            isTabbing =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_MNEMONIC);
    display.addFilter(
        SWT.FocusIn,
        event -> {
          if (isTabbing
              && event.widget instanceof Text text
              && (text.getStyle() & SWT.SINGLE) != 0) {
            text.selectAll();
          }
          isTabbing = false;
        });
  }

  /** GTK keeps no column for icons, so beside an item with an icon the others get a blank one. */
  private static void lineUp(Menu menu) {
    if (menu.isDisposed()) {
      return;
    }
    List<MenuItem> items =
        Stream.of(menu.getItems()).filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0).toList();
    if (items.stream().anyMatch(item -> item.getImage() != null)) {
      Image blank = Icons.image("blank");
      items.stream().filter(item -> item.getImage() == null).forEach(item -> item.setImage(blank));
    }
  }

  /** At 200 % with no compositor, GTK leaves the picture of a closed dialog on the window. */
  private static void repaintBehind(Event closed) {
    if (closed.widget instanceof Shell dialog && dialog.getParent() instanceof Shell window) {
      closed.display.timerExec(
          REPAINT_DELAY_MILLIS,
          () -> {
            if (!window.isDisposed()) {
              window.redraw(0, 0, window.getSize().x, window.getSize().y, true);
            }
          });
    }
  }
}
