#version 330 core
// Covers each pixel by its distance from a round-ended line. The result is premultiplied.

in vec4 lineColor;
in vec2 place;
flat in vec3 shape;

out vec4 fragment;

void main() {
    float beyond = max(max(-place.x, place.x - shape.x), 0.0);
    if (shape.z > 0.0) {
        beyond = max(beyond, (abs(fract(place.x / shape.z + 0.3) - 0.5) - 0.24) * shape.z);
    }
    float alpha = lineColor.a * clamp(shape.y + 0.5 - length(vec2(beyond, place.y)), 0.0, min(2.0 * shape.y, 1.0));
    fragment = vec4(lineColor.rgb * alpha, alpha);
}
