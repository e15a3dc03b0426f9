#include "editor/dressing/SceneTuning.h"

#include "editor/dressing/LinkedFiles.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/scene/SceneModels.h"
#include "model/core/Text.h"

namespace rigsmith::editor {
namespace {

/// The recipes that weight something to the group's chains.
std::vector<mesh::Weighting*> weightingsFor(const tuning::Group& group, std::vector<scene::WornModel>& models)
{
    std::vector<mesh::Weighting*> found;
    for (scene::WornModel& model : models) {
        for (mesh::Weighting& weighting : model.source.weightings) {
            const auto first = anvil::parseName(weighting.chains.value(0));
            if (first && std::ranges::count(group.bones, first->hash) > 0)
                found.push_back(&weighting);
        }
    }
    return found;
}

mesh::Outfit outfitFor(std::span<const scene::WornModel> models, const solve::Plan& plan)
{
    return mesh::outfitOf(scene::skinsOf(scene::Wardrobe().wear(models, plan.skeleton())), *plan.skeleton(),
                          mesh::swingingJoints(plan));
}

void setLegShares(const tuning::Group& group, const mesh::LegShare& share,
                  std::vector<scene::WornModel>& models)
{

    for (mesh::Weighting* weighting : weightingsFor(group, models))
        weighting->legs = share;
}

} // namespace

TuneInput tuneInputOf(const GarmentContext& context, const TuneRequest& request)
{
    Scene& scene = context.scene;
    const anvil::Document& subject = scene.subject()->document();
    TuneInput input;
    input.stage.files = tuning::RigFiles::copyOf(castOf(scene), companionsOf(scene, subject));
    input.stage.meshes = context.models.worn();
    for (const SceneModels::File& file : context.models.files(SceneModels::Role::Clips))
        input.stage.clips.push_back({file.source, file.model});

    input.job.locks = request.locks;
    input.job.groups = tuning::groupsOf(scene.plan()->only(
        [&](const solve::Status& status) { return &status.field.document() == &subject; }));
    for (tuning::Group& group : input.job.groups) {
        group.liveliness = request.liveliness;
        group.searchesLegShare = !request.keepsLegShares && group.kind == tuning::Kind::Skirt &&
                                 !weightingsFor(group, input.stage.meshes).empty();
    }
    return input;
}

Result<TuneOutput> runTuning(TuneInput& input, const Progress& progress)
{
    tuning::RigFiles& files = input.stage.files;
    tuning::Job& job = input.job;
    const character::Character character = files.character();
    const solve::Plan plan = files.planFor(character);
    const mesh::Outfit former = outfitFor(input.stage.meshes, plan);
    const bool canMeasure = !former.garment.positions.empty() && !former.body.triangles.empty();
    job.clips = input.stage.clipsFor(*character.skeleton());

    TuneOutput output;
    const auto measure = [&](const mesh::Outfit& outfit, std::vector<tuning::MotionClipping>& into,
                             const Progress& stage) {
        if (!canMeasure)
            return Result<>();
        return tuning::measureMotions(files.planFor(character), outfit, job.clips, stage)
            .map([&](auto motions) { into = std::move(motions); });
    };
    const auto search = [&] {
        std::vector<scene::WornModel> withoutShares = input.stage.meshes;
        for (const tuning::Group& group : job.groups) {
            if (group.searchesLegShare)
                setLegShares(group, {}, withoutShares);
        }
        job.outfit = outfitFor(withoutShares, plan);
        return tuning::tune(files, job, progress.stage(0.05, 0.95));
    };
    const auto takeShares = [&](tuning::Tuned tuned) {
        for (size_t i = 0; i < job.groups.size(); ++i) {
            if (job.groups[i].searchesLegShare && tuned.groups[i].isChanged)
                setLegShares(job.groups[i], tuned.groups[i].settings.legShare(), input.stage.meshes);
        }
        std::ranges::transform(input.stage.meshes, std::back_inserter(output.meshes),
                               &scene::WornModel::source);
        dressing::Package report;
        dressing::reportTuning(report, job, tuned);
        output.notes = report.notes;
        output.tuned = std::move(tuned);
        return measure(outfitFor(input.stage.meshes, files.planFor(character)), output.clipping.after,
                       progress.stage(0.95, 1));
    };
    return measure(former, output.clipping.before, progress.stage(0, 0.05))
        .and_then(search)
        .and_then(takeShares)
        .map([&] { return std::move(output); });
}

void applyToScene(const TuneOutput& output, const GarmentContext& context)
{
    Scene& scene = context.scene;
    std::vector<OpenDocument*> documents;
    if (const anvil::Document* ragdoll = output.tuned.capsules.empty() ? nullptr : ragdollOf(scene))
        documents.push_back(openCompanion(context, ragdoll->root().objectId()));
    std::erase(documents, nullptr);
    documents.push_back(scene.subject());

    context.preview.setGhost(false);
    context.preview.setGhost(true);
    const History::Batch step(context.workspace.history(), Text::tr("Tune"));
    // An empty change comes first, so that undo ends on the skeleton's tab as redo does.
    context.workspace.history().record(
        {}, {scene.subject(), [subject = scene.subject()] { Q_EMIT subject->wanted(); }});
    for (OpenDocument* document : documents)
        document->edit({},
                       [&](anvil::Document& edited) { return tuning::applyTuning(edited, output.tuned); });
    scene.edit({}, [&](scene::SceneFile& contents) {
        for (const scene::ModelReference& tuned : output.meshes) {
            if (const auto own = std::ranges::find(contents.meshes, tuned.path, &scene::ModelReference::path);
                own != contents.meshes.end())
                own->weightings = tuned.weightings;
        }
    });
}

} // namespace rigsmith::editor
