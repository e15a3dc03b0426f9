#include "model/pose/Mesh.h"

#include <utility>

namespace rigsmith::pose {

bool Influences::add(uint16_t joint, float weight)
{
    if (!(weight > 0) || !std::isfinite(weight))
        return true;
    for (size_t i = 0; i < weights.size(); ++i) {
        if (weight > weights[i]) {
            std::swap(weight, weights[i]);
            std::swap(joint, joints[i]);
        }
    }
    return weight == 0;
}

bool Influences::normalize()
{
    const float sum = weights[0] + weights[1] + weights[2] + weights[3];
    if (!(sum > 0))
        return false;
    for (float& weight : weights)
        weight /= sum;
    return true;
}

void Mesh::bindAtRest()
{
    joints.clear();
    for (int joint = 0; joint < skeleton->size(); ++joint)
        joints.push_back({joint, glm::mat4(matrixOf(inverse(skeleton->restGlobal()[joint])))});
    influences.resize(positions.size());
}

glm::dmat4 matrixOf(const Transform& transform)
{
    glm::dmat4 matrix = glm::mat4_cast(transform.rotation);
    matrix[3] = glm::dvec4(transform.position, 1);
    return matrix;
}

Transform rigidPartOf(const glm::dmat4& matrix)
{
    return {Vec3(matrix[3]), glm::normalize(aimedAlong(Vec3(matrix[0]), Vec3(matrix[1])))};
}

} // namespace rigsmith::pose
