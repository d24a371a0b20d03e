<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.schemes">
    <scheme id="tspline" label="T-spline" priority="90" class="org.capwright.tspline.TSplineScheme"/>
    <scheme id="bezier" label="Fixed patches" priority="80"
        class="org.capwright.tspline.patches.PatchScheme"/>
  </extension>

  <extension point="org.capwright.model.formats">
    <format id="tsm" label="T-spline mesh" extensions="tsm"
        reader="org.capwright.tspline.formats.TsmReader"/>
    <format id="f3d" label="Fusion document" extensions="f3d"
        reader="org.capwright.tspline.formats.FusionReader"/>
    <format id="iga" label="Bézier extraction" extensions="iga"
        reader="org.capwright.tspline.formats.IgaReader"
        writer="org.capwright.tspline.formats.IgaWriter"/>
    <format id="bv-import" label="BezierView patches" extensions="bv"
        reader="org.capwright.tspline.formats.BezierViewReader"/>
  </extension>
</plugin>
