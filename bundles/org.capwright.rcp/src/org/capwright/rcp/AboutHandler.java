package org.capwright.rcp;

import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what this is, in which version, and what it runs on. */
public final class AboutHandler extends AbstractHandler {
  static String version() {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String text =
        Texts.get(
            "AboutHandler.text",
            version(),
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            Platform.getOSArch());
    new MessageDialog(
        HandlerUtil.getActiveShell(event),
        Texts.get("AboutHandler.title"),
        null,
        text,
        MessageDialog.INFORMATION,
        0,
        IDialogConstants.CLOSE_LABEL) {
      @Override
      public Image getImage() {
        return logo();
      }
    }.open();
    return null;
  }

  static Image logo() {
    return JFaceResources.getResources()
        .get(
            ResourceLocator.imageDescriptorFromBundle(AboutHandler.class, "icons/window.svg")
                .orElseThrow());
  }
}
