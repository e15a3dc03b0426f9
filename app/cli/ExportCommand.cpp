#include "app/cli/LoadedCharacter.h"
#include "app/cli/Movement.h"
#include "app/cli/ResultFile.h"
#include "model/core/Text.h"
#include "model/exchange/CharacterExport.h"
#include "model/exchange/ModelLoader.h"
#include "model/exchange/ToolkitGlb.h"
#include "model/pose/MapNotice.h"

namespace rigsmith::cli {
namespace {

using namespace exchange;
using Kind = Parameter::Kind;

const Parameter meshOption{"--mesh", Kind::AnyNumber, "A model whose meshes are bound to the bones"};
const Parameter hideOption{"--hide", Kind::AnyNumber, "A mesh or material to leave out"};
const Parameter allClipsFlag{"--all-clips", Kind::Flag, "Bake one cycle of each clip in the --clip file"};
const Parameter bakeOption{
    "--bake", Kind::Optional,
    "Seconds of the preview to store as a clip; one cycle of a motion or clip if not given"};

const Parameter forOption{
    "--for", Kind::Optional, "What will read the GLB; standard glTF if not given", {"gltf", "toolkit"}};
const Parameter materialIdOption{"--material-id", Kind::AnyNumber,
                                 "NAME=ID: the game's ID for a material, with --for toolkit"};

Result<> addMeshFiles(const Arguments& arguments, MapOption& map, ExportScene& scene)
{
    const HiddenParts hidden{arguments.all(hideOption), arguments.all(hideOption)};
    QStringList names;
    for (const QString& path : arguments.all(meshOption)) {
        const auto model = loadModel(path);
        if (!model || model->meshes.empty())
            return fail((model ? Error{Text::tr("The file holds no mesh.")} : model.error()).locatedIn(path));
        addMeshes(scene, *model, path, hidden);
        const pose::MapHints hints{model->humanoid, map.pairsFor(*model->skeleton)};
        scene.hints[model->skeleton.get()] = hints;
        remarkOnMap(path, pose::limbNoticeOf(pose::mapBones(*model->skeleton, *scene.skeleton, hints)));
        names += model->meshNames() + model->materialNames();
    }
    for (const QString& name : arguments.all(hideOption)) {
        if (!names.contains(name))
            return fail(Text::tr("There is no mesh or material %1 to hide. There are: %2.")
                            .arg(name, names.join(u", ")));
    }
    return {};
}

Result<> bakeAll(const Arguments& arguments, LoadedCharacter& loaded, const character::Character& character,
                 MapOption& map, ExportScene& scene)
{
    if (!arguments.has(clipOption) || arguments.has(clipNameOption) || arguments.has(motionOption) ||
        arguments.has(bakeOption))
        return fail(Text::tr("--all-clips needs --clip, and goes without --clip-name, --motion and --bake."));
    const QString path = arguments[clipOption];
    return locatedIn(path, loadModel(path)).and_then([&](const Model& model) {
        const pose::Skeleton& skeleton = *character.skeleton();
        const pose::ChosenPairs& pairs = map.pairsFor(model.mappedJoints(skeleton));
        remarkOn(path, model.notes);
        remarkOnMap(path, model.clipNotice(skeleton, pairs));
        listLeftOutClips(scene, path, model, {});
        return bakeAllClips(scene, character, loaded.planFor(character), model, path, pairs);
    });
}

Result<> bake(const Arguments& arguments, LoadedCharacter& loaded, const character::Character& character,
              MapOption& map, ExportScene& scene)
{
    if (arguments.has(allClipsFlag))
        return bakeAll(arguments, loaded, character, map, scene);
    if (!arguments.has(bakeOption) && !arguments.has(clipOption) && !arguments.has(motionOption))
        return {};
    return movementFor(arguments, *character.skeleton(), map).and_then([&](const Movement& movement) {
        QStringList others = movement.model.clipNames();
        others.removeOne(movement.name);
        listLeftOutClips(scene, arguments[clipOption], movement.model, others);
        // One cycle ends on the clip's last pose, not on the first of the next.
        const bool loops = arguments.has(bakeOption);
        const double seconds = loops ? anvil::parseReal(arguments[bakeOption].toStdString()).value_or(0)
                                     : movement.animation->duration();
        solve::Simulation simulation(loaded.planFor(character),
                                     std::make_shared<pose::Player>(movement.animation, loops));
        return bakeInto(scene, character, simulation, seconds, movement.name);
    });
}

Result<Glb> exportForToolkit(const Arguments& arguments, const ExportScene& scene, anvil::Game game)
{
    QStringList names;
    for (const auto& mesh : scene.meshes)
        names.append(materialNameOf(*mesh));
    names.removeDuplicates();
    ToolkitOptions options{.game = game};
    for (const QString& pair : arguments.all(materialIdOption)) {
        const QString name = pair.section(u'=', 0, -2);
        const auto id = parseMaterialId(pair.section(u'=', -1));
        if (!pair.contains(u'=') || !id)
            return fail(
                Text::tr("--material-id takes a material's name, = and its ID in decimal, not \"%1\".")
                    .arg(pair));
        if (!names.contains(name))
            return fail(Text::tr("There is no material %1. There are: %2.").arg(name, names.join(u", ")));
        options.materialIds[name] = *id;
    }
    return locatedIn(arguments[fileArgument], exportToolkitGlb(scene, options));
}

CommandResult exportFile(const Arguments& arguments)
{
    const bool isForToolkit = arguments[forOption] == u"toolkit";
    if (isForToolkit && (arguments.has(clipOption) || arguments.has(motionOption) ||
                         arguments.has(bakeOption) || arguments.has(allClipsFlag)))
        return fail(Text::tr(
            "The toolkit's GLB holds no clips, so --for toolkit goes without --clip, --motion and --bake."));
    if (!isForToolkit && arguments.has(materialIdOption))
        return fail(Text::tr("--material-id needs --for toolkit."));

    const QStringList inputs = arguments.all(fileArgument) + arguments.all(baseOption) +
                               arguments.all(meshOption) + arguments.all(clipOption) +
                               arguments.all(mapOption);
    auto loaded = checkNotRead(arguments[resultOption], inputs).and_then([&] {
        return LoadedCharacter::load(arguments, arguments.all(fileArgument));
    });
    if (!loaded)
        return fail(loaded.error());
    const character::Character character = loaded->character();
    auto map = MapOption::load(arguments, *character.skeleton());
    if (!map)
        return fail(map.error());
    ExportScene scene = exportSceneOf(character);
    return addMeshFiles(arguments, *map, scene)
        .and_then([&] { return bake(arguments, *loaded, character, *map, scene); })
        .and_then([&] {
            map->remarkOnUnused();
            return isForToolkit ? exportForToolkit(arguments, scene, loaded->game().game)
                                : locatedIn(arguments[fileArgument], exportGlb(scene));
        })
        .and_then([&](const Glb& glb) { return writeOutput(arguments[resultOption], glb.bytes, glb.notes); });
}

const CommandSet exportCommands{
    {"export",
     "Write the skeleton or the merged character as GLB",
     {fileArgument, baseOption, gameOption(), meshOption, hideOption, clipOption, clipNameOption,
      allClipsFlag, mapOption, motionOption, speedOption, bakeOption, forOption, materialIdOption,
      resultOption},
     exportFile},
};

} // namespace
} // namespace rigsmith::cli
