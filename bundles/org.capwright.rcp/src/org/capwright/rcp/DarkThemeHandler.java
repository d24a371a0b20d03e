package org.capwright.rcp;

import java.util.stream.Stream;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Theme;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.core.dom.CSSStylableElement;
import org.eclipse.e4.ui.css.swt.dom.WidgetElement;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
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
    repaint(workbench);
    // SWT learns the system's new colours later.
    workbench
        .getDisplay()
        .addListener(
            SWT.Settings,
            new Listener() {
              @Override
              public void handleEvent(Event settings) {
                workbench.getDisplay().removeListener(SWT.Settings, this);
                Task.onDisplay().execute(() -> repaint(workbench));
              }
            });
    return null;
  }

  private static void repaint(IWorkbench workbench) {
    for (Shell shell : workbench.getDisplay().getShells()) {
      forgetColours(shell);
      workbench.getService(IThemeEngine.class).applyStyles(shell, true);
    }
    renewProperties(Documents.activePage());
  }

  /** Where the new theme sets no colour, the Platform puts back that of the control's first day. */
  private static void forgetColours(Control control) {
    if (!Theme.isExempt(control) && !(control instanceof CTabFolder)) {
      // GTK keeps the old system colour until one that was set is taken back.
      control.setForeground(Theme.ink());
      control.setBackground(Theme.paper());
      control.setForeground(null);
      control.setBackground(null);
      if (WidgetElement.getEngine(control).getElement(control)
          instanceof CSSStylableElement styled) {
        styled.setDefaultStyleDeclaration(null, null);
      }
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(DarkThemeHandler::forgetColours);
    }
  }

  /** Its tabs and forms keep the colours that they were made with. */
  private static void renewProperties(IWorkbenchPage page) {
    IViewPart view = page.findView(IPageLayout.ID_PROP_SHEET);
    if (view != null) {
      int mode =
          page.isPartVisible(view) ? IWorkbenchPage.VIEW_VISIBLE : IWorkbenchPage.VIEW_CREATE;
      page.hideView(view);
      try {
        page.showView(IPageLayout.ID_PROP_SHEET, null, mode);
      } catch (PartInitException e) {
        throw new IllegalStateException(e);
      }
    }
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
