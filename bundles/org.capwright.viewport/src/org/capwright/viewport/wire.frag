#version 120

uniform vec4 colour;
// The diameter of round dots in pixels, or 0 for lines and triangles.
uniform float dotSize;

varying float depthInCut;

void main() {
  if (depthInCut > 0.0) {
    discard;
  }
  float cover = 1.0;
  if (dotSize > 0.0) {
    cover = clamp(dotSize * (0.5 - length(gl_PointCoord - 0.5)), 0.0, 1.0);
  }
  gl_FragColor = vec4(colour.rgb, colour.a * cover);
}
