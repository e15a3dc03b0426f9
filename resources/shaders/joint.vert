#version 330 core
// A ball at a bone's head, as a square that faces the viewer.
layout(location = 0) in vec3 head;
layout(location = 2) in vec3 side;
layout(location = 3) in vec4 boneColor;
uniform mat4 transform;
uniform vec3 right;
uniform vec3 up;
flat out vec4 color;
out vec2 place;

const vec2 corners[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

void main()
{
    float radius = length(side) * 0.58;
    place = corners[gl_VertexID];
    color = boneColor;
    gl_Position = transform * vec4(head + (right * place.x + up * place.y) * radius, 1.0);
    vec4 front = transform * vec4(head + cross(right, up) * radius * 0.7, 1.0);
    gl_Position.z = front.z / front.w * gl_Position.w;
}
