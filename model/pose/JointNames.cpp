#include "model/pose/JointNames.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace rigsmith::pose {
namespace {

QString usualWordFor(const QString& word)
{
    static const QHash<QString, QString> words = [] {
        QHash<QString, QString> table;
        for (const char* row :
             {"hips pelvis", "spine spine01 lowerback abdomen", "spine1 spine02 chest",
              "spine2 spine03 chest2 upperchest", "neck neck01", "clavicle collar shoulder",
              "arm upperarm uparm", "forearm lowerarm elbow", "hand wrist", "upleg thigh upperleg",
              "leg calf shin lowerleg knee", "foot ankle", "toebase toe toes ball footthumb1"}) {
            const QStringList alike = QString::fromLatin1(row).split(u' ');
            for (const QString& other : alike)
                table.insert(other, alike.first());
        }
        return table;
    }();
    static const QRegularExpression finger(
        QStringLiteral("^(?:hand|f)?(thumb|index|middle|ring|pinky)0?(\\d)$"));
    const auto match = finger.match(word);
    return match.hasMatch() ? match.captured(1) + match.captured(2) : words.value(word, word);
}

struct SidedName {
    QString side; ///< "l.", "r." or empty.
    QString word;
};

SidedName split(const QString& name)
{
    static const QRegularExpression prefix(QStringLiteral("^(?:.*[:|]|mixamorig\\d*_?|bip0*1[ _]|def-)"));
    static const QRegularExpression sideFirst(QStringLiteral("^(?:(l)eft|(r)ight|([lr])[ ._-])"));
    static const QRegularExpression sideLast(QStringLiteral("[ ._-](?:(l)(?:eft)?|(r)(?:ight)?)$"));
    static const QRegularExpression separators(QStringLiteral("[ ._-]"));
    SidedName parts{{}, name.toLower().remove(prefix)};
    for (const QRegularExpression* side : {&sideLast, &sideFirst}) {
        if (const auto match = side->match(parts.word); match.hasMatch()) {
            parts.side = match.captured(match.lastCapturedIndex()) + u'.';
            parts.word.remove(match.capturedStart(), match.capturedLength());
            break;
        }
    }
    parts.word.remove(separators);
    return parts;
}

} // namespace

std::vector<QString> meaningsOf(const Skeleton& skeleton)
{
    std::vector<SidedName> names;
    names.reserve(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint)
        names.push_back(split(skeleton.name(joint)));
    // Motion capture names a bone for the joint at its top, so that its shoulder is the upper arm.
    const bool namesJoints =
        std::ranges::count(names, QStringLiteral("elbow"), &SidedName::word) > 0 &&
        std::ranges::none_of(names, [](const SidedName& name) { return usualWordFor(name.word) == u"arm"; });
    std::vector<QString> meanings;
    for (SidedName& name : names) {
        if (name.word == u"hip")
            name.word = name.side.isEmpty() ? "hips" : "upleg";
        else if (namesJoints && name.word == u"shoulder")
            name.word = "arm";
        meanings.push_back(name.side + usualWordFor(name.word));
    }
    return meanings;
}

} // namespace rigsmith::pose
