#version 120

attribute vec3 position;
attribute vec3 normal;
// A value, 1 if there is one and else 0, and a colour as the number 0xRRGGBB.
attribute vec3 extra;

uniform mat4 view;
uniform mat4 projection;
// The section plane, whose positive side is cut away.
uniform vec4 cut;

varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec2 value;
varying vec3 patchColour;
varying float depthInCut;

void main() {
  depthInCut = dot(cut, vec4(position, 1.0));
  vec4 eye = view * vec4(position, 1.0);
  eyePosition = eye.xyz;
  eyeNormal = mat3(view) * normal;
  value = extra.xy;
  patchColour = mod(floor(extra.z / vec3(65536.0, 256.0, 1.0)), 256.0) / 255.0;
  gl_Position = projection * eye;
}
