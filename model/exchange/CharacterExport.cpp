#include "model/exchange/CharacterExport.h"

#include "model/core/Text.h"
#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

/// Where the first file's origin is in the character's model space.
Transform originOf(const character::Character& character)
{
    const character::Character::Part& base = character.parts().front();
    if (base.joints.empty())
        return {};
    return character.skeleton()->restGlobal()[base.joints.front()] * inverse((*base.bones)[0].world);
}

} // namespace

ExportScene exportSceneOf(const character::Character& character)
{
    if (!character.hasStandIn())
        return {character.skeleton(), originOf(character)};
    const auto own = character::Character::merge(std::array{character.parts().back().document});
    return {own.skeleton(), originOf(own)};
}

Result<> bakeInto(ExportScene& scene, const character::Character& simulated, solve::Simulation& simulation,
                  double seconds, const QString& name)
{
    if (!(seconds > 0 && seconds <= maxBakeSeconds))
        return fail(Text::tr("A baked clip lasts more than 0 and at most %1 seconds.").arg(maxBakeSeconds));
    const pose::Skeleton& skeleton = *scene.skeleton;
    const long frames = std::max(1L, std::lround(seconds / simulation.frameSeconds()));
    if (size_t(frames) * size_t(skeleton.size()) > pose::maxClipPoses)
        return fail(Text::tr("That would be more than 8 million joint poses. Bake a shorter time."));

    const Transform toScene = scene.origin * inverse(originOf(simulated));
    pose::Clip clip{name, scene.skeleton};
    simulation.reset();
    for (long frame = 0; frame <= frames; ++frame, simulation.step()) {
        const std::span<Transform> keyframe = clip.addKeyframe(double(frame) * simulation.frameSeconds());
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            const int source = simulation.rig().skeleton().find(skeleton.hash(joint));
            keyframe[joint] =
                source < 0 ? skeleton.restGlobal()[joint] : toScene * simulation.rig().world()[source];
        }
        pose::toLocalSpace(skeleton, keyframe, keyframe);
    }
    scene.clips.push_back(std::move(clip));
    return {};
}

} // namespace rigsmith::exchange
