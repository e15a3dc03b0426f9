#include "model/pose/BoneMap.h"

#include "model/anvil/Names.h"
#include "model/pose/FindBody.h"
#include "model/pose/JointNames.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

using Basis = BoneMap::Basis;

/// Fills a map, one kind of evidence after another.
class Mapper {
public:
    Mapper(const Skeleton& model, const Skeleton& skeleton, BoneMap& map)
        : m_model(model), m_skeleton(skeleton), m_map(map)
    {
    }

    void pairByHash();
    void dropHashesOfOtherParts();
    void pairByBody();
    void pairByName();
    void pairAsChosen(const ChosenPairs& chosen);

private:
    bool isFree(int joint, int bone) const { return m_map.pairs[joint].bone < 0 && m_map.joints[bone] < 0; }
    void pair(int joint, int bone, Basis basis);
    void unpair(int joint);
    bool isOneRig() const;
    bool keepsOrder(Role role, int joint, int bone) const;
    void pairInChain(Role role, int joint, int bone);
    void pairTrunk(Role role);
    void pairEqual(std::span<const QString> theirs, std::span<const QString> ours);

    const Skeleton& m_model;
    const Skeleton& m_skeleton;
    BoneMap& m_map;
};

double distanceAtRest(const Skeleton& skeleton, int a, int b)
{
    return glm::distance(skeleton.restGlobal()[a].position, skeleton.restGlobal()[b].position);
}

/// How far along the spine or the neck a joint is, from 0 at the first to 1 at the last.
double shareAlong(const Skeleton& skeleton, const std::vector<int>& chain, int joint)
{
    return distanceAtRest(skeleton, chain.front(), joint) /
           std::max(distanceAtRest(skeleton, chain.front(), chain.back()), 1e-9);
}

std::vector<QString> lowerCaseNamesOf(const Skeleton& skeleton)
{
    std::vector<QString> names;
    names.reserve(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint)
        names.push_back(skeleton.name(joint).toLower());
    return names;
}

/// Rigs divide the trunk as they please, so its parts may stand for each other.
bool areOtherParts(const std::optional<Role>& a, const std::optional<Role>& b)
{
    if (a && b)
        return a != b && (a->side != Side::Middle || b->side != Side::Middle);
    return (a && isLimb(a->part)) || (b && isLimb(b->part));
}

void Mapper::pair(int joint, int bone, Basis basis)
{
    m_map.pairs[joint] = {bone, basis};
    if (m_map.joints[bone] < 0)
        m_map.joints[bone] = joint;
}

void Mapper::unpair(int joint)
{
    if (const int bone = m_map.pairs[joint].bone; bone >= 0 && m_map.joints[bone] == joint)
        m_map.joints[bone] = -1;
    m_map.pairs[joint] = {};
}

void Mapper::pairByHash()
{
    for (int joint = 0; joint < m_model.size(); ++joint) {
        if (const int bone = m_skeleton.find(m_model.hash(joint)); bone >= 0 && isFree(joint, bone))
            pair(joint, bone, Basis::Hash);
    }
    // The toolkit names a mesh's joints by the labels that it gives the bones.
    for (int joint = 0; joint < m_model.size(); ++joint) {
        const QString& label = m_model.name(joint);
        for (const NameHash hash : anvil::hashesLabelled(label)) {
            const int bone = m_skeleton.find(hash);
            if (bone < 0 || !isFree(joint, bone))
                continue;
            const QString& name = m_skeleton.name(bone);
            const bool isOtherCase = name != label && name.compare(label, Qt::CaseInsensitive) == 0;
            if (!isOtherCase)
                pair(joint, bone, Basis::Hash);
        }
    }
}

/// Whether the hashes alone pair the limbs with ones of the same build, but for a bone or two that was moved.
bool Mapper::isOneRig() const
{
    std::vector<double> ratios;
    for (const Side side : bothSides) {
        for (const auto& parts : {armParts, legParts}) {
            for (size_t i = 1; i < parts.size(); ++i) {
                const int top = m_map.modelBody.joint(parts[i - 1], side);
                const int end = m_map.modelBody.joint(parts[i], side);
                if (m_map.pairs[top].bone < 0 || m_map.pairs[end].bone < 0)
                    return false;
                ratios.push_back(distanceAtRest(m_skeleton, m_map.pairs[top].bone, m_map.pairs[end].bone) /
                                 std::max(distanceAtRest(m_model, top, end), 1e-9));
            }
        }
    }
    std::ranges::sort(ratios);
    const double median = ratios[ratios.size() / 2];
    return std::ranges::count_if(ratios,
                                 [&](double ratio) { return std::abs(ratio - median) < 0.01 * median; }) > 5;
}

void Mapper::dropHashesOfOtherParts()
{
    if (isOneRig())
        return;
    for (int joint = 0; joint < m_model.size(); ++joint) {
        const int bone = m_map.pairs[joint].bone;
        if (bone >= 0 && areOtherParts(m_map.modelBody.roleOf(joint), m_map.skeletonBody.roleOf(bone)))
            unpair(joint);
    }
}

bool Mapper::keepsOrder(Role role, int joint, int bone) const
{
    return std::ranges::all_of(m_map.modelBody.chain(role), [&](int other) {
        return m_map.pairs[other].bone < 0 || (other < joint) == (m_map.pairs[other].bone < bone);
    });
}

void Mapper::pairInChain(Role role, int joint, int bone)
{
    if (!isFree(joint, bone) || !keepsOrder(role, joint, bone))
        return;
    pair(joint, bone, Basis::Body);
    m_map.pairs[joint].isDoubtful = m_map.modelBody.isDoubtful(role) || m_map.skeletonBody.isDoubtful(role);
}

/// The two chains may have any number of joints. Their ends go together, and the others by height.
void Mapper::pairTrunk(Role role)
{
    const std::vector<int>& joints = m_map.modelBody.chain(role);
    const std::vector<int>& bones = m_map.skeletonBody.chain(role);
    if (joints.empty() || bones.empty())
        return;
    if (role.part == Part::Spine)
        pairInChain(role, joints.back(), bones.back());
    pairInChain(role, joints.front(), bones.front());
    for (const int bone : bones) {
        std::vector<int> nearestFirst = joints;
        std::ranges::stable_sort(nearestFirst, {}, [&](int joint) {
            return std::abs(shareAlong(m_model, joints, joint) - shareAlong(m_skeleton, bones, bone));
        });
        for (const int joint : nearestFirst)
            pairInChain(role, joint, bone);
    }
}

void Mapper::pairByBody()
{
    for (const Role role : allRoles()) {
        if (role.part == Part::Spine || role.part == Part::Neck) {
            pairTrunk(role);
            continue;
        }
        const std::vector<int>& joints = m_map.modelBody.chain(role);
        const std::vector<int>& bones = m_map.skeletonBody.chain(role);
        for (size_t i = 0; i < std::min(joints.size(), bones.size()); ++i)
            pairInChain(role, joints[i], bones[i]);
    }
}

/// Pairs what is left where the two lists, one for each skeleton, have the same text.
void Mapper::pairEqual(std::span<const QString> theirs, std::span<const QString> ours)
{
    const bool areBodies = m_map.modelBody.isWhole() && m_map.skeletonBody.isWhole();
    QHash<QString, int> freeBones;
    for (int bone = m_skeleton.size() - 1; bone >= 0; --bone) {
        if (m_map.joints[bone] < 0 && !(areBodies && m_map.skeletonBody.roleOf(bone)))
            freeBones.insert(ours[bone], bone);
    }
    for (int joint = 0; joint < m_model.size(); ++joint) {
        const int bone = freeBones.value(theirs[joint], -1);
        if (bone >= 0 && isFree(joint, bone) && !(areBodies && m_map.modelBody.roleOf(joint)))
            pair(joint, bone, Basis::Name);
    }
}

void Mapper::pairByName()
{
    const auto isAnyLeft = [&] {
        return std::ranges::count(m_map.pairs, -1, &BoneMap::Pair::bone) > 0 &&
               std::ranges::count(m_map.joints, -1) > 0;
    };
    if (isAnyLeft())
        pairEqual(lowerCaseNamesOf(m_model), lowerCaseNamesOf(m_skeleton));
    if (isAnyLeft())
        pairEqual(meaningsOf(m_model), meaningsOf(m_skeleton));
}

void Mapper::pairAsChosen(const ChosenPairs& chosen)
{
    std::map<int, int> wanted;
    for (const auto& [jointName, boneName] : chosen.asKeyValueRange()) {
        const int joint = findByName(m_model, jointName);
        const int bone = findByName(m_skeleton, boneName);
        if (joint >= 0 && (bone >= 0 || boneName.isEmpty()))
            wanted[joint] = bone;
    }
    for (const auto& [joint, bone] : wanted) {
        if (m_map.pairs[joint].bone != bone)
            unpair(joint);
        if (const int holder = bone < 0 ? -1 : m_map.joints[bone]; holder >= 0 && !wanted.contains(holder))
            unpair(holder);
    }
    for (const auto& [joint, bone] : wanted) {
        if (bone >= 0)
            pair(joint, bone, Basis::Chosen);
        else
            m_map.pairs[joint].basis = Basis::Chosen;
    }
}

} // namespace

bool BoneMap::isEmpty() const
{
    return std::ranges::all_of(pairs, [](const Pair& pair) { return pair.bone < 0; });
}

BoneMap mapBones(const Skeleton& model, const Skeleton& skeleton, const MapHints& hints)
{
    BoneMap map{.pairs = std::vector<BoneMap::Pair>(size_t(model.size())),
                .joints = std::vector(size_t(skeleton.size()), -1),
                .modelBody = findBody(model, hints.humanoid),
                .skeletonBody = findBody(skeleton)};
    Mapper mapper(model, skeleton, map);
    mapper.pairByHash();
    if (map.modelBody.isWhole() && map.skeletonBody.isWhole()) {
        mapper.dropHashesOfOtherParts();
        mapper.pairByBody();
    }
    mapper.pairByName();
    mapper.pairAsChosen(hints.chosen);
    return map;
}

int findByName(const Skeleton& skeleton, const QString& name)
{
    if (name.isEmpty())
        return -1;
    if (const int joint = skeleton.find(name); joint >= 0)
        return joint;
    const auto parsed = anvil::parseName(name);
    return parsed ? skeleton.find(parsed->hash) : -1;
}

} // namespace rigsmith::pose
