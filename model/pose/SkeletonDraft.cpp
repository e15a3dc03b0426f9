#include "model/pose/SkeletonDraft.h"

#include "model/anvil/Names.h"
#include "model/pose/Compose.h"

#include <algorithm>

namespace rigsmith::pose {

int SkeletonDraft::add(const QString& name, const Transform& rest, int parent)
{
    const auto parsed = anvil::parseName(name);
    if (!parsed)
        return add(name, anvil::hashOf(name), rest, parent);
    const bool isHash = anvil::hashOf(parsed->text) != parsed->hash;
    return add(isHash ? anvil::NameList::builtIn()->nameOf(parsed->hash) : parsed->text, parsed->hash, rest,
               parent);
}

int SkeletonDraft::add(const QString& name, NameHash hash, const Transform& rest, int parent)
{
    Q_ASSERT(parent < size());
    m_joints.push_back({name, hash, parent, rest});
    return size() - 1;
}

bool SkeletonDraft::link(int parent, int child)
{
    for (int above = parent; above >= 0; above = m_joints[above].parent) {
        if (above == child)
            return false;
    }
    m_joints[child].parent = parent;
    return true;
}

std::vector<int> SkeletonDraft::order() const
{
    std::vector<std::vector<int>> children(m_joints.size());
    std::vector<int> pending;
    for (int joint = size() - 1; joint >= 0; --joint)
        (m_joints[joint].parent < 0 ? pending : children[m_joints[joint].parent]).push_back(joint);
    std::vector<int> sorted;
    while (!pending.empty()) {
        sorted.push_back(pending.back());
        pending.pop_back();
        pending.insert(pending.end(), children[sorted.back()].begin(), children[sorted.back()].end());
    }
    return sorted;
}

std::shared_ptr<const Skeleton> SkeletonDraft::build() const
{
    std::vector<int> placeOf(m_joints.size());
    std::vector<Joint> joints;
    for (const int number : order()) {
        placeOf[number] = int(joints.size());
        Joint& joint = joints.emplace_back(m_joints[number]);
        if (joint.parent >= 0) {
            joint.rest = inverse(m_joints[joint.parent].rest) * joint.rest;
            joint.rest.rotation = glm::normalize(joint.rest.rotation);
            joint.parent = placeOf[joint.parent];
        }
    }
    return std::make_shared<const Skeleton>(std::move(joints));
}

void toModelSpace(const Skeleton& skeleton, std::span<const Transform> local, std::span<Transform> model)
{
    composeJoints(skeleton.parents(), {}, local, model, 0, skeleton.size());
}

void toLocalSpace(const Skeleton& skeleton, std::span<const Transform> model, std::span<Transform> local)
{
    for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
        const int parent = skeleton.parent(joint);
        local[joint] = parent < 0 ? model[joint] : inverse(model[parent]) * model[joint];
        local[joint].rotation = glm::normalize(local[joint].rotation);
    }
}

void moveSubtree(const Skeleton& skeleton, int top, const Transform& change, std::span<Transform> model)
{
    for (int joint = top; joint < skeleton.subtreeEnd(top); ++joint)
        model[joint] = change * model[joint];
}

void turnSubtree(const Skeleton& skeleton, int top, const Quat& turn, std::span<Transform> model)
{
    const Vec3 pivot = model[top].position;
    moveSubtree(skeleton, top, {pivot - turn * pivot, turn}, model);
}

double extentOf(const Skeleton& skeleton)
{
    if (skeleton.size() == 0)
        return 0;
    Vec3 low = skeleton.restGlobal()[0].position;
    Vec3 high = low;
    for (const Transform& joint : skeleton.restGlobal()) {
        low = glm::min(low, joint.position);
        high = glm::max(high, joint.position);
    }
    return std::max({high.x - low.x, high.y - low.y, high.z - low.z});
}

} // namespace rigsmith::pose
