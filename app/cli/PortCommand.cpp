#include "app/cli/LoadedCharacter.h"
#include "app/cli/LongWork.h"
#include "app/cli/MapOption.h"
#include "model/core/Text.h"
#include "model/exchange/ModelLoader.h"
#include "model/porting/Port.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace rigsmith::cli {
namespace {

using namespace porting;
using fitting::FitOptions;
using Kind = Parameter::Kind;

const Parameter characterArgument{"MODEL", Kind::Required, "A character as VRM, PMX, glTF or FBX"};
const Parameter portBaseOption{"--base", Kind::Required, "The game's skeleton"};
const Parameter physicsOption{"--physics", Kind::Optional, "A VRM to take the springs from, by bone name"};
const Parameter scaleOption{"--scale", Kind::Optional, "Times the scale that fits best; 1 if not given"};
const Parameter shouldersOption{"--shoulder-width", Kind::Optional,
                                "Times the game's shoulder width; 1 if not given"};
const Parameter heelOption{"--heel-height", Kind::Optional, "Metres to raise the heels by; 0 if not given"};
const Parameter recipeOption{"--recipe", Kind::Optional,
                             "The scene of an earlier port, whose choices are used again"};

QString absolute(const QString& path)
{
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

/// A scene with one mesh file, which has a recipe if --recipe gave one.
Result<scene::SceneFile> earlierScene(const Arguments& arguments)
{
    if (!arguments.has(recipeOption))
        return scene::SceneFile{.meshes = {scene::ModelReference()}};
    const QString path = arguments[recipeOption];
    return locatedIn(
        path, scene::loadScene(path).and_then([](scene::SceneFile scene) -> Result<scene::SceneFile> {
            std::erase_if(scene.meshes, [](const scene::ModelReference& mesh) { return !mesh.port; });
            if (scene.meshes.empty())
                return fail(Text::tr("This scene has no ported character."));
            return scene;
        }));
}

/// The options overrule what `recipe` has.
Result<scene::PortRecipe> withOptions(scene::PortRecipe recipe, const Arguments& arguments)
{
    const auto read = [&](const Parameter& option, double& value, FitOptions::Range range) {
        return numberOf(arguments, option, value, range.least, range.most).map([&](double number) {
            value = number;
        });
    };
    return read(scaleOption, recipe.fit.scale, FitOptions::scaleRange)
        .and_then([&] { return read(shouldersOption, recipe.fit.shoulderWidth, FitOptions::shoulderRange); })
        .and_then([&] { return read(heelOption, recipe.fit.heelHeight, FitOptions::heelRange); })
        .and_then([&] { return read(livelinessOption, recipe.liveliness, {0, 1}); })
        .map([&] {
            if (arguments.has(physicsOption))
                recipe.physics = absolute(arguments[physicsOption]);
            return recipe;
        });
}

Result<scene::WornModel> loadCharacter(const Arguments& arguments, scene::ModelReference source)
{
    const auto recipe = withOptions(source.port.value_or(scene::PortRecipe()), arguments);
    if (!recipe)
        return fail(recipe.error());
    const QString path = arguments[characterArgument];
    const auto model = locatedIn(path, exchange::loadModel(path));
    if (!model)
        return fail(model.error());
    const bool hasDonor = !recipe->physics.isEmpty();
    const auto donor =
        hasDonor ? locatedIn(recipe->physics, exchange::loadModel(recipe->physics)) : exchange::Model();
    if (!donor)
        return fail(donor.error());
    if (const QString beside = physicsFileBeside(path); !hasDonor && !beside.isEmpty())
        remarkOn(path, {Text::tr("%1 lies beside it. Give it as --physics to use its springs.")
                            .arg(QFileInfo(beside).fileName())});

    source.path = absolute(path);
    auto worn = locatedIn(recipe->physics, prepared(source, *model, hasDonor ? &*donor : nullptr));
    if (worn)
        worn->source.port = *recipe;
    return worn;
}

Result<PortOrder> portOrderFor(const Arguments& arguments, const LoadedCharacter& base)
{
    const auto effort = effortOf(arguments);
    if (!effort)
        return fail(effort.error());
    auto map = MapOption::load(arguments, *base.character().skeleton());
    if (!map)
        return fail(map.error());
    return earlierScene(arguments).and_then([&](const scene::SceneFile& earlier) {
        return loadCharacter(arguments, earlier.meshes.front()).map([&](scene::WornModel character) {
            character.source.pairs.insert(map->pairsFor(*character.model->skeleton));
            map->remarkOnUnused();
            return PortOrder{.basePath = absolute(arguments[portBaseOption]),
                             .character = std::move(character),
                             .game = base.game().game,
                             .materialIds = earlier.materialIds,
                             .tries = effort->tries};
        });
    });
}

QJsonObject jsonOf(const Ported& ported, const QStringList& notes)
{
    QJsonArray chains;
    for (const auto& [found, bones] : ported.chains) {
        chains.append(QJsonObject{
            {"name", found.name},
            {"kind", keyOf(found.kind)},
            {"liveliness", found.liveliness},
            {"bones", QJsonArray::fromStringList(bones)},
            {"follows", found.follows < 0 ? QJsonValue() : ported.chains[found.follows].found.name}});
    }
    const PortFigures& figures = ported.figures;
    return {{"triangles", qint64(figures.triangles)},
            {"meshBones", figures.meshBones},
            {"scale", figures.scale},
            {"soleHeight", figures.soleHeight},
            {"restShare", figures.restShare},
            {"rigidClipping", tuning::meanClipping(figures.clipping.before)},
            {"clipping", tuning::meanClipping(figures.clipping.after)},
            {"chains", chains},
            {"notes", QJsonArray::fromStringList(notes)}};
}

CommandResult portCharacter(const Arguments& arguments)
{
    auto base = LoadedCharacter::load(arguments, {});
    if (!base)
        return fail(base.error());
    auto ported = portOrderFor(arguments, *base).and_then([&](const PortOrder& order) {
        return locatedIn(arguments[characterArgument],
                         port(tuning::copyOf(base->document()), order, TerminalProgress().progress()));
    });
    if (!ported)
        return fail(ported.error());
    dressing::noteGuessedGame(ported->package, base->game());
    if (!arguments.has(jsonFlag))
        return writeFolder(arguments, ported->package);
    return dressing::writePackage(ported->package, arguments[folderOption])
        .map([&](const QStringList& notes) {
            printJson(jsonOf(*ported, notes));
            return ExitCode::Done;
        });
}

const CommandSet portCommands{
    {"port",
     "Bring a whole character, with all that swings, onto a game's skeleton",
     {characterArgument, portBaseOption, physicsOption, gameOption(), livelinessOption, mapOption,
      scaleOption, shouldersOption, heelOption, recipeOption, triesOption, jsonFlag, folderOption},
     portCharacter},
};

} // namespace
} // namespace rigsmith::cli
