#include "app/cli/LoadedCharacter.h"
#include "app/cli/MapOption.h"
#include "model/core/Text.h"
#include "model/exchange/Bearings.h"
#include "model/exchange/ModelLoader.h"
#include "model/pose/MapJson.h"

#include <QJsonArray>

namespace rigsmith::cli {
namespace {

using Kind = Parameter::Kind;
using pose::BoneMap;
using pose::Skeleton;

const Parameter mappedArgument{"MODEL", Kind::Required, "A glTF, VRM, PMX, FBX, BVH or RTM file"};
const Parameter targetOption{"--to", Kind::Required, "The skeleton, as AnvilToolkit exported it"};

QString keyOf(BoneMap::Basis basis)
{
    switch (basis) {
    case BoneMap::Basis::Hash: return QStringLiteral("hash");
    case BoneMap::Basis::Body: return QStringLiteral("body");
    case BoneMap::Basis::Name: return QStringLiteral("name");
    case BoneMap::Basis::Chosen: return QStringLiteral("chosen");
    case BoneMap::Basis::None: break;
    }
    return {};
}

QJsonObject jsonOf(const BoneMap& map, const Skeleton& joints, const Skeleton& bones)
{
    pose::ChosenPairs pairs;
    QJsonObject bases;
    QJsonArray doubtful;
    for (int joint = 0; joint < joints.size(); ++joint) {
        const BoneMap::Pair& pair = map.pairs[joint];
        pairs.insert(joints.name(joint), pair.bone < 0 ? QString() : bones.name(pair.bone));
        if (pair.bone >= 0)
            bases.insert(joints.name(joint), keyOf(pair.basis));
        if (pair.isDoubtful)
            doubtful.append(joints.name(joint));
    }
    return {{"pairs", pose::toJson(pairs)},
            {"basis", bases},
            {"doubtful", doubtful},
            {"biped", map.modelBody.isWhole()}};
}

void printPairs(const BoneMap& map, const Skeleton& joints, const Skeleton& bones)
{
    for (int joint = 0; joint < joints.size(); ++joint) {
        const BoneMap::Pair& pair = map.pairs[joint];
        QStringList columns{joints.name(joint), pair.bone < 0 ? QStringLiteral("-") : bones.name(pair.bone)};
        if (pair.bone >= 0)
            columns.append(keyOf(pair.basis) + (pair.isDoubtful ? "?" : ""));
        printLine(columns.join(u'\t'));
    }
}

CommandResult mapModel(const Arguments& arguments)
{
    const auto loaded = LoadedCharacter::load(arguments, arguments.all(targetOption));
    if (!loaded)
        return fail(loaded.error());
    const auto bones = character::Character::merge(loaded->documents()).skeleton();
    auto option = MapOption::load(arguments, *bones);
    if (!option)
        return fail(option.error());
    const QString path = arguments[mappedArgument];
    const auto model = locatedIn(path, exchange::loadModel(path));
    if (!model)
        return fail(model.error());
    const Skeleton joints = model->mappedJoints(*bones);
    if (joints.size() == 0)
        return fail(
            Error{Text::tr("The file holds no joints. Export it again with its armature.")}.locatedIn(path));

    const pose::ChosenPairs& chosen = option->pairsFor(joints);
    const BoneMap map = model->boneMap(*bones, chosen);
    QStringList notice = model->clipNotice(*bones, chosen);
    if (map.skeletonBody.isWhole() && !map.modelBody.isWhole() && !model->rtm)
        notice.prepend(Text::tr("No biped was found in it, so only names were paired."));
    option->remarkOnUnused();
    if (!notice.isEmpty())
        remarkOn(path, {notice.join(u' ')});
    if (!arguments.has(jsonFlag)) {
        printPairs(map, joints, *bones);
        return ExitCode::Done;
    }
    QJsonObject json = jsonOf(map, joints, *bones);
    json.insert("notes", QJsonArray::fromStringList(notice));
    if (const auto bearings = exchange::bearingsOf(*model)) {
        json.insert("up", nameOf(bearings->up));
        json.insert("facing", nameOf(bearings->facing));
        json.insert("scale", bearings->unit);
    }
    printJson(json);
    return ExitCode::Done;
}

const CommandSet mapCommands{
    {"map",
     "Print which joint of a model is which bone of a skeleton",
     {mappedArgument, targetOption, baseOption, mapOption, jsonFlag},
     mapModel},
};

} // namespace
} // namespace rigsmith::cli
