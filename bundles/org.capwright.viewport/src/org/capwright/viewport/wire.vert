#version 120

attribute vec3 position;

uniform mat4 view;
uniform mat4 projection;
// The section plane, whose positive side is cut away.
uniform vec4 cut;
uniform float perspective;
// How far to pull towards the eye: as a share of the depth in perspective, else as a length.
uniform float lift;

varying float depthInCut;

void main() {
  depthInCut = dot(cut, vec4(position, 1.0));
  vec4 eye = view * vec4(position, 1.0);
  eye.xyz += lift * mix(vec3(0.0, 0.0, 1.0), -eye.xyz, perspective);
  gl_Position = projection * eye;
}
