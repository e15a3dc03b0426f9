#include "editor/help/Reference.h"

#include "editor/help/ManualPage.h"
#include "editor/widgets/FieldText.h"
#include "model/anvil/ValueText.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"

namespace rigsmith::editor {
namespace {

using namespace anvil;
using Classes = std::vector<const ClassInfo*>;

constexpr auto introduction = R"(# Reference of fields

This page lists every field of the [modifiers](physics.md) and [Reflex3 constraints](reflex3.md) that Rigsmith knows.
It is generated from the same table as the panels. In the editor, click a field and press F1 to come here.

*Field* is the panel's label, and then its name in the file. *New* is the value that a new one gets, in the
panel's units. Fields without a name in the file have a name of our own, since nobody has seen theirs.
)";

bool isConstraint(const ClassInfo& info)
{
    return info.name == "Reflex3PhysicsRecord" ||
           std::ranges::count(reflex3::allTypes(), info.name, &reflex3::TypeInfo::className) > 0;
}

/// The classes that the modifiers and constraints hold or link to, and those that these do.
Classes partsOf(Classes owners)
{
    const auto ownerCount = std::ssize(owners);
    for (size_t i = 0; i < owners.size(); ++i) {
        for (const FieldInfo& field : owners[i]->fields) {
            const ClassInfo* part = findClass(field.target);
            if (part && part->name != key::bone && part->name != key::modifier &&
                std::ranges::count(owners, part) == 0)
                owners.push_back(part);
        }
    }
    return {owners.begin() + ownerCount, owners.end()};
}

struct Chapters {
    Classes modifiers;
    Classes constraints;
    Classes parts;
};

const Chapters& chapters()
{
    static const Chapters all = [] {
        Chapters found;
        Classes both;
        for (const ClassInfo& info : allClasses()) {
            if (info.category == Category::Other && !isConstraint(info))
                continue;
            (isConstraint(info) ? found.constraints : found.modifiers).push_back(&info);
            both.push_back(&info);
        }
        found.parts = partsOf(both);
        return found;
    }();
    return all;
}

QString linkTo(const ClassInfo& info)
{
    const QString heading = referenceHeadingOf(info);
    return QStringLiteral("[%1](#%2)").arg(heading, anchorOf(heading));
}

QString initialOf(const FieldInfo& field)
{
    const Value value =
        std::holds_alternative<std::monostate>(field.initial) ? neutralValue(field.type) : field.initial;
    const ShownUnit unit = shownUnit(field.unit);
    if (field.enumInfo)
        return enumValueLabel(*field.enumInfo, field.enumInfo->nameOf(toInteger(value)).value_or(""));
    if (field.type == FieldType::Bool)
        return toInteger(value) != 0 ? "On" : "Off";
    if (isReal(field.type) || isInteger(field.type))
        return QString::number(toDouble(value) * unit.scale, 'g', 4) + unit.suffix;
    if (componentCount(field.type) == 0 || componentCount(field.type) > 4)
        return {};
    QStringList components;
    for (const double number : std::get<Numbers>(value))
        components.append(QString::number(number * unit.scale, 'g', 4));
    return components.join(u", ") + unit.suffix;
}

QString meaningOf(const FieldInfo& field)
{
    constexpr std::array from{"", " From Unity on.", " From Syndicate on.", " In Breakpoint."};
    constexpr std::array until{" Before Unity.", " Up to Unity.", " Before Breakpoint.", ""};
    QString text = field.help + from.at(size_t(field.since)) + until.at(size_t(field.until));
    if (field.enumInfo && field.enumInfo->values.size() > 1) {
        QStringList choices;
        for (const std::string_view value : field.enumInfo->values)
            choices.append(enumValueLabel(*field.enumInfo, value));
        text += " Choices: " + choices.join(u", ") + '.';
    }
    if (const ClassInfo* part = findClass(field.target); part && !referenceHeadingOf(*part).isEmpty())
        text += " See " + linkTo(*part) + '.';
    return text.replace(u'|', QStringLiteral("\\|"));
}

QString sectionOf(const ClassInfo& info)
{
    constexpr std::array fidelities{"", " The preview approximates it.",
                                    " The preview follows maths recovered from the games."};
    QString text = "\n### " + referenceHeadingOf(info) + "\n\n" + info.help +
                   fidelities.at(size_t(info.fidelity)) + '\n';
    if (!info.fields.empty())
        text += "\n| Field | New | What it does |\n|---|---|---|\n";
    for (const FieldInfo& field : info.fields) {
        const QString stored = field.hasOurName() ? QString() : " `" + toQString(field.name) + '`';
        text += QStringLiteral("| %1%2 | %3 | %4 |\n")
                    .arg(labelOf(field), stored, initialOf(field), meaningOf(field));
    }
    return text;
}

QString chapterOf(const QString& title, const Classes& classes)
{
    QStringList links;
    QString sections;
    for (const ClassInfo* info : classes) {
        links.append(linkTo(*info));
        sections += sectionOf(*info);
    }
    return "\n## " + title + "\n\n" + links.join(u" · ") + '\n' + sections;
}

} // namespace

QString referencePage()
{
    return introduction + chapterOf("Modifiers", chapters().modifiers) +
           chapterOf("Reflex3 constraints", chapters().constraints) +
           chapterOf("Their parts", chapters().parts);
}

QString referenceHeadingOf(const ClassInfo& info)
{
    const auto has = [&](const Classes& classes) { return std::ranges::count(classes, &info) > 0; };
    return has(chapters().modifiers) || has(chapters().constraints) || has(chapters().parts)
               ? toQString(info.name)
               : QString();
}

} // namespace rigsmith::editor
