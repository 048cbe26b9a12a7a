#version 330 core
// Widens a line into a rectangle on the screen, since neither the core profile nor WebGL has wide lines. Each of its
// four corners fetches the whole line: WebGL has no geometry shader, and instancing is slow in software.

uniform highp usampler2D lines; // Three texels for each: its start, its end, and its colours, width and dash length.
uniform mat4 clipFromMesh;
uniform mat4 volumeFromMesh;
uniform vec4 keep;
uniform float opacity;
uniform bool tinted; // Then `tint` takes the place of the line's own colours.
uniform vec4 tint;
uniform vec2 style; // Width and dash length in pixels, which add to the line's own.
uniform vec4 targetFromNdc;
uniform vec2 targetSize;

out vec4 lineColor;
out vec3 place;    // Pixels along the line from its start, across it, and along x or y in the viewport.
out vec4 inVolume; // Over w, so that it can be interpolated across the screen.
out vec3 shape;    // Length, half width and dash length. It is the same at each corner.

const int linesInRow = 256;

vec4 colorOf(uint bytes) {
    return vec4((uvec4(bytes) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}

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
    int line = gl_VertexID / 4;
    ivec2 texel = ivec2(line % linesInRow * 3, line / linesInRow);
    vec4 from = uintBitsToFloat(texelFetch(lines, texel, 0));
    vec4 to = uintBitsToFloat(texelFetch(lines, texel + ivec2(1, 0), 0));
    uvec4 look = texelFetch(lines, texel + ivec2(2, 0), 0);
    vec2 widthAndDash = uintBitsToFloat(look.zw) + style;

    vec4 a = clipFromMesh * from;
    vec4 b = clipFromMesh * to;
    // The sides are loose, because the scissor cuts there; near and far allow for rounding alone.
    const vec3 bound = vec3(1.1, 1.1, 1.000001);
    vec2 range = vec2(0.0, 1.0);
    shorten(range, dot(keep, from), dot(keep, to));
    for (int axis = 0; axis < 3; ++axis) {
        shorten(range, a.w * bound[axis] + a[axis], b.w * bound[axis] + b[axis]);
        shorten(range, a.w * bound[axis] - a[axis], b.w * bound[axis] - b[axis]);
    }
    vec4 first = mix(a, b, range.x);
    vec4 last = mix(a, b, range.y);
    vec3 start = pixelOf(first);
    vec3 end = pixelOf(last);
    float span = distance(start.xy, end.xy);
    vec2 along = span > 1e-3 ? (end.xy - start.xy) / span : vec2(1.0, 0.0);
    float reach = widthAndDash.x / 2.0 + 0.5;

    bool atEnd = gl_VertexID % 4 >= 2;
    float share = atEnd ? range.y : range.x;
    vec2 offset = vec2(atEnd ? reach : -reach, gl_VertexID % 2 == 0 ? reach : -reach);
    vec3 pixel = atEnd ? end : start;
    pixel.xy += along * offset.x;
    vec2 counted = pixel.xy - targetFromNdc.zw * targetSize / 2.0;
    pixel.xy += vec2(-along.y, along.x) * offset.y;
    bool gone = range.x > range.y || first.w <= 0.0 || last.w <= 0.0;
    gl_Position = gone ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(pixel.xy * 2.0 / targetSize, pixel.z, 1.0);
    lineColor = (tinted ? tint : mix(colorOf(look.x), colorOf(look.y), share)) * vec4(1.0, 1.0, 1.0, opacity);
    place = vec3(offset + vec2(atEnd ? span : 0.0, 0.0), abs(along.x) > abs(along.y) ? counted.x : counted.y);
    inVolume = mix(volumeFromMesh * from, volumeFromMesh * to, share) / (atEnd ? last.w : first.w);
    shape = vec3(span, widthAndDash.x / 2.0, widthAndDash.y);
}
