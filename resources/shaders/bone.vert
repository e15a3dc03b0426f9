#version 330 core
// An octahedron from head to tip: four faces at each end of a square waist.
layout(location = 0) in vec3 head;
layout(location = 1) in vec3 tip;
layout(location = 2) in vec3 side;
layout(location = 3) in vec4 boneColor;
uniform mat4 transform;
uniform vec3 right;
uniform vec3 up;
uniform vec4 shadow; // where its opacity is above 0, the one colour of everything
flat out vec4 face;
flat out vec4 outline;
out vec3 barycentric;

const vec2 waist[5] = vec2[](vec2(1, 1), vec2(-1, 1), vec2(-1, -1), vec2(1, -1), vec2(1, 1));

void main()
{
    int triangle = gl_VertexID / 3;
    int corner = gl_VertexID % 3;
    bool atTip = triangle >= 4;
    vec3 along = tip - head;
    vec3 across = cross(normalize(along), side);
    vec3 middle = head + along * 0.2;
    vec2 first = waist[triangle % 4 + (atTip ? 0 : 1)] * 0.7071;
    vec2 second = waist[triangle % 4 + (atTip ? 1 : 0)] * 0.7071;
    vec3 a = atTip ? tip : head;
    vec3 b = middle + side * first.x + across * first.y;
    vec3 c = middle + side * second.x + across * second.y;

    vec3 normal = normalize(cross(normalize(b - a), normalize(c - a)));
    vec3 toViewer = cross(right, up);
    float key = max(dot(normal, normalize(toViewer * 0.6 + up * 0.65 - right * 0.5)), 0.0);
    float fill = max(dot(normal, normalize(toViewer * 0.3 + right)), 0.0);
    face = vec4(boneColor.rgb * (0.46 + 0.62 * key + 0.12 * fill), boneColor.a);
    outline = vec4(mix(face.rgb, boneColor.rgb * 1.12, 0.6), boneColor.a);
    if (shadow.a > 0.0)
        face = outline = shadow;

    barycentric = vec3(corner == 0, corner == 1, corner == 2);
    gl_Position = transform * vec4(corner == 0 ? a : corner == 1 ? b : c, 1.0);
}
