#version 330 core
// Widens a line into a rectangle on the screen, since the core profile has no wide lines.

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in vec4 endColor[];
in vec2 endStyle[];

uniform vec4 targetFromNdc;
uniform vec2 targetSize;

out vec4 lineColor;
out vec2 place;      // Pixels along the line from its start, and across it.
flat out vec3 shape; // Length, half width and dash length.

// Shortens the range of the line that is kept to where a plane's distance is positive.
void keep(inout vec2 range, float atStart, float atEnd) {
    if (atStart < 0.0 && atEnd < 0.0) {
        range = vec2(1.0, 0.0);
    } else if (atStart < 0.0) {
        range.x = max(range.x, atStart / (atStart - atEnd));
    } else if (atEnd < 0.0) {
        range.y = min(range.y, atStart / (atStart - atEnd));
    }
}

vec3 pixelOf(vec4 clip) {
    vec3 ndc = clip.xyz / clip.w;
    return vec3((ndc.xy * targetFromNdc.xy + targetFromNdc.zw) * targetSize / 2.0, clamp(ndc.z, -1.0, 1.0));
}

void main() {
    vec4 a = gl_in[0].gl_Position;
    vec4 b = gl_in[1].gl_Position;
    // The sides are loose, because the scissor cuts there; near and far allow for rounding alone.
    const vec3 bound = vec3(1.1, 1.1, 1.000001);
    vec2 range = vec2(0.0, 1.0);
    for (int axis = 0; axis < 3; ++axis) {
        keep(range, a.w * bound[axis] + a[axis], b.w * bound[axis] + b[axis]);
        keep(range, a.w * bound[axis] - a[axis], b.w * bound[axis] - b[axis]);
    }
    vec4 first = mix(a, b, range.x);
    vec4 last = mix(a, b, range.y);
    if (range.x > range.y || first.w <= 0.0 || last.w <= 0.0) {
        return;
    }
    vec3 start = pixelOf(first);
    vec3 end = pixelOf(last);
    float span = distance(start.xy, end.xy);
    vec2 along = span > 1e-3 ? (end.xy - start.xy) / span : vec2(1.0, 0.0);
    float reach = endStyle[0].x / 2.0 + 0.5;
    for (int corner = 0; corner < 4; ++corner) {
        bool atEnd = corner >= 2;
        vec2 offset = vec2(atEnd ? reach : -reach, corner % 2 == 0 ? reach : -reach);
        vec3 pixel = atEnd ? end : start;
        pixel.xy += along * offset.x + vec2(-along.y, along.x) * offset.y;
        gl_Position = vec4(pixel.xy * 2.0 / targetSize, pixel.z, 1.0);
        lineColor = mix(endColor[0], endColor[1], atEnd ? range.y : range.x);
        place = offset + vec2(atEnd ? span : 0.0, 0.0);
        shape = vec3(span, endStyle[0].x / 2.0, endStyle[0].y);
        EmitVertex();
    }
}
