#include "model/pose/NameHints.h"

#include <QRegularExpression>
#include <QSet>

namespace rigsmith::pose {
namespace {

const QHash<QString, std::vector<Part>>& partsByWord()
{
    static const auto table = [] {
        QHash<QString, std::vector<Part>> words;
        const auto add = [&](Part part, const char* row) {
            for (const QString& word : QString::fromUtf8(row).split(u' '))
                words[word].push_back(part);
        };
        add(Part::Hips, "hips hip pelvis 下半身");
        add(Part::Spine, "spine chest abdomen waist torso upperbody 上半身");
        add(Part::Neck, "neck 首");
        add(Part::Head, "head 頭");
        add(Part::Clavicle, "clavicle collar shoulder 肩");
        add(Part::UpperArm, "arm upperarm uparm armupper shoulder shldr 腕");
        add(Part::Forearm, "forearm lowerarm lowarm armlower elbow ひじ");
        add(Part::Hand, "hand wrist 手首");
        add(Part::Thigh, "thigh upleg upperleg legupper hip leg 足");
        add(Part::Shin, "shin calf knee lowerleg lowleg leglower leg ひざ");
        add(Part::Foot, "foot ankle 足首");
        add(Part::Toes, "toe toes ball footthumb つま先 足先");
        add(Part::Thumb, "thumb 親指");
        add(Part::Index, "index 人指");
        add(Part::Middle, "middle 中指");
        add(Part::Ring, "ring 薬指");
        add(Part::Little, "little pinky 小指");
        return words;
    }();
    return table;
}

bool isHelperWord(const QString& word)
{
    static const QSet<QString> words{"ik",   "pole", "target", "twist", "roll", "end",  "nub",  "tip",
                                     "leaf", "hair", "skirt",  "tail",  "cape", "coat", "wing", "sleeve"};
    return words.contains(word);
}

/// In lower case, and without numbers: "mixamorig:LeftUpLeg2" gives left, up and leg.
QStringList wordsOf(const QString& name)
{
    static const QRegularExpression word(
        QStringLiteral("[Ll]eft|[Rr]ight|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[左右]|[^\\x00-\\x7F]+"));
    const QString own = name.mid(name.lastIndexOf(u':') + 1).normalized(QString::NormalizationForm_KC);
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(own))
        words.append(match.captured().toLower());
    return words;
}

Side sideOf(const QString& word)
{
    if (word == u"l" || word == u"left" || word == u"左")
        return Side::Left;
    return word == u"r" || word == u"right" || word == u"右" ? Side::Right : Side::Middle;
}

} // namespace

NameHint hintOf(const QString& name)
{
    NameHint hint;
    QString previous;
    // The last word that is known counts: LeftHandIndex1 is a finger.
    for (const QString& word : wordsOf(name)) {
        if (sideOf(word) != Side::Middle) {
            hint.side = sideOf(word);
            continue;
        }
        hint.isHelper = hint.isHelper || isHelperWord(word);
        hint.parts = partsByWord().value(previous + word, partsByWord().value(word, hint.parts));
        previous = word;
    }
    if (hint.isHelper)
        hint.parts.clear();
    return hint;
}

} // namespace rigsmith::pose
