#version 330 core
// Covers each pixel from the glyph atlas, or by its distance from a rounded box or an arrowhead.
// The result is premultiplied.

in vec2 place;
flat in vec4 markColor;
flat in vec3 shape;

uniform sampler2D atlas;

out vec4 fragment;

void main() {
    float coverage;
    if (shape.z < -1.5) {
        // An arrowhead, with its tip at -x.
        float fromSide = dot(vec2(place.x + shape.x, abs(place.y)), normalize(vec2(-shape.y, 2.0 * shape.x)));
        coverage = clamp(0.5 - max(max(fromSide, place.x - shape.x), -place.x - shape.x), 0.0, 1.0);
    } else if (shape.z < 0.0) {
        coverage = texelFetch(atlas, ivec2(place), 0).r;
    } else {
        vec2 past = abs(place) - shape.xy + shape.z;
        coverage = clamp(0.5 + shape.z - length(max(past, 0.0)) - min(max(past.x, past.y), 0.0), 0.0, 1.0);
    }
    float alpha = markColor.a * coverage;
    fragment = vec4(markColor.rgb * alpha, alpha);
}
