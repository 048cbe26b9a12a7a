#version 330 core
// Places the vertices of a lit mesh.

layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;

uniform mat4 clipFromMesh;
uniform mat3 eyeFromNormal;
uniform vec4 targetFromNdc; // Scale and offset: the viewport may be any part of the target, or larger than it.

out vec3 eyeNormal;
out vec4 baseColor;

void main() {
    vec4 clip = clipFromMesh * position;
    gl_Position = vec4(clip.xy * targetFromNdc.xy + targetFromNdc.zw * clip.w, clip.zw);
    eyeNormal = eyeFromNormal * normal;
    baseColor = color;
}
