<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.shadings">
    <shading id="shaded" label="%shading.shaded"
        class="org.capwright.analysis.shadings.Finishes$Shaded"/>
    <shading id="layout" label="%shading.layout"
        class="org.capwright.analysis.shadings.Finishes$Layout"/>
    <shading id="highlight" label="%shading.highlight"
        class="org.capwright.analysis.shadings.Finishes$Highlight"/>
    <shading id="zebra" label="%shading.zebra"
        class="org.capwright.analysis.shadings.Finishes$Zebra"/>
    <shading id="environment" label="%shading.environment"
        class="org.capwright.analysis.shadings.Finishes$Environment"/>
    <shading id="gauss" label="%shading.gauss"
        class="org.capwright.analysis.shadings.Curvature$Gauss"/>
    <shading id="mean" label="%shading.mean"
        class="org.capwright.analysis.shadings.Curvature$Mean"/>
    <shading id="continuity" label="%shading.continuity"
        class="org.capwright.analysis.shadings.SeamShading"/>
    <shading id="draft" label="%shading.draft"
        class="org.capwright.analysis.shadings.DraftShading"/>
    <shading id="thickness" label="%shading.thickness"
        class="org.capwright.analysis.shadings.ThicknessShading"/>
    <shading id="radius" label="%shading.radius"
        class="org.capwright.analysis.shadings.RadiusShading"/>
    <shading id="deviation" label="%shading.deviation"
        class="org.capwright.analysis.shadings.DeviationShading"/>
  </extension>

  <extension point="org.capwright.model.operations">
    <operation id="pullToReference" label="%operation.pullToReference" group="shape"
        class="org.capwright.analysis.pull.PullToReference"/>
  </extension>
</plugin>
