#include "model/pose/Skin.h"

#include "model/pose/Correspondence.h"
#include "model/pose/JointNames.h"

namespace rigsmith::pose {

Skin::Skin(std::shared_ptr<const Mesh> mesh, const Skeleton& skeleton)
    : m_mesh(std::move(mesh)), m_isWeighted(m_mesh->joints.size())
{
    for (const Influences& vertex : m_mesh->influences) {
        for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i)
            m_isWeighted[vertex.joints[i]] = true;
    }
    const Skeleton& own = *m_mesh->skeleton;
    const Correspondence match(own, skeleton, matchByHash(own, skeleton),
                               Correspondence::LoneJoint::SharesAxes);
    const glm::dmat4 scale(glm::dmat3(match.scale));
    for (const MeshJoint& joint : m_mesh->joints) {
        int anchor = joint.joint;
        while (anchor >= 0 && skeleton.find(own.hash(anchor)) < 0)
            anchor = own.parent(anchor);
        Binding binding{anchor < 0 ? -1 : skeleton.find(own.hash(anchor)), anchor == joint.joint};

        Transform toAnchor = joint.joint < 0 ? Transform() : own.restGlobal()[joint.joint];
        if (anchor >= 0)
            toAnchor = inverse(own.restGlobal()[anchor]) * toAnchor;
        const Transform toBone =
            anchor < 0 ? match.placement : Transform{Vec3(0), glm::conjugate(match.axes[binding.bone])};
        binding.offset = matrixOf(toBone) * scale * matrixOf(toAnchor) * glm::dmat4(joint.inverseBind);

        if (!binding.isOwn && m_isWeighted[m_bindings.size()])
            m_missing.append(own.name(joint.joint));
        m_bindings.push_back(binding);
    }
}

void Skin::fillPalette(std::span<const Transform> world, const Transform& placement,
                       std::span<glm::mat4> palette) const
{
    for (size_t i = 0; i < m_bindings.size(); ++i) {
        const Binding& binding = m_bindings[i];
        palette[i] = glm::mat4(matrixOf(binding.bone < 0 ? placement : world[binding.bone]) * binding.offset);
    }
}

std::vector<float> Skin::weightsOf(int bone) const
{
    std::vector<float> weights;
    weights.reserve(m_mesh->influences.size());
    for (const Influences& vertex : m_mesh->influences) {
        float& sum = weights.emplace_back(0.0F);
        for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i) {
            if (const Binding& binding = m_bindings[vertex.joints[i]]; binding.isOwn && binding.bone == bone)
                sum += vertex.weights[i];
        }
    }
    return weights;
}

bool Skin::hasWeights(int bone) const
{
    for (size_t i = 0; i < m_bindings.size(); ++i) {
        if (m_isWeighted[i] && m_bindings[i].isOwn && m_bindings[i].bone == bone)
            return true;
    }
    return false;
}

} // namespace rigsmith::pose
