#version 330 core
uniform sampler2D atlas; // red: glyphs, green: halo
uniform vec4 haloColor;
flat in vec4 color;
flat in float haloOpacity;
in vec2 texel;
out vec4 fragment;

void main()
{
    vec2 coverage = texelFetch(atlas, ivec2(texel), 0).rg;
    float ink = coverage.r * color.a;
    float halo = coverage.g * haloOpacity * (1.0 - ink);
    fragment = vec4((color.rgb * ink + haloColor.rgb * halo) / max(ink + halo, 1e-4), ink + halo);
}
