#version 330 core
flat in vec4 color;
in vec2 place;
out vec4 fragment;

void main()
{
    float radius = length(place);
    float coverage = clamp((1.0 - radius) / max(fwidth(radius), 1e-6), 0.0, 1.0);
    if (coverage <= 0.0)
        discard;
    vec3 normal = vec3(place, sqrt(max(1.0 - radius * radius, 0.0)));
    float key = max(dot(normal, vec3(-0.45, 0.6, 0.66)), 0.0);
    fragment = vec4(color.rgb * (0.5 + 0.62 * key), color.a * coverage);
}
