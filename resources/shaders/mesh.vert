#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in uvec4 joints;
layout(location = 3) in vec4 weights;
layout(location = 4) in vec2 uv;
layout(location = 5) in float red;
uniform mat4 transform;
uniform sampler2D palette; // a row a joint: four columns of a matrix, the first one's w set if it is marked
out vec3 worldNormal;
out vec2 pictureUv;
out float markedWeight;
out float redness;

void main()
{
    mat4 blended = mat4(0.0);
    for (int i = 0; i < 4; ++i) {
        for (int column = 0; column < 4; ++column)
            blended[column] += texelFetch(palette, ivec2(column, int(joints[i])), 0) * weights[i];
    }
    markedWeight = blended[0].w;
    redness = red;
    pictureUv = uv;
    // The inverse transpose but for its size, which keeps a normal across a surface that is stretched.
    mat3 axes = mat3(blended);
    worldNormal = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1])) * normal;
    worldNormal /= max(length(worldNormal), 1e-30);
    gl_Position = transform * vec4((blended * vec4(position, 1.0)).xyz, 1.0);
}
