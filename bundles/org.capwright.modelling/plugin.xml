<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.operations">
    <operation id="addBox" label="%operation.addBox" group="add"
        class="org.capwright.modelling.shapes.Shapes$Block"/>
    <operation id="addPlane" label="%operation.addPlane" group="add"
        class="org.capwright.modelling.shapes.Shapes$Plane"/>
    <operation id="addCylinder" label="%operation.addCylinder" group="add"
        class="org.capwright.modelling.shapes.Shapes$Cylinder"/>
    <operation id="addTorus" label="%operation.addTorus" group="add"
        class="org.capwright.modelling.shapes.Shapes$Torus"/>
    <operation id="addCappedCylinder" label="%operation.addCappedCylinder" group="add"
        class="org.capwright.modelling.shapes.Shapes$CappedCylinder"/>
    <operation id="addTube" label="%operation.addTube" group="add"
        class="org.capwright.modelling.shapes.Shapes$Pipe"/>
    <operation id="addDisc" label="%operation.addDisc" group="add"
        class="org.capwright.modelling.shapes.Shapes$Disc"/>
    <operation id="addQuadBall" label="%operation.addQuadBall" group="add"
        class="org.capwright.modelling.shapes.Shapes$QuadBall"/>
    <operation id="addGlobe" label="%operation.addGlobe" group="add"
        class="org.capwright.modelling.shapes.Shapes$Globe"/>

    <operation id="insertLoop" label="%operation.insertLoop" group="loops"
        class="org.capwright.modelling.surface.InsertLoop"/>
    <operation id="removeLoop" label="%operation.removeLoop" group="loops"
        class="org.capwright.modelling.cage.Edit$RemoveLoop"/>
    <operation id="slideEdge" label="%operation.slideEdge" group="loops"
        class="org.capwright.modelling.cage.SlideEdge"/>
    <operation id="bevel" label="%operation.bevel" group="loops"
        class="org.capwright.modelling.cage.Bevel"/>

    <operation id="extrude" label="%operation.extrude" group="faces"
        class="org.capwright.modelling.cage.Edit$Extrude"/>
    <operation id="inset" label="%operation.inset" group="faces"
        class="org.capwright.modelling.cage.Inset"/>
    <operation id="bridge" label="%operation.bridge" group="faces"
        class="org.capwright.modelling.cage.Bridge"/>
    <operation id="fillHole" label="%operation.fillHole" group="faces"
        class="org.capwright.modelling.cage.FillHole"/>
    <operation id="thicken" label="%operation.thicken" group="faces"
        class="org.capwright.modelling.surface.Thicken"/>

    <operation id="split" label="%operation.split" group="polygons"
        class="org.capwright.modelling.cage.Edit$Split"/>
    <operation id="dissolve" label="%operation.dissolve" group="polygons"
        class="org.capwright.modelling.cage.Edit$Dissolve"/>
    <operation id="delete" label="%operation.delete" group="polygons"
        class="org.capwright.modelling.cage.Edit$Delete"/>
    <operation id="weld" label="%operation.weld" group="polygons"
        class="org.capwright.modelling.cage.Edit$Weld"/>
    <operation id="weldWithin" label="%operation.weldWithin" group="polygons"
        class="org.capwright.modelling.cage.Edit$WeldWithin"/>
    <operation id="subdivide" label="%operation.subdivide" group="polygons"
        class="org.capwright.modelling.cage.Subdivide"/>

    <operation id="revolve" label="%operation.revolve" group="chains"
        class="org.capwright.modelling.bodies.Revolve"/>
    <operation id="sweep" label="%operation.sweep" group="chains"
        class="org.capwright.modelling.bodies.Sweep"/>
    <operation id="loft" label="%operation.loft" group="chains"
        class="org.capwright.modelling.bodies.Loft"/>

    <operation id="setSize" label="%operation.setSize" group="shape"
        class="org.capwright.modelling.surface.SetSize"/>
    <operation id="placePoint" label="%operation.placePoint" group="shape"
        class="org.capwright.modelling.surface.PlacePoint"/>
    <operation id="interpolate" label="%operation.interpolate" group="shape"
        class="org.capwright.modelling.surface.Interpolate"/>
    <operation id="flatten" label="%operation.flatten" group="shape"
        class="org.capwright.modelling.cage.Flatten"/>
    <operation id="straighten" label="%operation.straighten" group="shape"
        class="org.capwright.modelling.cage.Straighten"/>
    <operation id="makeCircular" label="%operation.makeCircular" group="shape"
        class="org.capwright.modelling.cage.MakeCircular"/>
    <operation id="relax" label="%operation.relax" group="shape"
        class="org.capwright.modelling.cage.Relax"/>
    <operation id="fair" label="%operation.fair" group="shape"
        class="org.capwright.modelling.surface.Fair"/>

    <operation id="markSharp" label="%operation.markSharp" group="sharpness"
        class="org.capwright.modelling.cage.Edit$MarkSharp"/>
    <operation id="markSmooth" label="%operation.markSmooth" group="sharpness"
        class="org.capwright.modelling.cage.Edit$MarkSmooth"/>
    <operation id="creaseByAngle" label="%operation.creaseByAngle" group="sharpness"
        class="org.capwright.modelling.cage.Edit$CreaseByAngle"/>

    <operation id="joinTriangles" label="%operation.joinTriangles" group="polygons"
        class="org.capwright.modelling.tidy.JoinTriangles"/>
    <operation id="tidyUp" label="%operation.tidyUp" group="polygons"
        class="org.capwright.modelling.tidy.TidyUp"/>
    <operation id="makeT1" label="%operation.makeT1" group="junctions"
        class="org.capwright.modelling.cage.Edit$MakeT1"/>
    <operation id="makeT3" label="%operation.makeT3" group="junctions"
        class="org.capwright.modelling.cage.Edit$MakeT3"/>
    <operation id="separateTGon" label="%operation.separateTGon" group="junctions"
        class="org.capwright.modelling.cage.Edit$SeparateTGon"/>
    <operation id="slideForward" label="%operation.slideForward" group="junctions"
        class="org.capwright.modelling.cage.Edit$SlideForward"/>
    <operation id="slideBack" label="%operation.slideBack" group="junctions"
        class="org.capwright.modelling.cage.Edit$SlideBack"/>

    <operation id="rename" label="%operation.rename" group="body"
        class="org.capwright.modelling.bodies.Rename"/>
    <operation id="symmetry" label="%operation.symmetry" group="body"
        class="org.capwright.modelling.bodies.Symmetrize"/>
    <operation id="duplicate" label="%operation.duplicate" group="body"
        class="org.capwright.modelling.bodies.Duplicate"/>
    <operation id="flip" label="%operation.flip" group="body"
        class="org.capwright.modelling.cage.Flip"/>

    <operation id="grow" label="%operation.grow" group="select"
        class="org.capwright.modelling.cage.Reselect$Grow"/>
    <operation id="shrink" label="%operation.shrink" group="select"
        class="org.capwright.modelling.cage.Reselect$Shrink"/>
    <operation id="ring" label="%operation.ring" group="select"
        class="org.capwright.modelling.cage.SelectRing"/>
    <operation id="invert" label="%operation.invert" group="select"
        class="org.capwright.modelling.cage.Reselect$Invert"/>
  </extension>
</plugin>
