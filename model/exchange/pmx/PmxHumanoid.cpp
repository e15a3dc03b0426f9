#include "model/exchange/pmx/PmxParts.h"

#include <QHash>

namespace rigsmith::exchange::pmx {
namespace {

struct Row {
    const char* bone;
    const char* names; ///< With spaces between them. The first that the file has counts.
    bool isNeeded = false;
};

constexpr auto trunk = std::to_array<Row>({{"hips", "下半身"},
                                           {"spine", "上半身"},
                                           {"chest", "上半身2"},
                                           {"upperChest", "上半身3"},
                                           {"neck", "首"},
                                           {"head", "頭"}});

constexpr auto sided = std::to_array<Row>({
    {"Eye", "目"},
    {"Shoulder", "肩"},
    {"UpperArm", "腕", true},
    {"LowerArm", "ひじ 肘", true},
    {"Hand", "手首", true},
    {"UpperLeg", "足", true},
    {"LowerLeg", "ひざ 膝", true},
    {"Foot", "足首", true},
    {"Toes", "足先EX つま先EX"},
    {"ThumbMetacarpal", "親指0"},
    {"ThumbProximal", "親指1"},
    {"ThumbDistal", "親指2"},
    {"IndexProximal", "人指1 人差指1"},
    {"IndexIntermediate", "人指2 人差指2"},
    {"IndexDistal", "人指3 人差指3"},
    {"MiddleProximal", "中指1"},
    {"MiddleIntermediate", "中指2"},
    {"MiddleDistal", "中指3"},
    {"RingProximal", "薬指1"},
    {"RingIntermediate", "薬指2"},
    {"RingDistal", "薬指3"},
    {"LittleProximal", "小指1"},
    {"LittleIntermediate", "小指2"},
    {"LittleDistal", "小指3"},
});

} // namespace

QMap<QString, int> humanoidOf(const File& file)
{
    // Digits, Latin letters and kana come in two widths. Of two bones of one name, the first counts.
    QHash<QString, int> bones;
    for (int bone = int(file.bones.size()) - 1; bone >= 0; --bone)
        bones.insert(file.bones[bone].name.normalized(QString::NormalizationForm_KC).trimmed(), bone);

    QMap<QString, int> table;
    bool isWhole = true;
    const auto add = [&](const Row& row, const QString& side, const QString& japaneseSide) {
        for (const QString& name : QString::fromUtf8(row.names).split(u' ')) {
            if (const int bone = bones.value(japaneseSide + name, -1); bone >= 0) {
                table.insert(side + QString::fromLatin1(row.bone), bone);
                return;
            }
        }
        isWhole = isWhole && !row.isNeeded;
    };
    for (const Row& row : trunk)
        add(row, {}, {});
    for (const Row& row : sided) {
        add(row, QStringLiteral("left"), QStringLiteral("左"));
        add(row, QStringLiteral("right"), QStringLiteral("右"));
    }
    return isWhole ? table : QMap<QString, int>();
}

} // namespace rigsmith::exchange::pmx
