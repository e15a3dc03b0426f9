#include "app/cli/Command.h"

#include "model/character/Companions.h"
#include "model/core/Files.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>

namespace rigsmith::cli {

CommandSet::CommandSet(std::initializer_list<Command> commands)
{
    all().insert(all().end(), commands);
}

std::vector<Command>& CommandSet::all()
{
    static std::vector<Command> commands;
    return commands;
}

CommandResult writeOutput(const QString& path, const QByteArray& bytes, const QStringList& notes)
{
    return locatedIn(path, saveFile(path, bytes)).map([&] {
        for (const QString& note : notes)
            printRemark(note);
        return ExitCode::Done;
    });
}

CommandResult editFile(const Arguments& arguments, const edit::Operation& operation)
{
    const QString input = arguments[fileArgument];
    auto document = locatedIn(input, character::loadEditable(input));
    if (!document)
        return fail(document.error());
    return locatedIn(input, operation(*document)).and_then([&](const edit::Outcome& outcome) {
        return writeOutput(arguments[outputOption], document->toBytes(), outcome.cautions + outcome.notes);
    });
}

void printLine(const QString& text)
{
    std::puts(text.toUtf8().constData());
}

void printJson(const QJsonObject& object)
{
    std::fputs(QJsonDocument(object).toJson().constData(), stdout);
}

void printRemark(const QString& text)
{
    std::fprintf(stderr, "%s\n", text.toUtf8().constData());
}

} // namespace rigsmith::cli
