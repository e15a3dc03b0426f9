#include "app/cli/Command.h"
#include "app/cli/ResultFile.h"
#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/core/Translations.h"
#include "model/exchange/Import.h"
#include "model/exchange/ModelLoader.h"
#include "model/exchange/ModelStream.h"
#include "model/exchange/arma/Armature.h"
#include "model/exchange/reading/ModelFile.h"

#include <cstdio>

namespace rigsmith::cli {
namespace {

using namespace exchange;
using Kind = Parameter::Kind;

const Parameter modelArgument{"FILE", Kind::Required,
                              "A glTF, VRM, PMX, FBX or BVH file, or an Arma model.cfg"};
const Parameter pivotsOption{"--pivots", Kind::Optional, "Arma: the P3D whose Memory LOD holds the pivots"};
const Parameter skeletonOption{"--skeleton", Kind::Optional, "Arma: the class of CfgSkeletons"};
const Parameter unplacedOption{"--unplaced",
                               Kind::Optional,
                               "Arma: what becomes of bones without a pivot; place if not given",
                               {"place", "skip"}};
const Parameter importDialectOption{
    "--dialect", Kind::Optional, "The dialect to write; schema if not given", {"standard", "schema"}};
const Parameter upOption{"--up",
                         Kind::Optional,
                         "The file's upward axis; z for the toolkit's GLB files",
                         {"x", "y", "z", "minus-x", "minus-y", "minus-z"}};
const Parameter unitOption{"--scale", Kind::Optional, "Metres in one of the file's units"};
const Parameter facingOption{"--facing",
                             Kind::Optional,
                             "The way that the upright model faces, which is turned to +X",
                             {"x", "y", "minus-x", "minus-y"}};
const Parameter uprightFlag{
    "--upright", Kind::Flag,
    "Find a biped's up axis, scale and facing from its shape, where they are not given"};
const Parameter reaimFlag{"--reaim", Kind::Flag, "Turn each bone so that its +X points at its children"};
const Parameter armatureOption{"--armature", Kind::Optional,
                               "Which of the file's armatures; all if not given"};
const Parameter poseOption{"--pose",
                           Kind::Optional,
                           "Where the file's nodes are posed, which pose to take; bind if not given",
                           {"bind", "nodes"}};
const Parameter skeletonOnlyFlag{ModelLoader::skeletonOnlyFlag, Kind::Flag, "Read no meshes or clips"};
const Parameter languageOption{"--language", Kind::Optional, "The language of the notes and errors"};
const Parameter intoOption{"--into", Kind::Optional,
                           "Write this skeleton with the bones that it lacks added"};

std::optional<Axis> axisOf(const Arguments& arguments, const Parameter& option)
{
    if (!arguments.has(option))
        return std::nullopt;
    return Axis(std::ranges::find(upOption.choices, arguments[option].toStdString()) -
                upOption.choices.begin());
}

Result<Model> readArma(const Arguments& arguments)
{
    const auto config = arma::loadModelCfg(arguments[modelArgument]);
    if (!config)
        return fail(config.error());
    const auto chosen = config->choose(arguments[skeletonOption], arguments[pivotsOption]);
    if (!chosen)
        return fail(chosen.error());
    const arma::CfgSkeleton& skeleton = **chosen;
    const QString pivots =
        arguments.has(pivotsOption) ? arguments[pivotsOption] : config->findPivots(skeleton);
    const auto unplaced = arguments[unplacedOption] == "skip" ? arma::Unplaced::Skip : arma::Unplaced::Place;
    const auto source = arguments.has(pivotsOption) ? arma::PivotsSource::Chosen : arma::PivotsSource::Found;
    return arma::loadArmature(*config, skeleton, pivots, unplaced, source).map([&](Model model) {
        if (pivots.isEmpty())
            model.notes.prepend(Text::tr(
                "No pivots model was found, so every bone is at the origin. Give the P3D with --pivots."));
        QStringList names;
        for (const arma::CfgSkeleton& other : config->skeletons)
            names.append(other.name);
        if (!arguments.has(skeletonOption) && names.size() > 1)
            model.notes.prepend(Text::tr("%1 was taken. --skeleton chooses among: %2.")
                                    .arg(skeleton.name, names.join(u", ")));
        return model;
    });
}

/// The options that were given, and the model's shape for the others.
ImportOptions completed(ImportOptions options, const Arguments& arguments, const Model& model)
{
    const ImportOptions found = uprightOptions(model, options.choice);
    options.up = options.up ? options.up : found.up;
    options.unit = options.unit ? options.unit : found.unit;
    options.facing = arguments.has(facingOption) ? options.facing : found.facing;
    return options;
}

CommandResult importFile(const Arguments& arguments)
{
    const QString input = arguments[modelArgument];
    const ImportOptions options{axisOf(arguments, upOption),
                                anvil::parseReal(arguments[unitOption].toStdString()),
                                axisOf(arguments, facingOption).value_or(Axis::X), arguments.has(reaimFlag),
                                ModelChoice{arguments[armatureOption], arguments[poseOption] == "nodes"}};
    if (arguments.has(unitOption) && !options.unit)
        return fail(
            Text::tr("--scale takes a number such as 0.01, and not \"%1\".").arg(arguments[unitOption]));
    if (auto safe = checkNotRead(arguments[resultOption], {input, arguments[pivotsOption]}); !safe)
        return fail(safe.error());
    const bool isArma =
        arma::isConfigPath(input) || arguments.has(pivotsOption) || arguments.has(skeletonOption);
    auto arranged = locatedIn(input, (isArma ? readArma(arguments) : loadModel(input, Reading::SkeletonOnly))
                                         .and_then([&](const Model& model) {
                                             return arrange(model, arguments.has(uprightFlag)
                                                                       ? completed(options, arguments, model)
                                                                       : options);
                                         }));
    if (!arranged)
        return fail(arranged.error());

    if (!arguments.has(intoOption)) {
        const Dialect dialect =
            arguments[importDialectOption] == "standard" ? Dialect::Standard : Dialect::Schema;
        const QByteArray bytes = makeSkeletonFile(*arranged->skeleton, dialect, arranged->notes).toBytes();
        return writeOutput(arguments[resultOption], bytes, arranged->notes);
    }
    if (arguments.has(importDialectOption))
        return fail(Text::tr(
            "--into keeps the skeleton's dialect. Leave out --dialect, and use convert afterwards."));
    Arguments onSkeleton = arguments;
    onSkeleton.set(fileArgument, {arguments[intoOption]});
    return editFile(onSkeleton, [&](anvil::Document& document) {
        return addBones(document, *arranged->skeleton).map([&](edit::Outcome outcome) {
            outcome.notes = arranged->notes + outcome.notes;
            return outcome;
        });
    });
}

/// ModelLoader's child. Its caller names the file in an error.
CommandResult readModel(const Arguments& arguments)
{
    if (arguments.has(languageOption))
        installTranslations(arguments[languageOption]);
    const auto report = [last = -1](int percent) mutable {
        if (percent > last) {
            printLine(QString::number(last = percent));
            std::fflush(stdout);
        }
    };
    const Reading reading = arguments.has(skeletonOnlyFlag) ? Reading::SkeletonOnly : Reading::Everything;
    return checkNotRead(arguments[resultOption], {arguments[modelArgument]})
        .and_then([&] { return readModelFile(arguments[modelArgument], reading, report); })
        .and_then([&](const KeyedModel& model) {
            return writeOutput(arguments[resultOption], packModel(model), {});
        })
        .map_error(ModelLoader::forParent);
}

const CommandSet importCommands{
    {"import",
     "Make a skeleton from a model or an Arma model.cfg",
     {modelArgument, pivotsOption, skeletonOption, unplacedOption, importDialectOption, upOption, unitOption,
      facingOption, uprightFlag, reaimFlag, armatureOption, poseOption, intoOption, resultOption},
     importFile},
    {ModelLoader::childCommand,
     "Internal: the process in which models are read",
     {modelArgument, skeletonOnlyFlag, languageOption, resultOption},
     readModel},
};

} // namespace
} // namespace rigsmith::cli
