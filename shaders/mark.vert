#version 330 core
// Places the corners of flat marks: glyphs and rounded boxes.

layout(location = 0) in vec2 pixel;
layout(location = 1) in vec2 local; // In the atlas for a glyph; from the middle of a box otherwise.
layout(location = 2) in vec4 color;
layout(location = 3) in vec3 box; // Half size and corner radius. -1 means a glyph, and -2 an arrowhead.

uniform vec2 targetSize;

out vec2 place;
flat out vec4 markColor;
flat out vec3 shape;

void main() {
    gl_Position = vec4(pixel * 2.0 / targetSize - 1.0, 0.0, 1.0);
    place = local;
    markColor = color;
    shape = box;
}
