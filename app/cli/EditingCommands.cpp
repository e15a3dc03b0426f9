#include "app/cli/Command.h"
#include "app/cli/LoadedCharacter.h"
#include "model/anvil/Conversion.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/Prototypes.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/SetField.h"

#include <QFileInfo>

namespace rigsmith::cli {
namespace {

using namespace anvil;
using edit::Outcome;
using Kind = Parameter::Kind;

const Parameter dialectOption{"--dialect", Kind::Optional, "The dialect to write", {"standard", "schema"}};
const Parameter nameArgument{"NAME", Kind::Required, "The new name, or a hash"};
const Parameter parentOption{"--parent", Kind::Required, "The bone to add it to"};
const Parameter atOption{"--at", Kind::Optional, "The local position as X,Y,Z in metres; 0,0,0 if not given"};
const Parameter subtreeFlag{"--subtree", Kind::Flag, "Remove its descendants too"};
const Parameter classArgument{"CLASS", Kind::Required, "Such as BallJoint or HingeBoneModifier"};
const Parameter exportsOption{"--exports", Kind::Optional,
                              "A folder of your own exports to clone the modifier from"};
const Parameter toOption{"--to", Kind::Required, "The new parent"};
const Parameter valueArgument{"VALUE", Kind::Required, "In the file's units; a vector is x,y,z[,w]"};

CommandResult editBone(const Arguments& arguments, const Parameter& which,
                       const std::function<Result<Outcome>(Document&, BoneId)>& operation)
{
    return editFile(arguments, [&](Document& document) {
        return findBone(document, arguments[which]).and_then([&](BoneId bone) {
            return operation(document, bone);
        });
    });
}

CommandResult convertFile(const Arguments& arguments)
{
    return editFile(arguments, [&](Document& document) -> Result<Outcome> {
        if (!arguments.has(dialectOption))
            return Outcome{};
        return convert(document, arguments[dialectOption] == "schema" ? Dialect::Schema : Dialect::Standard)
            .map([&](Conversion conversion) {
                document = std::move(conversion.document);
                Outcome outcome;
                for (const QString& field : conversion.inferred)
                    outcome.notes.append(Text::tr("The spelling of %1 is inferred.").arg(field));
                return outcome;
            });
    });
}

CommandResult add(const Arguments& arguments)
{
    const Vec3 position = arguments.has(atOption)
                              ? toVec3(parseValue(FieldType::Vector3, arguments[atOption].toStdString()))
                              : Vec3();
    if (!isFinite(position))
        return fail(Text::tr("--at takes three finite numbers, such as 0.1,0,0, and not \"%1\".")
                        .arg(arguments[atOption]));
    return editBone(arguments, parentOption, [&](Document& document, BoneId parent) {
        return edit::addChild(document, parent, arguments[nameArgument], {position});
    });
}

CommandResult remove(const Arguments& arguments)
{
    return editBone(arguments, boneArgument, [&](Document& document, BoneId bone) {
        return edit::removeBones(document, {&bone, 1},
                                 arguments.has(subtreeFlag) ? edit::Reach::Subtree : edit::Reach::BoneOnly);
    });
}

CommandResult reparent(const Arguments& arguments)
{
    return editBone(arguments, boneArgument, [&](Document& document, BoneId bone) {
        return findBone(document, arguments[toOption]).and_then([&](BoneId parent) {
            return edit::reparent(document, {&bone, 1}, parent);
        });
    });
}

CommandResult rename(const Arguments& arguments)
{
    return editBone(arguments, boneArgument, [&](Document& document, BoneId bone) {
        return edit::rename(document, bone, arguments[nameArgument]);
    });
}

CommandResult set(const Arguments& arguments)
{
    return editFile(arguments, [&](Document& document) {
        return findField(document, arguments[pathArgument]).and_then([&](const Field& field) {
            return edit::setFieldFromText(document, field, arguments[valueArgument]);
        });
    });
}

CommandResult addModifier(const Arguments& arguments)
{
    if (arguments.has(exportsOption) && !QFileInfo(arguments[exportsOption]).isDir())
        return fail(Text::tr("%1: There is no such folder.").arg(arguments[exportsOption]));
    const auto prototypes = arguments.has(exportsOption) ? edit::prototypesInFolder(arguments[exportsOption])
                                                         : std::vector<edit::CopiedModifier>();
    return editBone(arguments, boneArgument, [&](Document& document, BoneId bone) {
        return edit::findModifierClass(document, arguments[classArgument])
            .and_then([&](const std::string& className) {
                return edit::addModifier(document, bone, className, prototypes);
            });
    });
}

const CommandSet editingCommands{
    {"add-modifier",
     "Add a modifier to a bone",
     {fileArgument, boneArgument, classArgument, exportsOption, outputOption},
     addModifier},
    {"set", "Change a field", {fileArgument, pathArgument, valueArgument, outputOption}, set},
    {"add", "Add a bone", {fileArgument, nameArgument, parentOption, atOption, outputOption}, add},
    {"remove",
     "Remove a bone; its children stay where they are",
     {fileArgument, boneArgument, subtreeFlag, outputOption},
     remove},
    {"reparent",
     "Give a bone another parent; it stays where it is",
     {fileArgument, boneArgument, toOption, outputOption},
     reparent},
    {"rename",
     "Rename a bone and all references to it",
     {fileArgument, boneArgument, nameArgument, outputOption},
     rename},
    {"convert",
     "Write the skeleton in either dialect",
     {fileArgument, dialectOption, outputOption},
     convertFile},
};

} // namespace
} // namespace rigsmith::cli
