package org.capwright.ui.files;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.stream.Collectors;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Recovery;
import org.capwright.ui.support.Preference;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;

/** Keeps copies of unsaved work, and offers those that a crash has left. */
public final class RecoveredWork {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
          .withZone(ZoneId.systemDefault());
  private static final int RESTORE = 0;
  private static final int DISCARD = 1;

  private static final Recovery RECOVERY =
      new Recovery(
          Platform.getStateLocation(FrameworkUtil.getBundle(RecoveredWork.class))
              .toFile()
              .toPath()
              .resolve("recovery"),
          Duration.ofSeconds((long) Preference.RECOVERY_SECONDS.number()),
          Task.onDisplay());

  private static boolean offered;

  private RecoveredWork() {}

  /** Asks what to do with work left by a crash, the first time only. Returns what opens. */
  public static List<Recovery.Orphan> offerOnce(IWorkbenchPage page) {
    if (offered) {
      return List.of();
    }
    offered = true;
    try {
      List<Recovery.Orphan> orphans = RECOVERY.orphans();
      return !orphans.isEmpty() && offer(page, orphans) ? orphans : List.of();
    } catch (InputException e) {
      ILog.of(RecoveredWork.class).warn(e.getMessage(), e);
      return List.of();
    }
  }

  public static void watch(Document document, String name) {
    RECOVERY.watch(document, name);
  }

  private static boolean offer(IWorkbenchPage page, List<Recovery.Orphan> orphans) {
    String list =
        orphans.stream()
            .map(
                orphan ->
                    Texts.get("RecoveredWork.entry", name(orphan), TIME.format(orphan.time())))
            .collect(Collectors.joining("\n"));
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            page.getWorkbenchWindow().getShell(),
            Texts.get("RecoveredWork.recoverUnsavedWork"),
            Texts.get("RecoveredWork.question", list),
            SWT.NONE,
            Texts.get("RecoveredWork.restore"),
            Texts.get("RecoveredWork.discard"),
            Texts.get("RecoveredWork.askLater"));
    if (answer == DISCARD) {
      orphans.forEach(Recovery.Orphan::discard);
    } else if (answer == RESTORE) {
      for (Recovery.Orphan orphan : orphans) {
        new Task<Document>(
                Texts.get("RecoveredWork.restoring", name(orphan)),
                progress -> orphan.restore(Extensions.installed(), progress),
                document -> Documents.show(page, document, name(orphan)))
            .startForUser();
      }
    }
    return answer == RESTORE;
  }

  private static String name(Recovery.Orphan orphan) {
    return orphan.name().orElse(Texts.get("RecoveredWork.untitled"));
  }
}
