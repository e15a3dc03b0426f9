#include "app/cli/Json.h"
#include "app/cli/LongWork.h"
#include "app/cli/Movement.h"
#include "model/core/Text.h"
#include "model/exchange/GlbExport.h"
#include "model/mesh/Clipping.h"
#include "model/scene/Stage.h"

namespace rigsmith::cli {
namespace {

using Kind = Parameter::Kind;

const Parameter garmentOption{"--garment", Kind::AnyNumber,
                              "A mesh or material; if none is given, what physics moves"};
const Parameter measuredSecondsOption{"--seconds", Kind::Required, "How long to run"};

Result<mesh::Outfit> outfitFor(const Arguments& arguments, const scene::Stage& stage, const solve::Plan& plan)
{
    const std::vector<scene::Wearing> worn = scene::Wardrobe().wear(stage.meshes, plan.skeleton());
    for (size_t i = 0; i < worn.size(); ++i)
        remarkOn(stage.meshes[i].source.path, worn[i].notes);
    const std::vector<pose::Skin> skins = scene::skinsOf(worn);
    const std::vector<bool> swings = mesh::swingingJoints(plan);
    auto outfit = arguments.has(garmentOption)
                      ? mesh::outfitOf(skins, *plan.skeleton(), swings, arguments.all(garmentOption))
                      : mesh::outfitOf(skins, *plan.skeleton(), swings);
    if (outfit && outfit->garment.positions.empty())
        return fail(Text::tr("Physics moves none of the scene's meshes. Name the garment with --garment."));
    if (outfit && outfit->body.triangles.empty())
        return fail(Text::tr("The scene has no body to measure against. Add its mesh."));
    return outfit;
}

QJsonObject jsonOf(const mesh::Clipping& clipping)
{
    return {{"time", toJson(clipping.time)},
            {"share", toJson(clipping.share)},
            {"depth", toJson(clipping.depth)},
            {"addedShare", toJson(clipping.addedShare)}};
}

void print(const Arguments& arguments, const mesh::ClippingRun& run)
{
    const mesh::Clipping overall = run.overall();
    if (arguments.has(jsonFlag)) {
        QJsonArray frames;
        std::ranges::transform(run.frames, std::back_inserter(frames), jsonOf);
        QJsonObject object = jsonOf(overall);
        object["frames"] = frames;
        printJson(object);
    } else if (overall.share == 0) {
        printLine(Text::tr("No vertex of the garment is over 5 mm inside the body."));
    } else {
        printLine(
            Text::tr("On average %1% of the garment is inside the body, by up to %2 mm. It is worst at %3 s.")
                .arg(100 * overall.share, 0, 'f', 2)
                .arg(qRound(1000 * overall.depth))
                .arg(overall.time, 0, 'f', 2));
    }
}

CommandResult measureScene(const Arguments& arguments)
{
    const auto seconds = numberOf(arguments, measuredSecondsOption, 0, 0, exchange::maxBakeSeconds);
    if (!seconds)
        return fail(seconds.error());
    const auto stage = scene::loadStage(arguments[sceneArgument]);
    if (!stage)
        return fail(stage.error());
    const solve::Plan plan = stage->files.planFor(stage->files.character());
    auto outfit = locatedIn(arguments[sceneArgument], outfitFor(arguments, *stage, plan));
    if (!outfit)
        return fail(outfit.error());

    return MapOption::load(arguments, *plan.skeleton())
        .and_then([&](MapOption map) { return movementFor(arguments, *plan.skeleton(), map); })
        .and_then([&](const Movement& movement) {
            solve::Simulation simulation(plan, std::make_shared<pose::Player>(movement.animation));
            simulation.setFrameRate(stage->contents.preview.frameRate);
            simulation.setWind(stage->contents.preview.wind);
            mesh::ClippingMeter meter(std::move(*outfit), plan.skeleton());
            return measureRun(meter, simulation, *seconds, TerminalProgress().progress());
        })
        .map([&](const mesh::ClippingRun& run) {
            print(arguments, run);
            return ExitCode::Done;
        });
}

const CommandSet clippingCommands{
    {"clipping",
     "Measure how much of a scene's garment is inside the body",
     {sceneArgument, garmentOption, motionOption, speedOption, clipOption, clipNameOption, mapOption,
      measuredSecondsOption, jsonFlag},
     measureScene},
};

} // namespace
} // namespace rigsmith::cli
