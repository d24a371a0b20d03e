<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.constructions">
    <construction id="t1-direct" label="%construction.t1Direct" priority="200" degree="4" continuity="G1"
        class="org.capwright.caps.StripEnd$DirectT1"/>
    <construction id="t2-direct" label="%construction.t2Direct" priority="200" degree="4" continuity="G1"
        class="org.capwright.caps.DirectT2"/>
    <construction id="t3-direct" label="%construction.t3Direct" priority="200" degree="4" continuity="G1"
        class="org.capwright.caps.StripEnd$DirectT3"/>
    <construction id="t1-localized" label="%construction.t1Localized" priority="100" degree="4" continuity="G1"
        class="org.capwright.caps.StripEnd$LocalizedT1"/>
    <construction id="t2-localized" label="%construction.t2Localized" priority="100" degree="3" continuity="G1"
        class="org.capwright.caps.LocalizedT2"/>
    <construction id="t3-localized" label="%construction.t3Localized" priority="100" degree="4" continuity="G1"
        class="org.capwright.caps.StripEnd$LocalizedT3"/>
    <construction id="star-fair" label="%construction.starFair" priority="200" degree="5" continuity="G1"
        supersedes="star-bi4,star-bi5" class="org.capwright.caps.FairConstruction$Star"/>
    <construction id="star-fair-bi4" label="%construction.starFairBi4" priority="100" degree="4" continuity="G1"
        supersedes="star-bi4,star-split-bi4" class="org.capwright.caps.FairConstruction$StarBi4"/>
    <construction id="star-g2" label="%construction.starG2" priority="50" degree="7" continuity="G2"
        class="org.capwright.caps.FairConstruction$StarG2"/>
    <construction id="boundary-fair" label="%construction.boundaryFair" priority="200" degree="5" continuity="G1"
        supersedes="boundary-bi5" class="org.capwright.caps.FairConstruction$Boundary"/>
    <construction id="boundary-fair-bi4" label="%construction.boundaryFairBi4" priority="100" degree="4" continuity="G1"
        supersedes="boundary-split-bi4" class="org.capwright.caps.FairConstruction$BoundaryBi4"/>
    <construction id="boundary-g2" label="%construction.boundaryG2" priority="50" degree="7" continuity="G2"
        class="org.capwright.caps.FairConstruction$BoundaryG2"/>
    <construction id="dart-fair" label="%construction.dartFair" priority="200" degree="5" continuity="G1"
        supersedes="dart-bi5" class="org.capwright.caps.FairConstruction$Dart"/>
    <construction id="dart-fair-bi4" label="%construction.dartFairBi4" priority="100" degree="4" continuity="G1"
        supersedes="dart-split-bi4" class="org.capwright.caps.FairConstruction$DartBi4"/>
    <construction id="corner-fair" label="%construction.cornerFair" priority="200" degree="5" continuity="G1"
        supersedes="corner-bi3" class="org.capwright.caps.FairCorner$Bi5"/>
    <construction id="corner-fair-bi4" label="%construction.cornerFairBi4" priority="200" degree="4" continuity="G1"
        supersedes="corner-bi3" class="org.capwright.caps.FairCorner$Bi4"/>
    <construction id="star-bi4" label="%construction.starBi4" priority="300" degree="4" continuity="G1"
        class="org.capwright.caps.StarBi4"/>
    <construction id="star-bi5" label="%construction.starBi5" priority="200" degree="5" continuity="G1"
        class="org.capwright.caps.PlainConstruction$StarBi5"/>
    <construction id="star-split-bi4" label="%construction.starSplitBi4" priority="100" degree="4" continuity="G1"
        class="org.capwright.caps.PlainConstruction$StarSplitBi4"/>
    <construction id="boundary-bi5" label="%construction.boundaryBi5" priority="200" degree="5" continuity="G1"
        class="org.capwright.caps.PlainConstruction$BoundaryBi5"/>
    <construction id="boundary-split-bi4" label="%construction.boundarySplitBi4" priority="100" degree="4" continuity="G1"
        class="org.capwright.caps.PlainConstruction$BoundarySplitBi4"/>
    <construction id="dart-bi5" label="%construction.dartBi5" priority="200" degree="5" continuity="G1"
        class="org.capwright.caps.PlainConstruction$DartBi5"/>
    <construction id="dart-split-bi4" label="%construction.dartSplitBi4" priority="100" degree="4" continuity="G1"
        class="org.capwright.caps.PlainConstruction$DartSplitBi4"/>
    <construction id="corner-bi3" label="%construction.cornerBi3" priority="200" degree="3" continuity="G1"
        class="org.capwright.caps.SharpCorner"/>
    <construction id="pole" label="%construction.pole" priority="90" degree="5" continuity="G1"
        class="org.capwright.caps.PoleConstruction$Quintic"/>
    <construction id="pole-bi4" label="%construction.poleBi4" priority="80" degree="4" continuity="G1"
        class="org.capwright.caps.PoleConstruction$Quartic"/>
    <construction id="pole-g2" label="%construction.poleG2" priority="70" degree="6" continuity="G2"
        class="org.capwright.caps.PoleConstruction$G2"/>
    <construction id="hole-g2" label="%construction.holeG2" priority="60" degree="9" continuity="G2"
        class="org.capwright.caps.DirectHole"/>
    <construction id="hole-localized-g2" label="%construction.holeLocalizedG2" priority="50" degree="9" continuity="G2"
        class="org.capwright.caps.LocalizedHole"/>
  </extension>
</plugin>
