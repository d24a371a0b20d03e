package org.capwright.ui.support;

import java.util.function.Consumer;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page in the Preferences dialog. */
public final class CapwrightPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public CapwrightPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preference.store());
  }

  @Override
  protected void createFieldEditors() {
    addStep(
        Preference.SNAP_DISTANCE,
        Quantity.LENGTH,
        Texts.get("CapwrightPreferencePage.snapDistance"));
    addStep(Preference.SNAP_ANGLE, Quantity.ANGLE, Texts.get("CapwrightPreferencePage.snapAngle"));
    addStep(
        Preference.SNAP_FACTOR, Quantity.NUMBER, Texts.get("CapwrightPreferencePage.snapFactor"));
    addCount(Preference.STRIPES, Texts.get("CapwrightPreferencePage.numberOfStripes"), 2, 2000);
    addCount(
        Preference.RECOVERY_SECONDS, Texts.get("CapwrightPreferencePage.recoverySeconds"), 1, 3600);
    Help.offer(getFieldEditorParent(), "workbench.md#preferences");
    addSwitch(Preference.REOPEN, Texts.get("CapwrightPreferencePage.reopen"));
    addSwitch(Preference.ANTIALIASING, Texts.get("CapwrightPreferencePage.smoothJaggedEdges"));
    addSwitch(
        Preference.PERSPECTIVE, Texts.get("CapwrightPreferencePage.openDocumentsInPerspective"));
    addSwitch(Preference.REVERSE_WHEEL, Texts.get("CapwrightPreferencePage.reverseWheel"));
  }

  private void addStep(Preference preference, Quantity kind, String label) {
    addNumber(
        preference,
        label,
        text -> {
          if (Numbers.read(
                  kind,
                  Texts.get("CapwrightPreferencePage.stepName"),
                  text,
                  () -> LengthUnit.MILLIMETRE)
              <= 0) {
            throw new InputException(Texts.get("CapwrightPreferencePage.stepNotPositive"));
          }
        });
  }

  private void addCount(Preference preference, String label, int least, int most) {
    addNumber(
        preference,
        label,
        text -> Numbers.whole(Texts.get("CapwrightPreferencePage.countName"), text, least, most));
  }

  private void addNumber(Preference preference, String label, Consumer<String> check) {
    addField(
        new StringFieldEditor(preference.key(), label, getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            String fault = Numbers.fault(() -> check.accept(getStringValue()));
            setErrorMessage(fault);
            return fault == null;
          }
        });
  }

  private void addSwitch(Preference preference, String label) {
    addField(new BooleanFieldEditor(preference.key(), label, getFieldEditorParent()));
  }
}
