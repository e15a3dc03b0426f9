#version 330 core
in vec4 color;
in vec3 edge;
out vec4 fragment;

void main()
{
    float coverage = clamp((edge.y - abs(edge.x)) / edge.z + 0.5, 0.0, 1.0);
    fragment = vec4(color.rgb, color.a * coverage);
}
