#include "app/cli/LoadedCharacter.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/Chain.h"
#include "model/rigging/Mirror.h"

namespace rigsmith::cli {
namespace {

using namespace rigging;
using Kind = Parameter::Kind;

const Parameter presetOption{
    "--preset", Kind::Optional, "Values to start from", {"ponytail", "hair", "skirt", "pouch", "sword"}};
const Parameter typeArgument{"TYPE", Kind::Required, "Such as Physics or LookAt"};
const Parameter coneOption{"--cone", Kind::Optional, "Degrees to either side; 20 if not given"};
const Parameter holdFlag{"--hold-pose", Kind::Flag,
                         "Offset the limits so that gravity rests each link where it is"};
const Parameter everyOtherFlag{"--every-other", Kind::Flag, "Simulate every other link"};

CommandResult useTool(const Arguments& arguments,
                      const std::function<Result<Outcome>(Document&, BoneId, const Cast&)>& tool)
{
    auto loaded = LoadedCharacter::load(arguments, arguments.all(fileArgument));
    if (!loaded)
        return fail(loaded.error());
    Document& document = loaded->document();
    const Cast cast = loaded->cast();
    return locatedIn(arguments[fileArgument],
                     anvil::findBone(document, arguments[boneArgument]).and_then([&](BoneId bone) {
                         return tool(document, bone, cast);
                     }))
        .and_then([&](const Outcome& outcome) {
            return writeOutput(arguments[outputOption], document.toBytes(), outcome.cautions + outcome.notes);
        });
}

CommandResult makeChainIn(const Arguments& arguments)
{
    ChainSettings settings;
    for (const ChainSettings& preset : builtInPresets()) {
        if (preset.name.toLower() == arguments[presetOption])
            settings = preset;
    }
    if (arguments.has(coneOption)) {
        const auto cone = anvil::parseReal(arguments[coneOption].toStdString());
        if (!cone)
            return fail(
                Text::tr("--cone takes degrees, such as 20, and not \"%1\".").arg(arguments[coneOption]));
        settings.cone = {*cone, *cone};
    }
    settings.holdsPose = settings.holdsPose || arguments.has(holdFlag);
    settings.skipsEveryOther = arguments.has(everyOtherFlag);
    return useTool(arguments, [&](Document& document, BoneId bone, const Cast& cast) {
        return makeChain(document, runsFrom(*document.bones(), {&bone, 1}).front(), settings, cast);
    });
}

CommandResult addConstraintIn(const Arguments& arguments)
{
    return useTool(arguments, [&](Document& document, BoneId bone, const Cast& cast) {
        return reflex3::typeNamed(arguments[typeArgument]).and_then([&](reflex3::Type type) {
            return edit::addConstraint(document, bone, type, cast);
        });
    });
}

CommandResult mirrorIn(const Arguments& arguments)
{
    return useTool(arguments, rigging::mirror);
}

const CommandSet riggingCommands{
    {"add-constraint",
     "Add a Reflex3 constraint to a bone",
     {fileArgument, boneArgument, typeArgument, baseOption, gameOption(), outputOption},
     addConstraintIn},
    {"make-chain",
     "Give physics to a bone and its first children down to the end",
     {fileArgument, boneArgument, presetOption, coneOption, holdFlag, everyOtherFlag, baseOption,
      gameOption(), outputOption},
     makeChainIn},
    {"mirror",
     "Mirror a bone and its subtree to the other side",
     {fileArgument, boneArgument, baseOption, gameOption(), outputOption},
     mirrorIn},
};

} // namespace
} // namespace rigsmith::cli
