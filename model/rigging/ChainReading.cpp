#include "model/rigging/ChainReading.h"

#include "model/edit/Reflex3.h"

namespace rigsmith::rigging {
namespace {

using namespace anvil;

/// As a float would be typed.
double tidy(double number)
{
    return std::round(number * 1e4) / 1e4;
}

double coneOf(const Field& link)
{
    const auto halfRange = [&](const std::string& swing) {
        return glm::degrees(numberIn(link, swing + "Max", 0) - numberIn(link, swing + "Min", 0)) / 2;
    };
    const double cone = link.isInReflex3() ? std::max(halfRange("SwingY"), halfRange("SwingZ"))
                                           : numberIn(link, "ConstraintAngle", 0);
    return std::clamp(tidy(cone), 0.01, 90.0);
}

double frictionOf(const Field& link)
{
    const double usual = ChainSettings().friction.root;
    return tidy(link.isInReflex3()
                    ? numberIn(link, "Damping", usual * dampingPerFriction) / dampingPerFriction
                    : numberIn(link, "MechanicalFriction", usual));
}

bool isHeld(const Field& link)
{
    if (!link.isInReflex3())
        return numberIn(link, "LocalYawOft", 0) != 0 || numberIn(link, "LocalPitchOft", 0) != 0;
    return std::ranges::any_of(std::array<std::string, 2>{"SwingY", "SwingZ"}, [&](const std::string& swing) {
        return (numberIn(link, swing + "Min", 0) == 0) != (numberIn(link, swing + "Max", 0) == 0);
    });
}

} // namespace

double numberIn(const Field& link, std::string_view name, double fallback)
{
    const double number = reflex3::findDeep(link, name).number();
    return std::isfinite(number) ? number : fallback;
}

Field ballJointOn(const Document& document, BoneId bone)
{
    const std::vector<Field> modifiers = document.field(bone)[key::modifiers].children();
    const auto found = std::ranges::find(modifiers, ballJointClass, &Field::className);
    return found == modifiers.end() ? Field() : *found;
}

Field linkOn(const Document& document, BoneId bone, Game game)
{
    if (!profileOf(game).hasReflex3())
        return ballJointOn(document, bone);
    const NameHash hash = document.bones()->find(bone)->hash;
    for (const reflex3::Constraint& constraint : document.constraints()) {
        if (constraint.type == reflex3::Type::Physics && constraint.bone() == hash)
            return constraint.field;
    }
    return {};
}

std::optional<ChainSettings> settingsOf(const Document& document, std::span<const BoneId> run, Game game)
{
    std::vector<Field> links;
    bool alternates = run.size() > 2;
    for (size_t i = 0; i < run.size(); ++i) {
        const Field link = linkOn(document, run[i], game);
        alternates = alternates && bool(link) == (i % 2 == 0);
        if (link)
            links.push_back(link);
    }
    if (links.empty())
        return std::nullopt;
    const Field& root = links.front();
    ChainSettings settings;
    settings.cone = {coneOf(root), coneOf(links.back())};
    settings.friction = {frictionOf(root), frictionOf(links.back())};
    settings.mass = tidy(numberIn(root, "Mass", settings.mass));
    settings.airFriction = tidy(numberIn(root, "AirFriction", settings.airFriction));
    settings.wind = tidy(numberIn(root, root.isInReflex3() ? "WindFactor" : "WindScale", settings.wind));
    settings.skipsEveryOther = alternates;
    settings.holdsPose = std::ranges::any_of(links, isHeld);
    return settings;
}

StoredSettings storedSettings(const Document& document, Game game)
{
    if (profileOf(game).hasReflex3())
        return {.friction = edit::physicsStores(document, game, "Damping"),
                .wind = edit::physicsStores(document, game, "WindFactor"),
                .mass = false,
                .airFriction = false};
    const auto has = [&](std::string_view name) {
        return findClass(ballJointClass)->find(name, document.fieldSet()) != nullptr;
    };
    return {.friction = has("MechanicalFriction"),
            .wind = has("WindScale"),
            .mass = has("Mass"),
            .airFriction = has("AirFriction")};
}

} // namespace rigsmith::rigging
