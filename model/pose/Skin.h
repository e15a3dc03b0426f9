#pragma once

#include "model/pose/BoneMap.h"
#include "model/pose/Mesh.h"
#include "model/pose/Rig.h"

#include <QStringList>

namespace rigsmith::pose {

/// A mesh bound through a bone map to a skeleton, which need not be its own. It serves all its rigs.
class Skin {
public:
    struct Binding {
        int bone = -1;        ///< In the bound skeleton; -1 follows the rig's placement.
        bool isOwn = false;   ///< False for a joint that found no bone, and follows one above it.
        glm::dmat4 offset{1}; ///< From the vertices' space to the bone's.
    };

    Skin(const std::shared_ptr<const Mesh>& mesh, const Skeleton& skeleton);
    /// `map` is from the mesh's own skeleton to this one.
    Skin(std::shared_ptr<const Mesh> mesh, const Skeleton& skeleton, const BoneMap& map);

    const Mesh& mesh() const { return *m_mesh; }
    const std::shared_ptr<const Mesh>& sharedMesh() const { return m_mesh; }
    /// One for each of the mesh's joints.
    std::span<const Binding> bindings() const { return m_bindings; }
    /// The joints that have weights and found no bone.
    const QStringList& missingJoints() const { return m_missing; }
    /// Whether a joint with weights found its bone in another way than by hash, which the game cannot do.
    bool isBoundByMeaning() const { return m_isBoundByMeaning; }

    /// For each of the mesh's joints, the matrix from the vertices' space to the world. It may scale.
    void fillPalette(std::span<const Transform> world, const Transform& placement,
                     std::span<glm::mat4> palette) const;
    void fillPalette(const Rig& rig, std::span<glm::mat4> palette) const
    {
        fillPalette(rig.world(), rig.placement(), palette);
    }

    /// For each vertex, from 0 to 1.
    std::vector<float> weightsOf(int bone) const;
    bool hasWeights(int bone) const;

private:
    std::shared_ptr<const Mesh> m_mesh;
    std::vector<Binding> m_bindings;
    std::vector<bool> m_isWeighted;
    QStringList m_missing;
    bool m_isBoundByMeaning = false;
};

} // namespace rigsmith::pose
