#include "model/dressing/TuneStage.h"

#include "model/core/Text.h"
#include "model/dressing/Report.h"

namespace rigsmith::dressing {

Result<Package> tuneStage(scene::Stage stage, const TuneOrder& order, const Progress& progress)
{
    Package package{.files = std::move(stage.files), .scene = stage.contents};
    package.scene.addOns.removeAll(stage.addOnPath);
    if (package.scene.base == stage.addOnPath)
        package.scene.base.clear();

    const character::Character character = package.files.character();
    const pose::Skeleton& skeleton = *character.skeleton();
    const solve::Plan before = package.files.planFor(character);
    const solve::Plan own = before.only(
        [&](const solve::Status& status) { return &status.field.document() == &package.files.addOn(); });
    const std::vector<bool> swings = mesh::swingingJoints(own);
    const std::vector<scene::Wearing> worn = scene::Wardrobe().wear(stage.meshes, character.skeleton());
    for (const scene::Wearing& wearing : worn) {
        package.notes += wearing.notes;
        if (!mesh::outfitOf(wearing.skins, skeleton, swings).garment.positions.empty())
            package.skins.insert(package.skins.end(), wearing.skins.begin(), wearing.skins.end());
    }

    tuning::Job job{.groups = tuning::groupsOf(own),
                    .outfit = mesh::outfitOf(scene::skinsOf(worn), skeleton, mesh::swingingJoints(before)),
                    .clips = stage.clipsFor(skeleton),
                    .locks = order.locks,
                    .tries = order.tries};
    for (tuning::Group& group : job.groups)
        group.liveliness = order.liveliness;
    const auto tuned = tuning::tune(package.files, job, progress.stage(0, 0.9));
    if (!tuned)
        return fail(tuned.error());
    reportTuning(package, job, *tuned);
    if (job.outfit.garment.positions.empty() || job.outfit.body.triangles.empty())
        return package;

    const auto old = tuning::measureMotions(before, job.outfit, job.clips, progress.stage(0.9, 0.95));
    if (!old)
        return fail(old.error());
    return tuning::measureMotions(package.files.planFor(package.files.character()), job.outfit, job.clips,
                                  progress.stage(0.95, 1))
        .map([&](const auto& now) {
            reportClipping(package, {*old, now}, Text::tr("Before"));
            return std::move(package);
        });
}

} // namespace rigsmith::dressing
