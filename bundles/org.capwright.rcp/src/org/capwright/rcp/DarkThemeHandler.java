package org.capwright.rcp;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Switches between the Platform's light and dark themes, which remembers the choice. */
@SuppressWarnings("restriction") // The Platform has no other way to its themes.
public final class DarkThemeHandler extends AbstractHandler {
  private static final String COMMAND = "org.capwright.rcp.darkTheme";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  /** Gives the system's own controls, which no style sheet reaches, the theme of the last run. */
  static void followTheme(IWorkbench workbench) {
    showState(workbench);
    if (isDark(workbench)) {
      setSystemTheme(true);
    }
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    boolean dark = !isDark(workbench);
    setSystemTheme(dark);
    workbench.getService(IThemeEngine.class).setTheme(dark ? DARK : LIGHT, true);
    showState(workbench);
    return null;
  }

  private static void showState(IWorkbench workbench) {
    workbench
        .getService(ICommandService.class)
        .getCommand(COMMAND)
        .getState(RegistryToggleState.STATE_ID)
        .setValue(isDark(workbench));
  }

  private static boolean isDark(IWorkbench workbench) {
    IThemeEngine themes = workbench.getService(IThemeEngine.class);
    ITheme theme = themes == null ? null : themes.getActiveTheme();
    return theme != null && theme.getId().startsWith(DARK);
  }

  /** SWT has this method on each platform, in a class of that platform's own. */
  private static void setSystemTheme(boolean dark) {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.of(DarkThemeHandler.class).warn("Menus and scroll bars keep the system's theme", e);
    }
  }
}
