#include "model/pose/Skin.h"

#include "model/pose/Correspondence.h"

namespace rigsmith::pose {
namespace {

/// The paired joint of a limb that lies where `joint` does, or -1. MMD's legs and many control rigs have
/// their weights on such copies.
int twinOf(const Skeleton& own, const BoneMap& map, const Posture& posture, int joint)
{
    for (const Role role : allRoles()) {
        const int other = map.modelBody.joint(role.part, role.side);
        if ((isLimb(role.part) || role.part == Part::Toes) && other >= 0 && map.pairs[other].bone >= 0 &&
            glm::distance(own.restGlobal()[joint].position, own.restGlobal()[other].position) <
                0.005 * posture.leg)
            return other;
    }
    return -1;
}

/// The paired joint that `joint` moves with: itself, a twin, or the nearest above. -1 for none.
int anchorOf(const Skeleton& own, const BoneMap& map, const Correspondence& match, int joint)
{
    for (; joint >= 0 && map.pairs[joint].bone < 0; joint = own.parent(joint)) {
        const bool mayHaveTwin = match.bipeds && map.pairs[joint].basis != BoneMap::Basis::Chosen;
        if (const int twin = mayHaveTwin ? twinOf(own, map, match.bipeds->source, joint) : -1; twin >= 0)
            return twin;
    }
    return joint;
}

/// Makes an upper or lower limb as long as the skeleton's, and no thicker. In the bone's space.
glm::dmat4 stretchOf(const Skeleton& own, const Skeleton& skeleton, const Correspondence& match, int bone,
                     int next)
{
    const Vec3 ours = inverse(skeleton.restGlobal()[bone]) * skeleton.restGlobal()[next].position;
    const double theirs = match.scale * glm::distance(own.restGlobal()[match.sources[bone]].position,
                                                      own.restGlobal()[match.sources[next]].position);
    const Vec3 along = unitOr(ours, unitX);
    const double ratio = theirs > 1e-6 ? glm::length(ours) / theirs : 1;
    return {glm::dmat3(1) + (ratio - 1) * glm::outerProduct(along, along)};
}

/// From the scaled space of one of the mesh's joints to that of its bone.
glm::dmat4 fitOf(const Skeleton& own, const Skeleton& skeleton, const BoneMap& map,
                 const Correspondence& match, int joint)
{
    const int bone = map.pairs[joint].bone;
    const int lead = map.joints[bone];
    // A second joint of one bone keeps its place beside the first.
    Transform toLead = inverse(own.restGlobal()[lead]) * own.restGlobal()[joint];
    toLead.position *= match.scale;
    Transform toBone{Vec3(0), glm::conjugate(match.axes[bone])};
    const auto role = match.bipeds ? map.skeletonBody.roleOf(bone) : std::nullopt;
    if (!role)
        return matrixOf(toBone * toLead);

    // The trunk keeps its shape, and bends at the skeleton's joints even if its own are a little elsewhere.
    if (role->part <= Part::Clavicle && match.bipeds->areNeutral())
        toBone.position =
            inverse(skeleton.restGlobal()[bone]) * match.carried(own.restGlobal()[lead], bone).position;
    if (!isLimb(role->part) || role->part == Part::Hand || role->part == Part::Foot)
        return matrixOf(toBone * toLead);
    const int next = map.skeletonBody.joint(Part(int(role->part) + 1), role->side);
    return stretchOf(own, skeleton, match, bone, next) * matrixOf(toBone * toLead);
}

} // namespace

Skin::Skin(const std::shared_ptr<const Mesh>& mesh, const Skeleton& skeleton)
    : Skin(mesh, skeleton, mapBones(*mesh->skeleton, skeleton))
{
}

Skin::Skin(std::shared_ptr<const Mesh> mesh, const Skeleton& skeleton, const BoneMap& map)
    : m_mesh(std::move(mesh)), m_isWeighted(m_mesh->joints.size())
{
    for (const Influences& vertex : m_mesh->influences) {
        for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i)
            m_isWeighted[vertex.joints[i]] = true;
    }
    const Skeleton& own = *m_mesh->skeleton;
    const Correspondence match(own, skeleton, map, Correspondence::LoneJoint::SharesAxes);
    const glm::dmat4 scale(glm::dmat3(match.scale));
    for (const MeshJoint& joint : m_mesh->joints) {
        const int anchor = anchorOf(own, map, match, joint.joint);
        Binding binding{anchor < 0 ? -1 : map.pairs[anchor].bone, anchor == joint.joint};

        Transform toAnchor = joint.joint < 0 ? Transform() : own.restGlobal()[joint.joint];
        if (anchor >= 0)
            toAnchor = inverse(own.restGlobal()[anchor]) * toAnchor;
        const glm::dmat4 toBone =
            anchor < 0 ? matrixOf(match.placement) : fitOf(own, skeleton, map, match, anchor);
        binding.offset = toBone * scale * matrixOf(toAnchor) * glm::dmat4(joint.inverseBind);

        if (m_isWeighted[m_bindings.size()]) {
            if (!binding.isOwn)
                m_missing.append(own.name(joint.joint));
            if (anchor >= 0 && own.hash(anchor) != skeleton.hash(binding.bone))
                m_isBoundByMeaning = true;
        }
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
