#include "model/character/Character.h"

#include "model/character/Biped.h"
#include "model/core/Forest.h"
#include "model/pose/FindBody.h"

namespace rigsmith::character {
namespace {

using namespace anvil;

const Document& standIn()
{
    static const Document biped = [] {
        SkeletonBuilder builder(ObjectId{1}, FieldSet::BeforeUnity);
        addBiped(builder);
        return builder.build(Dialect::Schema);
    }();
    return biped;
}

bool suitsStandIn(const Document& skeleton)
{

    const auto bones = skeleton.bones();
    if (!skeleton.isSkeleton() || bones->size() == 0 || !skeleton.isCustom())
        return false;
    const auto has = [&](std::string_view name) { return bones->find(hashOf(name)) != nullptr; };
    if (has("LeftFoot") && has("RightFoot") && has("Head"))
        return false; // It is a body itself.
    const auto body = standIn().bones();
    const Bone* root = body->find((*bones)[0].hash);
    for (const Bone* above = root ? body->parentOf(*root) : nullptr; above; above = body->parentOf(*above)) {
        if (bones->find(above->hash))
            return false;
    }
    // Only a file that is rooted like an add-on needs its shape looked at.
    return root && !pose::findBody(*Character::merge(std::array{&skeleton}).skeleton()).isWhole();
}

/// The game puts the default transform in place of the root's own, which in its files is the identity.
/// Composing the two gives the same for those, and still shows an edit of either.
Transform restOfTop(const Document& document, const Bone& top)
{
    const Vec3 position = toVec3(document.root()[key::rootPosition].value());
    const Quat rotation = toQuat(document.root()[key::rootRotation].value());
    const Transform initial{isFinite(position) ? position : Vec3(),
                            isRotation(rotation) ? glm::normalize(rotation) : Quat()};
    const bool isRepeated = glm::distance(initial.position, top.world.position) < 1e-5 &&
                            angleBetween(initial.rotation, top.world.rotation) < 1e-5;
    return isRepeated ? top.world : initial * top.world;
}

Transform restOf(const Document& document, const Bone& bone)
{
    return bone.parent < 0 ? restOfTop(document, bone) : bone.local;
}

} // namespace

bool isBodyBone(NameHash hash)
{
    return standIn().bones()->find(hash) != nullptr;
}

Character Character::merge(std::span<const Document* const> skeletons, const Character* earlier)
{
    return {skeletons, false, earlier};
}

Character Character::alone(const Document& skeleton, const Character* earlier)
{
    if (!suitsStandIn(skeleton))
        return {std::array{&skeleton}, false, earlier};
    return {std::array{&standIn(), &skeleton}, true, earlier};
}

Character::Character(std::span<const Document* const> skeletons, bool hasStandIn, const Character* earlier)
    : m_hasStandIn(hasStandIn)
{
    for (const Document* document : skeletons)
        m_parts.push_back({document, document->bones(), {}});
    if (earlier && hasOutlinesOf(*earlier))
        keepJointsOf(*earlier);
    else
        mergeParts();
    if (hasStandIn)
        m_displayLift = hipHeight - m_skeleton->restLocal().front().position.z;
}

bool Character::hasOutlinesOf(const Character& other) const
{
    const auto outlineOf = [](const Part& part) { return part.bones->outline(); };
    return std::ranges::equal(m_parts, other.m_parts, {}, outlineOf, outlineOf);
}

void Character::keepJointsOf(const Character& earlier)
{
    for (size_t part = 0; part < m_parts.size(); ++part)
        m_parts[part].joints = earlier.m_parts[part].joints;
    m_origins = earlier.m_origins;
    std::vector<Transform> rest;
    rest.reserve(m_origins.size());
    for (const auto& [part, bone] : m_origins)
        rest.push_back(restOf(*m_parts[part].document, (*m_parts[part].bones)[bone]));
    m_skeleton = std::make_shared<const pose::Skeleton>(earlier.m_skeleton->withRest(std::move(rest)));
}

void Character::mergeParts()
{
    std::vector<pose::Joint> joints;
    std::vector<Origin> origins;
    std::unordered_map<NameHash, int> earlier;
    for (Part& part : m_parts) {
        for (size_t joint = 0; joint < joints.size(); ++joint)
            earlier.try_emplace(joints[joint].hash, int(joint));

        joints.reserve(joints.size() + size_t(part.bones->size()));
        for (const Bone& bone : *part.bones) {
            const int parent = part.jointOf(part.bones->parentOf(bone));
            const pose::Joint joint{bone.name, bone.hash, parent, restOf(*part.document, bone)};
            const Origin origin{int(&part - m_parts.data()), bone.index};
            // Of two bones with one hash, only the first can match.
            auto match = earlier.find(bone.hash);
            if (match != earlier.end() && part.bones->find(bone.hash) != &bone)
                match = earlier.end();
            part.joints.push_back(match == earlier.end() ? int(joints.size()) : match->second);
            if (match == earlier.end()) {
                joints.push_back(joint);
                origins.push_back(origin);
            } else if (m_hasStandIn && (parent >= 0 || match->second == 0)) {
                // The file's own values are the real base's, and so better than the stand-in's.
                joints[match->second] = joint;
                origins[match->second] = origin;
            }
        }
    }

    std::vector<int> parents;
    std::ranges::transform(joints, std::back_inserter(parents), &pose::Joint::parent);
    std::vector<int> placeOf(joints.size());
    std::vector<pose::Joint> sorted;
    sorted.reserve(joints.size());
    for (const int joint : depthFirstOrder(parents)) {
        placeOf[joint] = int(sorted.size());
        sorted.push_back(std::move(joints[joint]));
        sorted.back().parent = parents[joint] < 0 ? -1 : placeOf[parents[joint]];
        m_origins.push_back(origins[joint]);
    }
    for (Part& part : m_parts)
        std::ranges::transform(part.joints, part.joints.begin(), [&](int joint) { return placeOf[joint]; });
    m_skeleton = std::make_shared<const pose::Skeleton>(std::move(sorted));
}

const Character::Part* Character::partOf(const Document& document) const
{
    const auto found = std::ranges::find(m_parts, &document, &Part::document);
    return found == m_parts.end() ? nullptr : &*found;
}

bool Character::isMatched(const Part& part, const Bone& bone) const
{
    if (m_hasStandIn && &part != &m_parts.front())
        return m_parts.front().bones->find(bone.hash) != nullptr;
    return &m_parts[originOf(part.jointOf(&bone)).part] != &part;
}

} // namespace rigsmith::character
