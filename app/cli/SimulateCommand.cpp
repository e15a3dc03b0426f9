#include "app/cli/Json.h"
#include "app/cli/LoadedCharacter.h"
#include "app/cli/Movement.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"
#include "model/solve/Simulation.h"

#include <QJsonDocument>

namespace rigsmith::cli {
namespace {

using Kind = Parameter::Kind;

const Parameter rateOption{
    "--rate", Kind::Optional, "The game's frames a second; 60 if not given", {"30", "60"}};
const Parameter secondsOption{"--seconds", Kind::Required, "How long to run"};
const Parameter windOption{"--wind", Kind::Optional, "The wind's strength; AC1's cities use 10"};
const Parameter bearingOption{"--wind-bearing", Kind::Optional,
                              "Degrees from +X that it blows toward; 180 if not given"};
const Parameter gustsOption{"--gusts", Kind::Optional, "From 0, steady, to 1"};

Result<> checkNumbers(const Arguments& arguments)
{
    for (const auto& [option, min, max] : {std::tuple(&secondsOption, 0, 3600),

                                           {&windOption, 0, 1000},
                                           {&bearingOption, -360, 360},
                                           {&gustsOption, 0, 1}}) {
        const auto number = anvil::parseReal(arguments[*option].toStdString());
        if (arguments.has(*option) && !(number && *number >= min && *number <= max))
            return fail(Text::tr("%1 takes a number from %2 to %3, and not \"%4\".")
                            .arg(option->name)
                            .arg(min)
                            .arg(max)
                            .arg(arguments[*option]));
    }
    return {};
}

/// The joints of the user's files, without a stand-in's.
std::vector<int> jointsToPrint(const character::Character& character)
{
    std::vector<int> joints;
    for (const auto& part : character.realParts())
        joints.insert(joints.end(), part.joints.begin(), part.joints.end());
    std::ranges::sort(joints);
    joints.erase(std::ranges::unique(joints).begin(), joints.end());
    return joints;
}

/// A frame a line, as it is made: a long run would not fit in memory.
void printFrames(solve::Simulation& simulation, std::span<const int> joints, int frames)
{
    printLine("{\"frames\": [");
    for (int frame = 0; frame <= frames; ++frame) {
        QJsonObject bones;
        for (const int joint : joints)
            bones.insert(simulation.rig().skeleton().name(joint), toJson(simulation.rig().world()[joint]));
        const QJsonObject object{{"time", frame / std::round(1 / simulation.frameSeconds())},
                                 {"bones", bones}};
        printLine(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)) +
                  (frame < frames ? "," : ""));
        simulation.step();
    }
    printLine("]}");
}

CommandResult simulate(const Arguments& arguments)
{
    auto loaded = checkNumbers(arguments).and_then(
        [&] { return LoadedCharacter::load(arguments, arguments.all(fileArgument)); });
    if (!loaded)
        return fail(loaded.error());
    const character::Character character = loaded->character();
    auto map = MapOption::load(arguments, *character.skeleton());
    if (!map)
        return fail(map.error());
    const auto movement = movementFor(arguments, *character.skeleton(), *map);
    if (!movement)
        return fail(movement.error());
    map->remarkOnUnused();
    const auto number = [&](const Parameter& option, double fallback) {
        return anvil::parseReal(arguments[option].toStdString()).value_or(fallback);
    };
    const int rate = int(number(rateOption, 60));
    solve::Simulation simulation(loaded->planFor(character),
                                 std::make_shared<pose::Player>(movement->animation));
    simulation.setFrameRate(rate);
    simulation.setWind({.strength = number(windOption, 0),
                        .bearing = glm::radians(number(bearingOption, 180)),
                        .gusts = number(gustsOption, 0)});

    if (character.hasStandIn())
        printRemark(Text::tr("The add-on hangs on a stand-in biped. Give --base to use the real one."));
    for (const solve::Status& status : simulation.plan().statuses()) {
        if (status.state == solve::Status::State::Skipped)
            printRemark(Error{Text::tr("%1 is skipped. %2").arg(pathOf(status.field), status.notes.front()),
                              status.field.line()}
                            .locatedIn(loaded->pathOf(status.field.document())));
    }

    const std::vector<int> joints = jointsToPrint(character);
    if (arguments.has(jsonFlag)) {
        printFrames(simulation, joints, int(std::lround(number(secondsOption, 0) * rate)));
        return ExitCode::Done;
    }
    simulation.runTo(number(secondsOption, 0));
    for (const int joint : joints) {
        const Transform& world = simulation.rig().world()[joint];
        printLine(character.skeleton()->name(joint) + '\t' +
                  displayValue(anvil::FieldType::Vector3, anvil::numbersOf(world.position)) + '\t' +
                  displayValue(anvil::FieldType::Quaternion, anvil::numbersOf(world.rotation)));
    }
    return ExitCode::Done;
}

const CommandSet simulateCommands{
    {"simulate",
     "Run the preview, and print the last pose or with --json every frame",
     {fileArgument, baseOption, gameOption(), motionOption, speedOption, clipOption, clipNameOption,
      mapOption, rateOption, secondsOption, windOption, bearingOption, gustsOption, jsonFlag},
     simulate},
};

} // namespace
} // namespace rigsmith::cli
