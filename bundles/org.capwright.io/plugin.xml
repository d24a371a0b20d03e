<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.formats">
    <format id="step" label="%format.step" extensions="step,stp"
        reader="org.capwright.io.cad.StepReader"
        writer="org.capwright.io.cad.StepWriter"/>
    <format id="iges" label="%format.iges" extensions="iges,igs"
        reader="org.capwright.io.cad.IgesReader"
        writer="org.capwright.io.cad.IgesWriter"/>
    <format id="obj" label="%format.obj" extensions="obj"
        reader="org.capwright.io.polygon.ObjReader"
        writer="org.capwright.io.polygon.ObjSurfaceWriter"/>
    <format id="stl" label="%format.stl" extensions="stl"
        reader="org.capwright.io.polygon.StlReader"
        writer="org.capwright.io.polygon.StlWriter"/>
    <format id="ply" label="%format.ply" extensions="ply"
        reader="org.capwright.io.polygon.PlyReader"
        writer="org.capwright.io.polygon.PlyWriter"/>
    <format id="bv" label="%format.bv" extensions="bv"
        writer="org.capwright.io.bv.BezierViewWriter"/>
    <format id="obj-mesh" label="%format.objMesh" extensions="obj"
        writer="org.capwright.io.polygon.ObjMeshWriter"/>
    <format id="off" label="%format.off" extensions="off"
        reader="org.capwright.io.polygon.OffReader"/>
  </extension>
</plugin>
