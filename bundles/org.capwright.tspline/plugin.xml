<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.schemes">
    <scheme id="tspline" label="%scheme.tspline" priority="90" class="org.capwright.tspline.TSplineScheme"/>
    <scheme id="bezier" label="%scheme.bezier" priority="80"
        class="org.capwright.tspline.patches.PatchScheme"/>
  </extension>

  <extension point="org.capwright.model.formats">
    <format id="tsm" label="%format.tsm" extensions="tsm"
        reader="org.capwright.tspline.formats.TsmReader"/>
    <format id="f3d" label="%format.f3d" extensions="f3d"
        reader="org.capwright.tspline.formats.FusionReader"/>
    <format id="iga" label="%format.iga" extensions="iga"
        reader="org.capwright.tspline.formats.IgaReader"
        writer="org.capwright.tspline.formats.IgaWriter"/>
    <format id="bv-import" label="%format.bvImport" extensions="bv"
        reader="org.capwright.tspline.formats.BezierViewReader"/>
  </extension>
</plugin>
