#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in uvec4 joints;
layout(location = 3) in vec4 weights;
uniform mat4 transform;
uniform sampler2D palette; // a row a joint: four columns of a matrix, the first one's w set if it is marked
out vec3 worldNormal;
out float markedWeight;

void main()
{
    mat4 blended = mat4(0.0);
    for (int i = 0; i < 4; ++i) {
        for (int column = 0; column < 4; ++column)
            blended[column] += texelFetch(palette, ivec2(column, int(joints[i])), 0) * weights[i];
    }
    markedWeight = blended[0].w;
    worldNormal = mat3(blended) * normal;
    gl_Position = transform * vec4((blended * vec4(position, 1.0)).xyz, 1.0);
}
