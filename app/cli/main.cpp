#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "model/core/Memory.h"
#include "model/core/Translations.h"

#include <QCoreApplication>

#include <CLI/CLI.hpp>

using namespace rigsmith;
using namespace rigsmith::cli;

namespace {

/// CLI11 takes any word that starts with a dash and no digit for an option, so `-.5` and `-Infinity` get a
/// mark.
constexpr char valueMark = '\x01';

void declare(CLI::App& subcommand, const Parameter& parameter, Arguments& arguments)
{
    using enum Parameter::Kind;
    if (parameter.kind == Flag) {
        subcommand.add_flag_callback(
            parameter.name, [&] { arguments.set(parameter, {QString()}); }, parameter.help);
        return;
    }
    const auto store = [&](const CLI::results_t& words) {
        QStringList values;
        for (const std::string& word : words)
            values.append(QString::fromStdString(word.substr(word.starts_with(valueMark) ? 1 : 0)));
        arguments.set(parameter, values);
        return true;
    };
    CLI::Option* option = subcommand.add_option(parameter.name, store, parameter.help);
    option->required(parameter.kind == Required || parameter.kind == OneOrMore);
    if (parameter.kind == OneOrMore || parameter.kind == AnyNumber) {
        option->take_all();
        if (option->get_positional())
            option->expected(1, -1)->allow_extra_args();
    }
    if (!parameter.choices.empty())
        option->check(CLI::IsMember(parameter.choices));
}

CLI::App* addSubcommand(CLI::App& app, const Command& command)
{
    const std::string name = command.name;
    const size_t space = name.find(' ');
    if (space == std::string::npos)
        return app.add_subcommand(name, command.summary);
    const std::string group = name.substr(0, space);
    if (app.get_subcommands([&](const CLI::App* other) { return other->get_name() == group; }).empty())
        app.add_subcommand(group, "See " + group + " --help")->require_subcommand(1);
    return app.get_subcommand(group)->add_subcommand(name.substr(space + 1), command.summary);
}

/// In the reverse order that CLI11 asks for.
std::vector<std::string> commandLine()
{
    std::vector<std::string> words;
    for (const QString& argument : QCoreApplication::arguments().mid(1)) {
        const bool isNumber =
            argument.startsWith(u'-') && anvil::parseReal(argument.section(u',', 0, 0).toStdString());
        words.insert(words.begin(), isNumber ? valueMark + argument.toStdString() : argument.toStdString());
    }
    return words;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const Utf8Console console;
    installTranslations();

    CLI::App app("Reads and edits the skeletons that AnvilToolkit exports as XML.", "rigsmith-cli");
    // On Windows a network path, //server/share, would be read as an option. Subcommands inherit this.
    app.allow_windows_style_options(false);
    app.set_version_flag("--version", "rigsmith-cli " RIGSMITH_VERSION);
    app.require_subcommand(1);

    std::vector<Command>& commands = CommandSet::all();
    std::ranges::sort(commands, {}, [](const Command& command) { return std::string_view(command.name); });
    Arguments arguments;
    const Command* chosen = nullptr;
    for (const Command& command : commands) {
        CLI::App* subcommand = addSubcommand(app, command);
        subcommand->callback([&] { chosen = &command; });
        for (const Parameter& parameter : command.parameters)
            declare(*subcommand, parameter, arguments);
    }
    try {
        app.parse(commandLine());
    } catch (const CLI::ParseError& error) {
        return int(app.exit(error) == 0 ? ExitCode::Done : ExitCode::Refused);
    }

    const CommandResult result = withinMemory([&] { return chosen->run(arguments); });
    if (!result)
        printRemark(result.error().message);
    return int(result.value_or(ExitCode::Refused));
}
