#include "app/cli/Command.h"
#include "app/cli/Json.h"
#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Companions.h"
#include "model/check/Inspector.h"
#include "model/core/Files.h"
#include "model/core/Text.h"

namespace rigsmith::cli {
namespace {

using namespace anvil;

const Parameter namesOption{"--names", Parameter::Kind::AnyNumber,
                            "A list of bone names, one a line, for hashes that have none"};

Result<Document> loadWithNames(const Arguments& arguments, Result<Document> (*load)(const QString&))
{
    auto names = std::make_shared<NameList>(*NameList::builtIn());
    for (const QString& list : arguments.all(namesOption)) {
        const auto added = locatedIn(
            list, readFile(list).and_then([&](const QByteArray& bytes) { return names->add(bytes); }));
        if (!added)
            return fail(added.error());
    }
    auto document = locatedIn(arguments[fileArgument], load(arguments[fileArgument]));
    if (document)
        document->setNames(names);
    return document;
}

QJsonObject boneToJson(const BoneTable& bones, const Bone& bone)
{
    QJsonArray modifiers;
    for (const QString& type : bone.modifiers)
        modifiers.append(QJsonObject{{"type", type}});
    const Bone* parent = bones.find(bone.parentLink);
    return {{"name", bone.name},
            {"hash", qint64(bone.hash)},
            {"id", toString(bone.objectId)},
            {"parent", parent ? QJsonValue(parent->name) : QJsonValue()},
            {"local", toJson(bone.storedLocal)},
            {"global", toJson(bone.storedGlobal)},
            {"modifiers", modifiers}};
}

QJsonArray constraintsToJson(const Document& document)
{
    QJsonArray list;
    for (const reflex3::Constraint& constraint : reflex3::constraintsOf(document)) {
        const auto hash = constraint.bone();
        const Bone* bone = hash ? document.bones()->find(*hash) : nullptr;
        list.append(QJsonObject{{"type", constraint.typeName()},
                                {"bone", bone   ? bone->name
                                         : hash ? document.names().nameOf(*hash)
                                                : QJsonValue()}});
    }
    return list;
}

void printInfoJson(const Document& document)
{
    const auto bones = document.bones();
    std::vector<const Bone*> inFileOrder(size_t(bones->size()));
    for (const Bone& bone : *bones)
        inFileOrder[bone.filePosition] = &bone;
    QJsonArray list;
    for (const Bone* bone : inFileOrder)
        list.append(boneToJson(*bones, *bone));
    printJson({{"dialect", document.dialect() == Dialect::Standard ? "standard" : "schema"},
               {"id", toString(document.root().objectId())},
               {"bones", list},
               {"reflex3", constraintsToJson(document)}});
}

void printTree(const Document& document)
{
    constexpr int deepestIndent = 40;
    const auto bones = document.bones();
    printLine(Text::tr("%1 skeleton, %2, %n bone(s)", nullptr, bones->size())
                  .arg(nameOf(document.dialect()), nameOf(document.xml().encoding())));
    std::vector<int> depths;
    for (const Bone& bone : *bones) {
        depths.push_back(bone.parent < 0 ? 0 : std::min(depths[bone.parent] + 1, deepestIndent));
        const QString modifiers =
            bone.modifiers.isEmpty() ? QString() : "  [" + bone.modifiers.join(", ") + ']';
        printLine(QString(qsizetype(depths.back()) * 2, u' ') + bone.name + modifiers);
    }
    int position = 0;
    for (const auto& entry : constraintsToJson(document))
        printLine(QStringLiteral("reflex3/%1  %2  %3")
                      .arg(QString::number(position++), entry.toObject()["type"].toString(),
                           entry.toObject()["bone"].toString())
                      .trimmed());
}

CommandResult info(const Arguments& arguments)
{
    return loadWithNames(arguments, loadSkeleton).map([&](const Document& document) {
        for (const check::Problem& problem : check::Inspector().inspect(document))
            printRemark(problem.describedIn(arguments[fileArgument]));
        if (arguments.has(jsonFlag))
            printInfoJson(document);
        else
            printTree(document);
        return ExitCode::Done;
    });
}

void printFields(const Field& container, const QString& prefix)
{
    int position = 0;
    for (const Field& field : container.children()) {
        const QString path =
            prefix + (field.isItem() ? QString::number(position++) : toQString(field.name()));
        if (!isContainer(field.type()))
            printLine(path + " = " + displayValue(field));
        else if (field.type() == FieldType::Object)
            printLine(path + " : " + toQString(field.className()));
        printFields(field, path + u'/');
    }
}

CommandResult get(const Arguments& arguments)
{
    return loadWithNames(arguments, character::loadEditable).and_then([&](const Document& document) {
        return locatedIn(arguments[fileArgument], findField(document, arguments[pathArgument]))
            .map([](const Field& field) {
                if (isContainer(field.type()))
                    printFields(field, {});
                else
                    printLine(displayValue(field));
                return ExitCode::Done;
            });
    });
}

const CommandSet readingCommands{
    {"info", "List the bones", {fileArgument, jsonFlag, namesOption}, info},
    {"get",
     "Print a field, or all that an object or list holds",
     {fileArgument, pathArgument, namesOption},
     get},
};

} // namespace
} // namespace rigsmith::cli
