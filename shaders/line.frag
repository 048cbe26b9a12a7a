#version 330 core
// Covers each pixel by its distance from a round-ended line. The result is premultiplied.

in vec4 lineColor;
in vec3 place;
in vec4 inVolume;
in vec3 shape;

uniform float fade; // Of what is outside the volume.

out vec4 fragment;

const float dashShare = 0.6;

void main() {
    float beyond = max(max(-place.x, place.x - shape.x), 0.0);
    float alpha = lineColor.a * clamp(shape.y + 0.5 - length(vec2(beyond, place.y)), 0.0, min(2.0 * shape.y, 1.0));
    if (shape.z > 0.0) {
        float fromDash = abs(fract(place.z / shape.z + (1.0 - dashShare) / 2.0) - 0.5) - dashShare / 2.0;
        alpha *= clamp(0.5 - fromDash * shape.z, 0.0, 1.0);
    }
    if (any(greaterThan(abs(inVolume.xyz), vec3(inVolume.w * 1.0001)))) {
        alpha *= 1.0 - fade;
    }
    fragment = vec4(lineColor.rgb * alpha, alpha);
}
