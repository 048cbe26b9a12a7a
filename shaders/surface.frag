#version 330 core
// Lights both sides of a surface from above the viewer's left shoulder. figure/lighting.h has the same light
// for vector figures. The result is premultiplied.
// CUT drops what is outside a view volume, and FADE makes it pale. DEPTH stores depth as another API or depth
// format would.

in float towardsLight;
in vec3 baseColor;

uniform bool mirrored;
uniform bool lit;
uniform float opacity;

out vec4 fragment;

#if defined(CUT) || defined(FADE)
in vec4 inVolume;
in float kept;
uniform float fade;
uniform vec4 paper;
#endif

#ifdef DEPTH
in vec2 depthAndW;
uniform float levels; // 0 for a float buffer.
uniform bool showDepth;
#endif

void main() {
    float facing = gl_FrontFacing != mirrored ? towardsLight : -towardsLight;
    // The light wraps round the far side, so that faces turned from it still differ from each other.
    float wrapped = 0.5 + 0.5 * facing;
    vec3 color = min(baseColor * (lit ? 0.52 + 0.26 * wrapped + 0.28 * wrapped * wrapped : 1.0), 1.0);
#ifdef FADE
    vec3 excess = abs(inVolume.xyz) - inVolume.w * 1.00001;
    vec3 outside = clamp(excess / max(fwidth(excess), 1e-30) + 0.5, 0.0, 1.0);
    color = mix(color, paper.rgb, fade * max(outside.x, max(outside.y, outside.z)));
#endif
#ifdef DEPTH
    float depth = clamp(depthAndW.x / depthAndW.y, 0.0, 1.0);
    gl_FragDepth = levels > 0.0 ? round(depth * levels) / levels : depth;
    color = showDepth ? vec3(depth) : color;
#endif
    fragment = vec4(color * opacity, opacity);
#if defined(GL_ES) && (defined(CUT) || defined(FADE))
    // In the place of clip distances.
    vec4 inside = vec4(fade < 1.0 ? vec3(1.0) : inVolume.w * 1.00001 - abs(inVolume.xyz), kept);
    if (any(lessThan(inside, vec4(0.0)))) {
        discard;
    }
#endif
}
