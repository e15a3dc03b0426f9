#include "app/cli/Json.h"
#include "app/cli/LoadedCharacter.h"
#include "model/check/Repair.h"
#include "model/core/Text.h"

namespace rigsmith::cli {
namespace {

using check::Problem;

const Parameter filesArgument{"FILE", Parameter::Kind::OneOrMore,
                              "Skeletons; with --base, add-ons on one character"};

struct Report {
    int bones = 0;
    anvil::GameChoice game;
    bool hasErrors = false;
    QStringList lines;
    QJsonArray problems;

    void add(LoadedCharacter& loaded, const QString& title)
    {
        const character::Character character = loaded.character();
        for (const Problem& problem : loaded.problems(character)) {
            const QString file = loaded.pathOf(problem.document());
            hasErrors = hasErrors || problem.severity() == check::Severity::Error;
            lines.append(problem.describedIn(file));
            problems.append(
                QJsonObject{{"severity", toQString(keyOf(problem.severity()))},
                            {"code", toQString(keyOf(problem.code))},
                            {"file", file},
                            {"line", problem.field.line()},
                            {"bone", problem.bone() ? QJsonValue(problem.bone()->name) : QJsonValue()},
                            {"message", problem.message}});
        }
        const int count = character.boneCount();
        if (count >= bones) {
            bones = count;
            game = loaded.game();
        }
        lines.append(title + ": " + describeBoneCount(count, loaded.game()));
    }
};

CommandResult checkFiles(const Arguments& arguments)
{
    // Without a base, each file is a character of its own.
    QList<QStringList> characters;
    for (const QString& path : arguments.all(filesArgument)) {
        if (characters.isEmpty() || !arguments.has(baseOption))
            characters.emplaceBack();
        characters.back().append(path);
    }
    Report report;
    // The last one is never freed, since the end of the process does that much sooner.
    static auto& loaded = *new Result<LoadedCharacter>();
    for (const QStringList& paths : characters) {
        loaded = LoadedCharacter::load(arguments, paths);
        if (!loaded)
            return fail(loaded.error());
        report.add(*loaded, (arguments.all(baseOption) + paths).join(" + "));
    }
    if (arguments.has(jsonFlag))
        printJson({{"bones", report.bones},
                   {"limit", report.game.profile().boneLimit()},
                   {"game", report.game.profile().key},
                   {"problems", report.problems}});
    else
        printLine(report.lines.join(u'\n'));
    return report.hasErrors ? ExitCode::FoundErrors : ExitCode::Done;
}

CommandResult repairFile(const Arguments& arguments)
{
    auto loaded = LoadedCharacter::load(arguments, arguments.all(fileArgument));
    if (!loaded)
        return fail(loaded.error());
    QStringList notes = check::repair(loaded->document(), [&] { return loaded->problems(); }).notes;
    for (const Problem& problem : loaded->problems())
        notes.append(problem.describedIn(loaded->pathOf(problem.document())));
    return writeOutput(arguments[outputOption], loaded->document().toBytes(), notes);
}

const CommandSet checkCommands{
    {"check",
     "Find what would crash the game or misbehave in it",
     {filesArgument, baseOption, gameOption(), jsonFlag},
     checkFiles},
    {"repair",
     "Apply every fix that needs no decision",
     {fileArgument, baseOption, gameOption(), outputOption},
     repairFile},
};

} // namespace
} // namespace rigsmith::cli
