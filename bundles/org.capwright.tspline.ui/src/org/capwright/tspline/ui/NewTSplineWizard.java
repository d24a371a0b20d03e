package org.capwright.tspline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.tspline.Shape;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.wizards.FormPage;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Starts a T-spline of any degrees from a plane, or from an exact cylinder, sphere or torus. */
public final class NewTSplineWizard extends Wizard implements INewWizard {
  private static final int HIGHEST_DEGREE = 9;
  private static final int MOST_SPANS = 100;

  private Shape shape = Shape.PLANE;
  private int degreeS;
  private int degreeT;
  private int spans;
  private double radius;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(Texts.get("NewTSplineWizard.window"));
    addPage(new ShapePage());
  }

  @Override
  public boolean performFinish() {
    Task.compute(
            Texts.get("NewTSplineWizard.job"), () -> shape.make(degreeS, degreeT, spans, radius))
        .ifPresent(
            spline ->
                Documents.show(
                    Documents.activePage(),
                    Document.of(spline, Extensions.installed()),
                    label(shape)));
    return true;
  }

  private static String label(Shape shape) {
    return switch (shape) {
      case PLANE -> Texts.get("NewTSplineWizard.plane");
      case CYLINDER -> Texts.get("NewTSplineWizard.cylinder");
      case SPHERE -> Texts.get("NewTSplineWizard.sphere");
      case TORUS -> Texts.get("NewTSplineWizard.torus");
    };
  }

  private static int degree(String text) {
    return Numbers.whole(Texts.get("NewTSplineWizard.degreeName"), text, 1, HIGHEST_DEGREE);
  }

  private static double radius(String text) {
    double length =
        Numbers.length(Texts.get("NewTSplineWizard.radiusName"), text, LengthUnit.MILLIMETRE);
    if (length < 1e-6 || length > 1e6) {
      throw new InputException(Texts.get("NewTSplineWizard.radiusRange"));
    }
    return length;
  }

  private final class ShapePage extends FormPage {
    private final List<Runnable> readings = new ArrayList<>();

    ShapePage() {
      super(Texts.get("NewTSplineWizard.title"), Texts.get("NewTSplineWizard.description"));
    }

    @Override
    protected void createFields(Composite form) {
      List<String> names = Stream.of(Shape.values()).map(NewTSplineWizard::label).toList();
      Combo shapes =
          addChoice(
              form, Texts.get("NewTSplineWizard.shape"), names, k -> shape = Shape.values()[k]);
      Text inS =
          field(form, Texts.get("NewTSplineWizard.degreeInS"), "3", text -> degreeS = degree(text));
      Text inT =
          field(form, Texts.get("NewTSplineWizard.degreeInT"), "3", text -> degreeT = degree(text));
      Text count =
          field(
              form,
              Texts.get("NewTSplineWizard.spans"),
              "4",
              text ->
                  spans =
                      Numbers.whole(Texts.get("NewTSplineWizard.spansName"), text, 1, MOST_SPANS));
      field(
          form,
          Texts.get("NewTSplineWizard.radiusOrHalfSide"),
          "50",
          text -> radius = radius(text));
      shapes.addListener(
          SWT.Selection,
          event -> {
            inS.setEnabled(shape == Shape.PLANE);
            inT.setEnabled(shape == Shape.PLANE || shape == Shape.CYLINDER);
            count.setEnabled(inT.getEnabled());
            validate();
          });
    }

    private Text field(Composite form, String name, String text, Consumer<String> reader) {
      Text field = addText(form, name, text, typed -> {});
      readings.add(() -> reader.accept(field.getEnabled() ? field.getText() : text));
      return field;
    }

    @Override
    protected void check() {
      readings.forEach(Runnable::run);
    }
  }
}
