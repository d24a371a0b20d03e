<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.operations">
    <operation id="addBox" label="Add Box" group="add"
        class="org.capwright.modelling.shapes.Shapes$Block"/>
    <operation id="addPlane" label="Add Plane" group="add"
        class="org.capwright.modelling.shapes.Shapes$Plane"/>
    <operation id="addCylinder" label="Add Cylinder" group="add"
        class="org.capwright.modelling.shapes.Shapes$Cylinder"/>
    <operation id="addTorus" label="Add Torus" group="add"
        class="org.capwright.modelling.shapes.Shapes$Torus"/>
    <operation id="addCappedCylinder" label="Add Capped Cylinder" group="add"
        class="org.capwright.modelling.shapes.Shapes$CappedCylinder"/>
    <operation id="addTube" label="Add Tube" group="add"
        class="org.capwright.modelling.shapes.Shapes$Pipe"/>
    <operation id="addDisc" label="Add Disc" group="add"
        class="org.capwright.modelling.shapes.Shapes$Disc"/>
    <operation id="addQuadBall" label="Add Quad Ball" group="add"
        class="org.capwright.modelling.shapes.Shapes$QuadBall"/>
    <operation id="addGlobe" label="Add Globe" group="add"
        class="org.capwright.modelling.shapes.Shapes$Globe"/>

    <operation id="insertLoop" label="Insert Edge Loop" group="loops"
        class="org.capwright.modelling.surface.InsertLoop"/>
    <operation id="removeLoop" label="Remove Edge Loop" group="loops"
        class="org.capwright.modelling.cage.Edit$RemoveLoop"/>
    <operation id="slideEdge" label="Slide Edge" group="loops"
        class="org.capwright.modelling.cage.SlideEdge"/>
    <operation id="bevel" label="Bevel" group="loops"
        class="org.capwright.modelling.cage.Bevel"/>

    <operation id="extrude" label="Extrude" group="faces"
        class="org.capwright.modelling.cage.Edit$Extrude"/>
    <operation id="inset" label="Inset" group="faces"
        class="org.capwright.modelling.cage.Inset"/>
    <operation id="bridge" label="Bridge" group="faces"
        class="org.capwright.modelling.cage.Bridge"/>
    <operation id="fillHole" label="Fill Hole" group="faces"
        class="org.capwright.modelling.cage.FillHole"/>
    <operation id="thicken" label="Thicken" group="faces"
        class="org.capwright.modelling.surface.Thicken"/>

    <operation id="split" label="Split" group="polygons"
        class="org.capwright.modelling.cage.Edit$Split"/>
    <operation id="dissolve" label="Dissolve" group="polygons"
        class="org.capwright.modelling.cage.Edit$Dissolve"/>
    <operation id="delete" label="Delete" group="polygons"
        class="org.capwright.modelling.cage.Edit$Delete"/>
    <operation id="weld" label="Weld" group="polygons"
        class="org.capwright.modelling.cage.Edit$Weld"/>
    <operation id="weldWithin" label="Weld by Distance" group="polygons"
        class="org.capwright.modelling.cage.Edit$WeldWithin"/>
    <operation id="subdivide" label="Subdivide" group="polygons"
        class="org.capwright.modelling.cage.Subdivide"/>

    <operation id="revolve" label="Revolve" group="chains"
        class="org.capwright.modelling.bodies.Revolve"/>
    <operation id="sweep" label="Sweep" group="chains"
        class="org.capwright.modelling.bodies.Sweep"/>
    <operation id="loft" label="Loft" group="chains"
        class="org.capwright.modelling.bodies.Loft"/>

    <operation id="setSize" label="Set Size" group="shape"
        class="org.capwright.modelling.surface.SetSize"/>
    <operation id="placePoint" label="Place Surface Point" group="shape"
        class="org.capwright.modelling.surface.PlacePoint"/>
    <operation id="flatten" label="Flatten" group="shape"
        class="org.capwright.modelling.cage.Flatten"/>
    <operation id="straighten" label="Straighten" group="shape"
        class="org.capwright.modelling.cage.Straighten"/>
    <operation id="makeCircular" label="Make Circular" group="shape"
        class="org.capwright.modelling.cage.MakeCircular"/>
    <operation id="relax" label="Relax" group="shape"
        class="org.capwright.modelling.cage.Relax"/>
    <operation id="fair" label="Fair" group="shape"
        class="org.capwright.modelling.surface.Fair"/>

    <operation id="markSharp" label="Mark Sharp" group="sharpness"
        class="org.capwright.modelling.cage.Edit$MarkSharp"/>
    <operation id="markSmooth" label="Mark Smooth" group="sharpness"
        class="org.capwright.modelling.cage.Edit$MarkSmooth"/>
    <operation id="creaseByAngle" label="Crease by Angle" group="sharpness"
        class="org.capwright.modelling.cage.Edit$CreaseByAngle"/>

    <operation id="makeT1" label="Make T1" group="junctions"
        class="org.capwright.modelling.cage.Edit$MakeT1"/>
    <operation id="makeT3" label="Make T3" group="junctions"
        class="org.capwright.modelling.cage.Edit$MakeT3"/>
    <operation id="separateTGon" label="Separate into T1 Faces" group="junctions"
        class="org.capwright.modelling.cage.Edit$SeparateTGon"/>
    <operation id="slideForward" label="Slide T-Junction Forward" group="junctions"
        class="org.capwright.modelling.cage.Edit$SlideForward"/>
    <operation id="slideBack" label="Slide T-Junction Back" group="junctions"
        class="org.capwright.modelling.cage.Edit$SlideBack"/>

    <operation id="rename" label="Rename" group="body"
        class="org.capwright.modelling.bodies.Rename"/>
    <operation id="symmetry" label="Symmetry" group="body"
        class="org.capwright.modelling.bodies.Symmetrize"/>
    <operation id="duplicate" label="Duplicate" group="body"
        class="org.capwright.modelling.bodies.Duplicate"/>
    <operation id="flip" label="Flip" group="body"
        class="org.capwright.modelling.cage.Flip"/>

    <operation id="grow" label="Grow Selection" group="select"
        class="org.capwright.modelling.cage.Reselect$Grow"/>
    <operation id="shrink" label="Shrink Selection" group="select"
        class="org.capwright.modelling.cage.Reselect$Shrink"/>
    <operation id="ring" label="Select Ring" group="select"
        class="org.capwright.modelling.cage.SelectRing"/>
    <operation id="invert" label="Invert Selection" group="select"
        class="org.capwright.modelling.cage.Reselect$Invert"/>
  </extension>
</plugin>
