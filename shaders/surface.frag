#version 330 core
// Lights both sides of a surface from above the viewer's left shoulder. figure/lighting.h has the same light
// for vector figures. The result is premultiplied.
// CROP fades what is outside a view volume. DEPTH stores depth as another API or depth format would.

in vec3 eyeNormal;
in vec3 baseColor;

uniform bool mirrored;
uniform bool lit;
uniform float opacity;

out vec4 fragment;

#ifdef CROP
in vec4 inVolume;
uniform float fade;
uniform vec4 paper;
#endif

#ifdef DEPTH
in vec2 depthAndW;
uniform float levels; // 0 for a float buffer.
uniform bool showDepth;
#endif

const vec3 light = normalize(vec3(-0.40, 0.50, 0.77));

void main() {
    vec3 normal = eyeNormal * inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-30));
    float facing = dot(gl_FrontFacing != mirrored ? normal : -normal, light);
    // The light wraps round the far side, so that faces turned from it still differ from each other.
    float wrapped = 0.5 + 0.5 * facing;
    vec3 color = min(baseColor * (lit ? 0.52 + 0.26 * wrapped + 0.28 * wrapped * wrapped : 1.0), 1.0);
#ifdef CROP
    vec3 excess = abs(inVolume.xyz) - inVolume.w * 1.00001;
    vec3 outside = clamp(excess / max(fwidth(excess), 1e-30) + 0.5, 0.0, 1.0);
    color = mix(color, paper.rgb, fade < 1.0 ? fade * max(outside.x, max(outside.y, outside.z)) : 0.0);
#endif
#ifdef DEPTH
    float depth = clamp(depthAndW.x / depthAndW.y, 0.0, 1.0);
    gl_FragDepth = levels > 0.0 ? round(depth * levels) / levels : depth;
    color = showDepth ? vec3(depth) : color;
#endif
    fragment = vec4(color * opacity, opacity);
}
