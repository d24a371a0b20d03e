#version 120

uniform sampler2D picture;
uniform float opacity;

varying vec2 place;

void main() {
  gl_FragColor = texture2D(picture, place) * vec4(1.0, 1.0, 1.0, opacity);
}
