#version 330 core
// Widens a line into a rectangle on the screen, since the core profile has no wide lines.

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in vec4 endColor[];
in vec2 endStyle[];
in vec4 endInVolume[];
in float endKept[];

uniform vec4 targetFromNdc;
uniform vec2 targetSize;

out vec4 lineColor;
out vec3 place;      // Pixels along the line from its start, across it, and along x or y in the viewport.
out vec4 inVolume;   // Over w, so that it can be interpolated across the screen.
flat out vec3 shape; // Length, half width and dash length.

// Shortens the range of the line that is kept to where a plane's distance is positive.
void shorten(inout vec2 range, float atStart, float atEnd) {
    if (atStart < 0.0 && atEnd < 0.0) {
        range = vec2(1.0, 0.0);
    } else if (atStart < 0.0) {
        range.x = max(range.x, atStart / (atStart - atEnd));
    } else if (atEnd < 0.0) {
        range.y = min(range.y, atStart / (atStart - atEnd));
    }
}

// The depth comes forward by a few roundings, so that a line wins over the face that it lies on.
vec3 pixelOf(vec4 clip) {
    vec3 ndc = clip.xyz / clip.w;
    return vec3((ndc.xy * targetFromNdc.xy + targetFromNdc.zw) * targetSize / 2.0, clamp(ndc.z - 5e-7, -1.0, 1.0));
}

void main() {
    vec4 a = gl_in[0].gl_Position;
    vec4 b = gl_in[1].gl_Position;
    // The sides are loose, because the scissor cuts there; near and far allow for rounding alone.
    const vec3 bound = vec3(1.1, 1.1, 1.000001);
    vec2 range = vec2(0.0, 1.0);
    shorten(range, endKept[0], endKept[1]);
    for (int axis = 0; axis < 3; ++axis) {
        shorten(range, a.w * bound[axis] + a[axis], b.w * bound[axis] + b[axis]);
        shorten(range, a.w * bound[axis] - a[axis], b.w * bound[axis] - b[axis]);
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
        pixel.xy += along * offset.x;
        vec2 counted = pixel.xy - targetFromNdc.zw * targetSize / 2.0;
        pixel.xy += vec2(-along.y, along.x) * offset.y;
        gl_Position = vec4(pixel.xy * 2.0 / targetSize, pixel.z, 1.0);
        lineColor = mix(endColor[0], endColor[1], atEnd ? range.y : range.x);
        place = vec3(offset + vec2(atEnd ? span : 0.0, 0.0), abs(along.x) > abs(along.y) ? counted.x : counted.y);
        inVolume = mix(endInVolume[0], endInVolume[1], atEnd ? range.y : range.x) / (atEnd ? last.w : first.w);
        shape = vec3(span, endStyle[0].x / 2.0, endStyle[0].y);
        EmitVertex();
    }
}
