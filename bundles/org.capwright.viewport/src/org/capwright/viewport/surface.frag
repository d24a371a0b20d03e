#version 120

// One of SHADED, LAYOUT, HIGHLIGHT, ZEBRA, ENVIRONMENT, VALUES and GHOST is defined.

const float PI = 3.14159265;

uniform float perspective;
uniform float pixelsPerPoint;
// How far behind the eye the surface is lit and mirrored from.
uniform float setback;
uniform vec3 baseColour;
uniform vec4 tint;
uniform vec3 ramp[9];
// The values at the ends of the ramp, and the number of its last colour.
uniform vec4 range;
// The ends of the values that get the alert colour, the value along the line, and 1 if that is drawn.
uniform vec4 marks;
uniform vec3 alertColour;
uniform vec3 noValueColour;
// The hall's upward direction and a level one, as the eye sees them.
uniform vec4 up;
uniform vec4 east;
// The tubes' direction on the screen, their roll, and their number.
uniform vec4 light;
// The centre and the radius of the ring of tubes.
uniform vec4 ring;

varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec2 value;
varying float depthInCut;
varying vec3 patchColour;

// A studio: a key light to the upper left, a weak fill from the right, and a soft box overhead
// whose reflection shows gentle changes of shape that diffuse light hides.
vec3 lit(vec3 colour, vec3 n, vec3 toEye, float gloss) {
  const vec3 key = vec3(-0.52, 0.46, 0.72);
  const vec3 fill = vec3(0.78, -0.2, 0.593);
  float facing = max(dot(n, key), 0.0);
  float diffuse = 0.17 + 0.05 * n.y + 0.76 * facing * sqrt(facing) + 0.24 * max(dot(n, fill), 0.0)
      + 0.1 * abs(dot(n, toEye));
  vec3 mirrored = reflect(-toEye, n);
  float glint = max(dot(mirrored, key), 0.0);
  float shine = 0.3 * pow(glint, 40.0) + 0.07 * pow(glint, 5.0)
      + 0.11 * smoothstep(0.8, 0.98, dot(mirrored, vec3(0.3, 0.95, 0.08)));
  return sqrt(colour * colour * diffuse + gloss * shine);
}

// The parts of a vector across the tubes.
vec2 across(vec3 v) {
  return vec2(v.y * light.x - v.x * light.y, v.z);
}

// How much of this pixel a stripe covers, for a direction across the tubes: a box filter, so that
// stripes too fine to draw fade to their mean.
float stripe(vec2 d, float widestShare, float widestPixels) {
  float perRadian = light.w / (2.0 * PI);
  float phase = (atan(d.x, d.y) + light.z) * perRadian + 0.25;
  // The angle itself jumps on the far side, so differentiate the direction.
  vec2 turn = vec2(d.y, -d.x) / max(dot(d, d), 1e-20);
  float width = max(1.3 * perRadian * length(vec2(dot(turn, dFdx(d)), dot(turn, dFdy(d)))), 1e-5);
  float share = min(widestShare, widestPixels * width);
  vec2 ends = fract(phase + share / 2.0) + vec2(-0.5, 0.5) * width;
  vec2 sums = floor(ends) * share + min(fract(ends), share);
  return clamp((sums.y - sums.x) / width, 0.0, 1.0);
}

// Where the extended normal leaves the ring of tubes.
vec2 onRing(vec3 n) {
  vec2 start = across(eyePosition - ring.xyz) / ring.w;
  vec2 direction = across(n) / max(length(across(n)), 1e-10);
  float along = dot(start, direction);
  return start + direction * (sqrt(max(along * along + 1.0 - dot(start, start), 0.0)) - along);
}

// How much of this pixel has a value above 0.
float above(float v) {
  return clamp(0.5 + v / max(fwidth(v), 1e-20), 0.0, 1.0);
}

// A tiled floor up to a sharp horizon, then a wall with a row of windows, and strips of light overhead.
vec3 hall(vec3 d) {
  float height = dot(d, up.xyz);
  vec2 level = vec2(dot(d, east.xyz), dot(d, cross(up.xyz, east.xyz)));
  vec3 ground = mix(vec3(0.13, 0.12, 0.12), vec3(0.5, 0.46, 0.42), sqrt(max(-height, 0.0)));
  vec2 tile = cos(5.0 * level / max(-height, 0.05));
  float joint = above(max(tile.x, tile.y) - 0.97) * smoothstep(0.12, 0.4, -height);
  ground = mix(ground, vec3(0.82, 0.79, 0.74), joint);
  vec3 sky = mix(vec3(0.86, 0.88, 0.9), vec3(0.3, 0.44, 0.66), sqrt(max(height, 0.0)));
  float window = above(0.13 - abs(height - 0.3)) * above(cos(10.0 * atan(level.y, level.x)) + 0.45);
  float strip = above(height - 0.62) * above(cos(9.0 * level.x / max(height, 0.3)) - 0.55);
  return mix(ground, mix(sky, vec3(1.0), max(window, strip)), above(height));
}

vec3 valueColour(float v) {
  float t = range.z * clamp((v - range.x) / (range.y - range.x), 0.0, 1.0);
  vec3 colour = ramp[0];
  for (int stop = 1; stop < 9; stop++) {
    colour = mix(colour, ramp[stop], clamp(t - float(stop - 1), 0.0, 1.0));
  }
  float inside = min(v - marks.x, marks.y - v);
  return mix(colour, alertColour, marks.x < marks.y ? above(inside) : 0.0);
}

// Where a whole face has the line's value, rounding must not scatter it with dots.
float onLine(float v) {
  float slope = length(vec2(dFdx(v), dFdy(v)));
  float pixels = abs(v - marks.z) / max(slope, 1e-20);
  return slope > 1e-6 * (range.y - range.x) ? marks.w * clamp(1.1 * pixelsPerPoint + 0.5 - pixels, 0.0, 1.0) : 0.0;
}

void main() {
  vec3 toEye = normalize(mix(vec3(0.0, 0.0, 1.0), vec3(0.0, 0.0, setback) - eyePosition, perspective));
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 n = side * eyeNormal / max(length(eyeNormal), 1e-10);
#if defined(GHOST)
  // A scan has no normals, and its facets are what there is to see.
  n = normalize(cross(normalize(dFdx(eyePosition)), normalize(dFdy(eyePosition))));
  vec3 colour = lit(tint.rgb, faceforward(n, -toEye, n), toEye, 0.5);
#elif defined(SHADED)
  // The back is warmer, so that a surface that faces the wrong way shows.
  vec3 colour = lit(gl_FrontFacing ? baseColour : baseColour.bgr, n, toEye, 1.0);
#elif defined(LAYOUT)
  vec3 colour = lit(patchColour, n, toEye, 0.3);
#elif defined(HIGHLIGHT)
  float line = stripe(onRing(n), 0.3, 1.6 * pixelsPerPoint);
  vec3 paper = mix(vec3(1.0), lit(vec3(0.86, 0.9, 0.96), n, toEye, 0.3), 0.75);
  vec3 colour = mix(paper, vec3(0.06, 0.1, 0.22), line);
#elif defined(ZEBRA)
  vec3 white = mix(vec3(1.0), lit(vec3(1.0), n, toEye, 0.0), 0.45);
  vec3 colour = mix(white, vec3(0.07, 0.08, 0.1), stripe(across(reflect(-toEye, n)), 0.5, 1e9));
#elif defined(ENVIRONMENT)
  vec3 colour = hall(reflect(-toEye, n)) * mix(vec3(1.0), lit(baseColour, n, toEye, 0.0), 0.35);
#else
  // Next to a vertex without a value, the others' weights add up to less than 1.
  float v = value.x / max(value.y, 1e-6);
  vec3 pure = mix(valueColour(v), noValueColour, step(value.y, 0.5));
  vec3 colour = mix(mix(pure, lit(pure, n, toEye, 0.3), 0.6), vec3(0.06, 0.07, 0.1), onLine(v) * step(0.5, value.y));
#endif
  // This comes last, as derivatives need the neighbouring pixels.
  if (depthInCut > 0.0) {
    discard;
  }
#if defined(GHOST)
  gl_FragColor = vec4(colour, tint.a);
#else
  gl_FragColor = vec4(mix(colour, tint.rgb * (0.25 + 0.9 * colour.g), tint.a), 1.0);
#endif
}
