#version 120

attribute vec3 position;
// The place in the picture.
attribute vec3 normal;

uniform mat4 view;
uniform mat4 projection;

varying vec2 place;

void main() {
  place = normal.xy;
  gl_Position = projection * view * vec4(position, 1.0);
  // The range of depths fits the model, and must not cut the picture.
  gl_Position.z = 0.0;
}
