#include "model/rigging/NewConstraint.h"

#include "model/core/Text.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/ConstraintStarter.h"

namespace rigsmith::rigging {
namespace {

using namespace anvil;
using reflex3::Type;

/// The joints that could drive `joint`, the nearest first. Bones of the body come before any other, since
/// motions move them. What the joint carries, or is carried by, hardly moves against it and so comes last.
std::vector<int> likelyDrivers(const pose::Skeleton& skeleton, int joint)
{
    std::vector<int> others;
    for (int other = 0; other < skeleton.size(); ++other) {
        if (!skeleton.isInSubtree(other, joint))
            others.push_back(other);
    }
    const auto rest = skeleton.restGlobal();
    const auto middleOf = [&](int bone) {
        const int child = skeleton.firstChild(bone);
        return (rest[bone].position + rest[child < 0 ? bone : child].position) / 2.0;
    };
    std::ranges::stable_sort(others, {}, [&](int other) {
        return std::tuple(skeleton.isInSubtree(joint, other), !character::isBodyBone(skeleton.hash(other)),
                          skeleton.firstChild(other) < 0, glm::distance(middleOf(other), middleOf(joint)));
    });
    return others;
}

Result<> chooseDrivers(const pose::Skeleton& skeleton, Type type, int joint, std::vector<int>& drivers,
                       Outcome& outcome)
{
    const size_t wanted = type == Type::DoubleBallJoint ? 2 : 1;
    std::vector<int> likely = drivers.size() < wanted ? likelyDrivers(skeleton, joint) : std::vector<int>();
    // The built-in motions change no local position but the root's.
    if (type == Type::PositionExpression)
        std::ranges::stable_partition(likely, [&](int other) { return skeleton.parent(other) < 0; });
    // These two go by where a joint is. A thigh's own joint never moves against the hips, but the knee does.
    if ((type == Type::Position || type == Type::HingeVector) && !likely.empty()) {
        if (const int end = skeleton.firstChild(likely.front());
            end >= 0 && !skeleton.isInSubtree(end, joint))
            likely.front() = end;
    }
    for (const int other : likely) {
        if (drivers.size() < wanted && std::ranges::count(drivers, other) == 0) {
            drivers.push_back(other);
            outcome.notes.append(
                Text::tr(
                    "%1 was taken to drive it. To choose, select the driving bones first and the moved one last.")
                    .arg(skeleton.name(other)));
        }
    }
    if (drivers.size() < wanted)
        return fail(
            Text::tr("This constraint needs other bones to drive %1. Select them first, and that bone last.")
                .arg(skeleton.name(joint)));
    return {};
}

} // namespace

Result<Outcome> startConstraint(Document& document, Type type, std::span<const BoneId> selection,
                                const Cast& cast, std::span<const Document* const> prototypes)
{
    const auto bones = document.bones();
    if (selection.empty() ||
        !std::ranges::all_of(selection, [&](BoneId id) { return bones->find(id) != nullptr; }))
        return edit::noSuchBone();
    const character::Character character = cast.characterWith(document);
    const pose::Skeleton& skeleton = *character.skeleton();
    const auto jointOf = [&](const Bone& bone) { return character.partOf(document)->jointOf(&bone); };
    const Bone& active = *bones->find(selection.back());

    // Parents first, so that a chain's depths count up. A Cloth on one bone takes all that hangs from it.
    std::vector<const Bone*> chosen;
    for (const Bone& bone : *bones) {
        if (std::ranges::count(selection, bone.id) > 0 ||
            (type == Type::Cloth && selection.size() == 1 && active.isAncestorOf(bone)))
            chosen.push_back(&bone);
    }
    const auto add = [&](const Bone& bone, Outcome& outcome) {
        return include(outcome, edit::addConstraint(document, bone.id, type, cast, prototypes)).map([&] {
            const Field added =
                document.constraints()[edit::positionOfAdded(document, bone.hash, type)].field;
            return ConstraintStarter(document, skeleton, added, jointOf(bone));
        });
    };

    return edit::transact(document, [&](Outcome& outcome) {
        Result<> done;
        std::vector<int> joints;
        if (type == Type::Physics) {
            for (auto bone = chosen.begin(); done && bone != chosen.end(); ++bone)
                done = add(**bone, outcome).map([](const ConstraintStarter& starter) {
                    starter.fill(Type::Physics, {});
                });
        } else if (type == Type::Cloth || type == Type::Offset || type == Type::ConstraintList) {
            std::ranges::transform(chosen, std::back_inserter(joints),
                                   [&](const Bone* bone) { return jointOf(*bone); });
            done = add(*chosen.front(), outcome).map([&](const ConstraintStarter& starter) {
                starter.fill(type, joints);
            });
            if (type == Type::Cloth && chosen.size() == 1)
                outcome.notes.append(
                    Text::tr("A cloth of one bone cannot move. Select all of its chains before you add it."));
        } else {
            std::ranges::transform(selection.first(selection.size() - 1), std::back_inserter(joints),
                                   [&](BoneId id) { return jointOf(*bones->find(id)); });
            done = chooseDrivers(skeleton, type, jointOf(active), joints, outcome)
                       .and_then([&] { return add(active, outcome); })
                       .map([&](const ConstraintStarter& starter) { starter.fill(type, joints); });
        }
        outcome.notes.removeDuplicates();
        return done;
    });
}

} // namespace rigsmith::rigging
