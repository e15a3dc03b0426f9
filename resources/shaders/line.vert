#version 330 core
// A line as a quad of a fixed width on screen: core OpenGL has no wide lines.
layout(location = 0) in vec3 from;
layout(location = 1) in vec3 to;
layout(location = 2) in vec4 fromColor;
layout(location = 3) in vec4 toColor;
layout(location = 4) in float width;
uniform mat4 transform;
uniform vec2 viewport; // device pixels
uniform float scale;   // device pixels to a logical one
out vec4 color;
out vec3 edge; // pixels from the middle, and half the width, both times z to undo perspective correction

const vec2 corners[6] = vec2[](vec2(0, -1), vec2(1, -1), vec2(1, 1), vec2(0, -1), vec2(1, 1), vec2(0, 1));

void main()
{
    vec4 a = transform * vec4(from, 1.0);
    vec4 b = transform * vec4(to, 1.0);
    float aInFront = a.z + a.w;
    float bInFront = b.z + b.w;
    float cut = aInFront / (aInFront - bInFront);
    vec2 span = vec2(aInFront < 0.0 ? cut : 0.0, bInFront < 0.0 ? cut : 1.0);
    vec4 start = mix(a, b, span.x);
    vec4 end = mix(a, b, span.y);

    vec2 corner = corners[gl_VertexID];
    vec2 along = (end.xy / end.w - start.xy / start.w) * viewport;
    vec2 across = dot(along, along) > 0.0 ? normalize(vec2(-along.y, along.x)) : vec2(0.0);
    float halfWidth = width * scale * 0.5;
    float offset = corner.y * (halfWidth + 0.5);
    gl_Position = corner.x < 0.5 ? start : end;
    gl_Position.xy += across * offset * 2.0 / viewport * gl_Position.w;
    edge = vec3(offset, halfWidth, 1.0) * gl_Position.w;
    color = mix(fromColor, toColor, corner.x < 0.5 ? span.x : span.y);
    if (aInFront < 0.0 && bInFront < 0.0)
        gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}
