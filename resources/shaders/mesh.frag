#version 330 core
uniform vec3 right;
uniform vec3 up;
uniform vec4 color;
uniform sampler2D picture;
uniform bool hasPicture;
uniform vec2 opacities; // of the material: what lies outside this range is not drawn
uniform bool isVeil;    // whether the material's opacity is blended, or only decides what is drawn
uniform float opacity;  // of all meshes
uniform vec4 shadow; // where its opacity is above 0, the one colour of everything
in vec3 worldNormal;
in vec2 pictureUv;
in float markedWeight;
in float redness;
out vec4 fragment;

// Blue through green and yellow to red, as in modelling programs.
vec3 heat(float weight)
{
    return clamp(vec3(4.0 * weight - 1.7, 2.1 - abs(4.0 * weight - 2.0), 1.9 - 4.0 * weight), 0.12, 0.95);
}

void main()
{
    vec4 base = hasPicture ? color * texture(picture, pictureUv) : color;
    if (base.a < opacities.x || base.a >= opacities.y)
        discard;
    vec3 toViewer = cross(right, up);
    vec3 normal = worldNormal / max(length(worldNormal), 1e-20) * (gl_FrontFacing ? 1.0 : -1.0);
    float key = max(dot(normal, normalize(toViewer * 0.6 + up * 0.65 - right * 0.5)), 0.0);
    float fill = max(dot(normal, normalize(toViewer * 0.3 + right)), 0.0);
    vec4 marked = vec4(heat(markedWeight), max(opacity, 0.7));
    vec4 surface = mix(vec4(base.rgb, opacity), marked, smoothstep(0.0, 0.08, markedWeight));
    // A clipping vertex is itself inside the body, so the red must reach far toward its neighbours to be seen.
    surface = mix(surface, vec4(1.0, 0.1, 0.08, max(opacity, 0.9)), smoothstep(0.0, 0.25, redness));
    surface.a *= isVeil ? base.a : 1.0;
    fragment = shadow.a > 0.0 ? shadow : vec4(surface.rgb * (0.42 + 0.56 * key + 0.14 * fill), surface.a);
}
