#version 330 core
// Takes the ends of a line to clip space.

layout(location = 0) in vec4 position;
layout(location = 2) in vec4 color;
layout(location = 3) in vec2 style; // Width and dash length, in pixels.

uniform mat4 clipFromMesh;

out vec4 endColor;
out vec2 endStyle;

void main() {
    gl_Position = clipFromMesh * position;
    endColor = color;
    endStyle = style;
}
