package org.capwright.ui.support;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Colours for what Capwright draws itself, which follow the theme of the product around it. */
public final class Theme {
  private static final String EXEMPT = "org.eclipse.e4.ui.css.disabled";

  private Theme() {}

  /** Judges by the window's colour, so that a host's own themes count too. */
  public static boolean isDark() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .map(IWorkbenchWindow::getShell)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(shell -> shell.getBackground().getRGB().getHSB()[2] < 0.5)
        .isPresent();
  }

  /** Returns one of two colours, each given as 0xRRGGBB. */
  public static Color colour(int onLight, int onDark) {
    int rgb = isDark() ? onDark : onLight;
    return new Color(new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
  }

  public static Color paper() {
    return colour(0xffffff, 0x24262a);
  }

  public static Color ink() {
    return colour(0x1f2630, 0xe3e6ea);
  }

  public static Color faintInk() {
    return colour(0x5f6b78, 0xa3acb7);
  }

  public static Color refusal() {
    return colour(0xc4211a, 0xff8a80);
  }

  public static Color link() {
    return colour(0x1a66c2, 0x74b6f5);
  }

  /** Keeps the workbench's style sheet from painting over a control's own colours. */
  public static void exempt(Control control) {
    control.setData(EXEMPT, true);
  }

  public static boolean isExempt(Control control) {
    return control.getData(EXEMPT) != null;
  }
}
