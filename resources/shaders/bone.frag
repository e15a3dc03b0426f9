#version 330 core
flat in vec4 face;
flat in vec4 outline;
in vec3 barycentric;
out vec4 fragment;

void main()
{
    vec3 pixels = barycentric / max(fwidth(barycentric), 1e-6);
    fragment = mix(outline, face, clamp(min(pixels.x, min(pixels.y, pixels.z)), 0.0, 1.0));
}
