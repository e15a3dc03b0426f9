#include "model/porting/AddOn.h"

#include "model/anvil/FieldWriting.h"
#include "model/edit/AddBone.h"
#include "model/edit/Modifiers.h"
#include "model/edit/NewAddOn.h"
#include "model/porting/NodeConstraints.h"

namespace rigsmith::porting {
namespace {

using namespace anvil;

/// The base's bones that new ones hang on or follow. A character with nothing loose still gets its hips.
std::vector<BoneId> pathEnds(const Document& base, const pose::Skeleton& skeleton, const Layout& layout,
                             std::span<const NameHash> needed)
{
    std::vector<int> joints(needed.size());
    std::ranges::transform(needed, joints.begin(), [&](NameHash hash) { return skeleton.find(hash); });
    for (const NewBone& bone : layout.bones) {
        joints.push_back(pose::findByName(skeleton, bone.parent));
        if (bone.follower)
            joints.insert(joints.end(), {bone.follower->target, bone.follower->upNode});
    }
    std::erase(joints, -1);
    if (joints.empty())
        joints.push_back(std::max(skeleton.find(QStringLiteral("Hips")), 0));
    std::vector<BoneId> ids(joints.size());
    std::ranges::transform(joints, ids.begin(),
                           [&](int joint) { return base.bones()->find(skeleton.hash(joint))->id; });
    return ids;
}

Result<> addFollower(Document& addOn, BoneId bone, const Follower& follower, const pose::Skeleton& skeleton,
                     edit::Outcome& outcome)
{
    return include(outcome, edit::addModifier(addOn, bone, modifierClassOf(follower.kind))).map([&] {
        const auto set = [&](const char* name, const auto& value) {
            write(addOn, addOn.field(bone)[key::modifiers].children().back()[name], value);
        };
        const auto idOf = [&](int joint) { return addOn.bones()->find(skeleton.hash(joint))->objectId; };
        set("BlendWeight", Value(follower.weight));
        if (follower.kind == Follower::Kind::Paste) {
            set("LinkedBone", idOf(follower.target));
            return;
        }
        set("LookAtBone", idOf(follower.target));
        set("UpNode", idOf(follower.upNode));
        set("UpUsedAxis", Value(int64_t(follower.upAxis)));
        // It aims X, and keeps its own Z along that axis of the up node.
        set("LookAtUsedAxis", Value(int64_t(0)));
        set("UpNodeControl", Value(int64_t(1)));
        set("SourceAxis", Value(int64_t(2)));
    });
}

Result<> addBones(Document& addOn, const pose::Skeleton& skeleton, const Layout& layout,
                  edit::Outcome& outcome)
{
    struct Holder {
        BoneId id;
        Transform rest;
    };
    QHash<QString, Holder> holders;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (const Bone* bone = addOn.bones()->find(skeleton.hash(joint)))
            holders.insert(skeleton.name(joint), {bone->id, skeleton.restGlobal()[joint]});
    }
    for (const NewBone& bone : layout.bones) {
        const Holder parent = holders.value(bone.parent);
        auto done =
            include(outcome, edit::addChild(addOn, parent.id, bone.name, inverse(parent.rest) * bone.rest));
        if (done && bone.follower)
            done = addFollower(addOn, outcome.created.back(), *bone.follower, skeleton, outcome);
        if (!done)
            return done;
        holders.insert(bone.name, {outcome.created.back(), bone.rest});
    }
    return include(outcome, edit::renewKeys(addOn));
}

} // namespace

Result<Document> makeAddOn(const Document& base, const pose::Skeleton& skeleton, const Layout& layout,
                           std::span<const NameHash> needed, edit::Outcome& outcome)
{
    return edit::newAddOn(base, pathEnds(base, skeleton, layout, needed)).and_then([&](Document addOn) {
        return addBones(addOn, skeleton, layout, outcome).map([&] { return std::move(addOn); });
    });
}

} // namespace rigsmith::porting
