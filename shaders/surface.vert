#version 330 core
// Places the vertices of a mesh, and finds how each faces the light. CUT, FADE and DEPTH select the variants
// that surface.frag describes.

layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;

uniform mat4 clipFromMesh;
uniform mat3 eyeFromNormal;
uniform vec4 targetFromNdc; // Scale and offset: the viewport may be any part of the target, or larger than it.
uniform bool grey;

out float towardsLight; // A cosine, for the side that the normal points out of.
out vec3 baseColor;

#if defined(CUT) || defined(FADE)
uniform mat4 volumeFromMesh;
uniform vec4 keep;
uniform float fade;
out vec4 inVolume;
out float kept;
#endif

#ifdef DEPTH
uniform vec4 depthFromMesh;
out vec2 depthAndW;
#endif

const vec3 light = normalize(vec3(-0.40, 0.50, 0.77));

void main() {
    vec4 clip = clipFromMesh * position;
    gl_Position = vec4(clip.xy * targetFromNdc.xy + targetFromNdc.zw * clip.w, clip.zw);
    vec3 eyeNormal = eyeFromNormal * normal;
    towardsLight = dot(eyeNormal, light) * inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-30));
    baseColor = grey ? vec3(dot(color.rgb, vec3(0.299, 0.587, 0.114))) : color.rgb;
#if defined(CUT) || defined(FADE)
    inVolume = volumeFromMesh * position;
    kept = dot(keep, position);
#ifndef GL_ES
    vec3 low = fade < 1.0 ? vec3(1.0) : inVolume.w * 1.00001 + inVolume.xyz;
    vec3 high = fade < 1.0 ? vec3(1.0) : inVolume.w * 1.00001 - inVolume.xyz;
    gl_ClipDistance[0] = low.x;
    gl_ClipDistance[1] = low.y;
    gl_ClipDistance[2] = low.z;
    gl_ClipDistance[3] = high.x;
    gl_ClipDistance[4] = high.y;
    gl_ClipDistance[5] = high.z;
    gl_ClipDistance[6] = kept;
#endif
#endif
#ifdef DEPTH
    depthAndW = vec2(dot(depthFromMesh, position), clip.w);
#endif
}
