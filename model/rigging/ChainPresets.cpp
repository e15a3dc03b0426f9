#include "model/core/Text.h"
#include "model/rigging/Chain.h"

namespace rigsmith::rigging {

std::vector<ChainSettings> builtInPresets()
{
    // The names are not translated, since they become those of bones.
    return {
        {.name = QStringLiteral("Ponytail"), .cone = {30, 45}, .friction = {1.5, 1.5}, .airFriction = 0.3},
        {.name = QStringLiteral("Hair"), .cone = {10, 25}, .friction = {0.2, 0.2}, .airFriction = 0.3},
        {.name = QStringLiteral("Skirt"), .cone = {10, 20}, .holdsPose = true},
        {.name = QStringLiteral("Pouch"), .cone = {15, 15}, .mass = 2.5},
        {.name = QStringLiteral("Sword"), .cone = {45, 45}, .mass = 2.5, .wind = 0.1, .holdsPose = true},
    };
}

QString titleOfPreset(const QString& name)
{
    const QMap<QString, QString> titles{{"Ponytail", Text::tr("Ponytail")},
                                        {"Hair", Text::tr("Hair")},
                                        {"Skirt", Text::tr("Skirt")},
                                        {"Pouch", Text::tr("Pouch")},
                                        {"Sword", Text::tr("Sword")}};
    return titles.value(name, name);
}

QVariantMap toMap(const ChainSettings& settings)
{
    return {{"version", 1},
            {"name", settings.name},
            {"rootCone", settings.cone.root},
            {"tipCone", settings.cone.tip},
            {"rootFriction", settings.friction.root},
            {"tipFriction", settings.friction.tip},
            {"mass", settings.mass},
            {"airFriction", settings.airFriction},
            {"wind", settings.wind},
            {"skipsEveryOther", settings.skipsEveryOther},
            {"holdsPose", settings.holdsPose}};
}

ChainSettings chainSettingsFrom(const QVariantMap& map)
{
    const QVariantMap defaults = toMap({});
    const auto number = [&](const char* key) { return map.value(key, defaults[key]).toDouble(); };
    return {map["name"].toString(),
            {number("rootCone"), number("tipCone")},
            {number("rootFriction"), number("tipFriction")},
            number("mass"),
            number("airFriction"),
            number("wind"),
            map["skipsEveryOther"].toBool(),
            map["holdsPose"].toBool()};
}

} // namespace rigsmith::rigging
