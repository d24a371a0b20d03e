package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.Shapes;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepReaderTest {
  private static final String SPLINE =
      "B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((#1,#2),(#3,#4)),$,.F.,.F.,.F.,"
          + "(2,2),(2,2),(0.,1.),(0.,1.),$)";

  /** A sheet of 2 by 1 cm, in an assembly in mm: turned about z and raised, and also mapped. */
  private static final String ASSEMBLY =
      """
      ISO-10303-21; HEADER; FILE_NAME('a;b''c /*',(''));
      ENDSEC; DATA; /* #1=PLANE(); **/
      #1=CARTESIAN_POINT('',(0.,0.,0.)); #2=CARTESIAN_POINT('',(0.,1.,0.));
      #3=CARTESIAN_POINT('',(2.,0.,0.)); #4=CARTESIAN_POINT('',(2.,1.,0.));
      #5=%s;
      #6=ADVANCED_FACE('\\X2\\00E9\\X0\\''\\X\\E4\\S\\d',(),#5,.T.);
      #7=ADVANCED_FACE('',(),#8,.T.); #8=PLANE('',#20);
      #9=OPEN_SHELL('',(#6,#7)); #10=SHELL_BASED_SURFACE_MODEL('',(#9));
      #11=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
      #12=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#11))REPRESENTATION_CONTEXT('',''));
      #13=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
      #14=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#13))REPRESENTATION_CONTEXT('',''));
      #15=MANIFOLD_SURFACE_SHAPE_REPRESENTATION('',(#10,#20),#12);
      #16=SHAPE_REPRESENTATION('',(#21,#31),#14);
      #20=AXIS2_PLACEMENT_3D('',#3,$,$); #21=AXIS2_PLACEMENT_3D('',#22,$,#23);
      #22=CARTESIAN_POINT('',(0.,0.,5.)); #23=DIRECTION('',(0.,3.,1.));
      #24=ITEM_DEFINED_TRANSFORMATION('','',#20,#21);
      #25=(REPRESENTATION_RELATIONSHIP('','',#15,#16)
      REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#24)SHAPE_REPRESENTATION_RELATIONSHIP());
      #30=REPRESENTATION_MAP(#20,#15); #31=MAPPED_ITEM('',#30,#20);
      ENDSEC; END-ISO-10303-21;
      """
          .formatted(SPLINE);

  @TempDir Path folder;

  @Test
  void placesEachInstanceInTheAssemblysUnit() throws IOException {
    Imported<BSplineModel> read = read(ASSEMBLY);
    List<BSplineSurface> surfaces = read.content().surfaces();
    assertEquals(List.of("é'ää", "é'ää~2"), surfaces.stream().map(BSplineSurface::name).toList());
    assertArrayEquals(new double[] {-18, 10, 0}, surfaces.get(0).position(0, 1), 1e-14);
    assertArrayEquals(new double[] {-10, -20, 5}, surfaces.get(1).position(0, 1), 1e-14);
    assertEquals(Optional.of(LengthUnit.MILLIMETRE), read.unit());
    assertEquals(1, read.notes().size());
    assertTrue(read.notes().get(0).endsWith("skipped 2 x PLANE"));
  }

  @Test
  void shapeAspectsAreNoBodies() throws IOException {
    String aspect =
        """
        #50=SHAPE_ASPECT('','',#51,.F.); #52=PROPERTY_DEFINITION('','',#50);
        #53=SHAPE_REPRESENTATION('',(#10,#3),#12); #54=SHAPE_DEFINITION_REPRESENTATION(#52,#53); #30=""";
    Imported<BSplineModel> read = read(ASSEMBLY.replace("#30=", aspect));
    assertEquals(2, read.content().surfaces().size());
    assertEquals(read(ASSEMBLY).notes(), read.notes());
    String property = aspect.replace("SHAPE_DEFINITION_", "PROPERTY_DEFINITION_");
    assertEquals(2, read(ASSEMBLY.replace("#30=", property)).content().surfaces().size());
    String own = aspect.replace("(#10,#3)", "(#55)").replace("#30=", "#55=" + SPLINE + "; #30=");
    assertTrue(
        read(ASSEMBLY.replace("#30=", own))
            .notes()
            .get(0)
            .contains("1 x B-spline surface of a shape aspect"));
  }

  @Test
  void bodyWithoutANameTakesItsProductsInAnAssembly() throws IOException {
    String products =
        """
        #40=PRODUCT('7','Lid','',()); #41=PRODUCT_DEFINITION_FORMATION('','',#40);
        #42=PRODUCT_DEFINITION('','',#41,$); #43=PRODUCT_DEFINITION_SHAPE('','',#42);
        #44=SHAPE_DEFINITION_REPRESENTATION(#43,#15); #45=SHAPE_DEFINITION_REPRESENTATION(#43,#16); #30=""";
    String text = ASSEMBLY.replace("#30=", products);
    assertEquals(List.of("Lid"), read(text).names().all());
    assertEquals(List.of("Skin"), read(text.replace("MODEL(''", "MODEL('Skin'")).names().all());
  }

  @Test
  void takesTheStatedToleranceInTheModelsUnit() throws IOException {
    String stated =
        ASSEMBLY.replace(
            "#12=(",
            "#60=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-4),#11,'',''); #12=(GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#60))");
    assertEquals(0, read(ASSEMBLY).content().tolerance());
    assertEquals(1e-3, read(stated).content().tolerance(), 1e-15);
  }

  /** The edge leads from the first corner to another, along a line, an arc or a spline. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "#3 | LINE('',#1,$) | false",
        "#4 | LINE('',#1,$) | true",
        "#3 | CIRCLE('',#75,1.) | true",
        "#3 | B_SPLINE_CURVE_WITH_KNOTS('',1,(#1,#3,#2),$,$,$,(2,1,2),(0.,1.,2.),$) | false",
        "#3 | B_SPLINE_CURVE_WITH_KNOTS('',2,(#1,#2,#3),$,$,$,(3,3),(0.,1.),$) | true",
        "#3 | HYPERBOLA() | true"
      })
  void saysThatTrimmingIsIgnoredOnlyIfAnEdgeLeavesTheBorder(
      String end, String curve, boolean isTrimmed) throws IOException {
    String outline =
        """
        #70=FACE_BOUND('',#71,.T.); #71=EDGE_LOOP('',(#72)); #72=ORIENTED_EDGE('',*,*,#73,.T.);
        #73=EDGE_CURVE('',#77,#78,#74,.T.); #74=%s; #75=AXIS2_PLACEMENT_3D('',#76,$,$);
        #76=CARTESIAN_POINT('',(1.,0.,0.)); #77=VERTEX_POINT('',#1); #78=VERTEX_POINT('',%s); #30="""
            .formatted(curve, end);
    String text = ASSEMBLY.replace("(),#5,", "(#70),#5,").replace("#30=", outline);
    assertEquals(isTrimmed, read(text).notes().get(0).contains("trimming is ignored"));
  }

  @Test
  void theProductsDecideWhichEndOfARelationshipIsTheParent() throws IOException {
    String products =
        """
        #40=PRODUCT_DEFINITION(); #41=PRODUCT_DEFINITION_SHAPE('','',#40);
        #42=SHAPE_DEFINITION_REPRESENTATION(#41,#16);
        #43=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#40,#39,$);
        #44=PRODUCT_DEFINITION_SHAPE('','',#43);
        #45=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#25,#44); #30=""";
    String swapped =
        ASSEMBLY
            .replace("#15,#16", "#16,#15")
            .replace("#20,#21", "#21,#20")
            .replace("#30=", products);
    assertArrayEquals(last(ASSEMBLY).points(), last(swapped).points());
  }

  @ParameterizedTest
  @ValueSource(strings = {"BEZIER_SURFACE", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE"})
  void impliedKnotsGiveTheSameSurface(String type) throws IOException {
    BSplineSurface implied =
        last(ASSEMBLY.replace(SPLINE, type + "('',1,1,((#1,#2),(#3,#4)),$,.F.,.F.,.F.)"));
    assertArrayEquals(last(ASSEMBLY).position(0.2, 0.7), implied.position(0.2, 0.7), 1e-14);
  }

  @ParameterizedTest
  @EnumSource
  void aWrittenCylinderReadsBackWithItsUnit(LengthUnit unit) throws IOException {
    ExportOptions options = ExportOptions.DEFAULT.withUnit(unit).withName("it's\n𝄞");
    var read =
        read(Shapes.text(new StepWriter(), new Shapes().arch(Math.sqrt(0.5)).build(), options));
    double[] point = read.content().surfaces().get(0).position(0.3, 0.5);
    assertEquals(1, Math.hypot(point[0], point[1]), 1e-15);
    assertEquals(Optional.of(unit), read.unit());
  }

  @Test
  void aRepeatedRowIsJoinedUnlessTheSurfaceIsTorn() throws IOException {
    String folded =
        ASSEMBLY
            .replace("(#3,#4)", "(#3,#4),(#3,#4),(#1,#2)")
            .replace("(2,2),(2,2),(0.,1.)", "(2,2,2),(2,2),(0.,1.,2.)");
    assertEquals(3, last(folded).u().functionCount());
    assertArrayEquals(last(ASSEMBLY).position(0.25, 1), last(folded).position(1.75, 1), 1e-14);
    String torn = folded.replace("(#3,#4),(#1", "(#4,#3),(#1");
    assertTrue(assertThrows(InputException.class, () -> read(torn)).getMessage().contains("torn"));
  }

  @Test
  void anyTextSurvivesItsEscapes() {
    String text = "it's \\ \"a\"\nмодель 𝄞";
    String quoted = StepFile.string(text);
    assertEquals(text, StepText.decode(quoted.substring(1, quoted.length() - 1)));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", ": the file is empty"),
        arguments("solid a\n", ":1: a STEP file starts with"),
        arguments(ASSEMBLY.substring(0, 300), ":5: the file ends before"),
        arguments(ASSEMBLY.replace("(2.,1.,", "(NaN,1.,"), ":4: \"NAN\" is not a finite number"),
        arguments(ASSEMBLY.replace("(2.,1.,", "(1E31,1.,"), ":5: in #5, a coordinate is beyond"),
        arguments(ASSEMBLY.replace("(0.,1.),$", "(0.,1E99),$"), ":5: in #5, a knot is beyond"),
        arguments(ASSEMBLY.replace("(#3,#4)", "(#3,#99)"), ":5: in #5, it refers to #99"),
        arguments(ASSEMBLY.replace("'',1,1,", "'',99,1,"), ":5: in #5, degree 99"),
        arguments(ASSEMBLY.replace("(2,2),(2,2)", "(2,2),(2,2000000000)"), ":5: in #5, the knots"),
        arguments(ASSEMBLY.replace("PLANE(''", "PLANE" + "(".repeat(99)), ":7: lists are nested"),
        arguments(ASSEMBLY.replace("#6,#7", "#7"), ": the file has no B-spline surface, only 2 x"),
        arguments(
            ASSEMBLY.replace("#10,#20", "#31").replace("#30,#20", "#30,#21"),
            ":20: in #31, parts contain themselves"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesFileLineAndCause(String text, String expected) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(folder.resolve("a.step") + expected), message);
  }

  private BSplineSurface last(String text) throws IOException {
    return read(text).content().surfaces().get(1);
  }

  private Imported<BSplineModel> read(String text) throws IOException {
    return new StepReader().read(Files.writeString(folder.resolve("a.step"), text), Progress.NONE);
  }
}
