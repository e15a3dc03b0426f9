#include "app/cli/LoadedCharacter.h"
#include "model/anvil/FieldPath.h"
#include "model/dressing/ClothColliders.h"
#include "model/rigging/ConvertPhysics.h"
#include "model/rigging/RingCloth.h"

namespace rigsmith::cli {
namespace {

using namespace rigging;

CommandResult editCharacter(const Arguments& arguments,
                            const std::function<Result<Outcome>(Document&, const Cast&)>& tool)
{
    return LoadedCharacter::load(arguments, arguments.all(fileArgument))
        .and_then([&](LoadedCharacter loaded) {
            return locatedIn(arguments[fileArgument], tool(loaded.document(), loaded.cast()))
                .and_then([&](const Outcome& outcome) {
                    return writeOutput(arguments[outputOption], loaded.document().toBytes(),
                                       outcome.cautions + outcome.notes);
                });
        });
}

CommandResult convertIn(const Arguments& arguments)
{
    return editCharacter(arguments, convertPhysics);
}

CommandResult makeClothIn(const Arguments& arguments)
{
    return editCharacter(arguments, [&](Document& document, const Cast& cast) {
        return anvil::findBone(document, arguments[boneArgument]).and_then([&](BoneId bone) {
            return makeRingCloth(document, ringAt(*document.bones(), {&bone, 1}),
                                 dressing::clothColliders({}, *cast.characterWith(document).skeleton()),
                                 cast);
        });
    });
}

Parameter requiredGameOption()
{
    Parameter option = gameOption();
    option.kind = Parameter::Kind::Required;
    option.help = "The game whose physics the chains get";
    return option;
}

const CommandSet physicsCommands{
    {"convert-physics",
     "Turn BallJoints into Reflex3 Physics, or the other way",
     {fileArgument, requiredGameOption(), baseOption, outputOption},
     convertIn},
    {"make-cloth",
     "Add a Mirage Cloth over the ring of chains that hangs from a bone",
     {fileArgument, boneArgument, baseOption, gameOption(), outputOption},
     makeClothIn},
};

} // namespace
} // namespace rigsmith::cli
