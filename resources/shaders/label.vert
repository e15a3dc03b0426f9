#version 330 core
layout(location = 0) in vec4 rectangle; // device pixels from the top left
layout(location = 1) in vec3 source;    // texels, and the halo's opacity
layout(location = 2) in vec4 textColor;
uniform vec2 viewport;
flat out vec4 color;
flat out float haloOpacity;
out vec2 texel;

const vec2 corners[6] = vec2[](vec2(0, 0), vec2(1, 0), vec2(1, 1), vec2(0, 0), vec2(1, 1), vec2(0, 1));

void main()
{
    vec2 offset = corners[gl_VertexID] * rectangle.zw;
    texel = source.xy + offset;
    color = textColor;
    haloOpacity = source.z;
    gl_Position = vec4(((rectangle.xy + offset) / viewport * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
