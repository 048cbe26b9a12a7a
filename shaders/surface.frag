#version 330 core
// Lights both sides of a surface from above the viewer's left shoulder.

in vec3 eyeNormal;
in vec4 baseColor;

uniform bool mirrored;

out vec4 fragment;

const vec3 light = normalize(vec3(-0.40, 0.50, 0.77));

void main() {
    vec3 normal = eyeNormal * inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-30));
    float facing = dot(gl_FrontFacing != mirrored ? normal : -normal, light);
    // The light wraps round the far side, so that faces turned from it still differ from each other.
    float wrapped = 0.5 + 0.5 * facing;
    fragment = vec4(min(baseColor.rgb * (0.52 + 0.26 * wrapped + 0.28 * wrapped * wrapped), 1.0), 1.0);
}
