#version 330 core
uniform vec3 right;
uniform vec3 up;
uniform vec4 color;
uniform vec4 shadow; // where its opacity is above 0, the one colour of everything
in vec3 worldNormal;
in float markedWeight;
out vec4 fragment;

// Blue through green and yellow to red, as in modelling programs.
vec3 heat(float weight)
{
    return clamp(vec3(4.0 * weight - 1.7, 2.1 - abs(4.0 * weight - 2.0), 1.9 - 4.0 * weight), 0.12, 0.95);
}

void main()
{
    vec3 toViewer = cross(right, up);
    vec3 normal = worldNormal / max(length(worldNormal), 1e-20) * (gl_FrontFacing ? 1.0 : -1.0);
    float key = max(dot(normal, normalize(toViewer * 0.6 + up * 0.65 - right * 0.5)), 0.0);
    float fill = max(dot(normal, normalize(toViewer * 0.3 + right)), 0.0);
    vec4 surface = mix(color, vec4(heat(markedWeight), max(color.a, 0.7)), smoothstep(0.0, 0.08, markedWeight));
    fragment = shadow.a > 0.0 ? shadow : vec4(surface.rgb * (0.42 + 0.56 * key + 0.14 * fill), surface.a);
}
