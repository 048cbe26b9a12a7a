#version 330 core
// Takes the ends of a line to clip space.

layout(location = 0) in vec4 position;
layout(location = 2) in vec4 color;
layout(location = 3) in vec2 style; // Width and dash length, in pixels.

uniform mat4 clipFromMesh;
uniform mat4 volumeFromMesh;
uniform vec4 keep;
uniform float opacity;

out vec4 endColor;
out vec2 endStyle;
out vec4 endInVolume;
out float endKept;

void main() {
    gl_Position = clipFromMesh * position;
    endColor = vec4(color.rgb, color.a * opacity);
    endStyle = style;
    endInVolume = volumeFromMesh * position;
    endKept = dot(keep, position);
}
