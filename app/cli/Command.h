#pragma once

#include "model/edit/Operation.h"

#include <QMap>

class QJsonObject;

namespace rigsmith::cli {

enum class ExitCode { Done = 0, FoundErrors = 1, Refused = 2 };

/// An argument or option. Its name says which: `FILE`, `--parent`, `-o,--output`.
struct Parameter {
    enum class Kind { Required, Optional, Flag, OneOrMore, AnyNumber };

    const char* name;
    Kind kind;
    const char* help;
    std::vector<std::string> choices;
};

/// What was given for each parameter.
class Arguments {
public:
    void set(const Parameter& parameter, const QStringList& values)
    {
        m_values.insert(parameter.name, values);
    }

    bool has(const Parameter& parameter) const { return !all(parameter).isEmpty(); }
    QStringList all(const Parameter& parameter) const { return m_values.value(parameter.name); }
    QString operator[](const Parameter& parameter) const { return all(parameter).value(0); }

private:
    QMap<QByteArray, QStringList> m_values;
};

/// An error's message already names its file.
using CommandResult = Result<ExitCode>;

struct Command {
    const char* name; ///< One word, or a group and a word.
    const char* summary;
    std::vector<Parameter> parameters;
    CommandResult (*run)(const Arguments&);
};

/// Each file of commands defines one of these, which adds them to the program.
struct CommandSet {
    explicit CommandSet(std::initializer_list<Command> commands);
    static std::vector<Command>& all();
};

inline const Parameter fileArgument{"FILE", Parameter::Kind::Required,
                                    "A skeleton that AnvilToolkit exported as XML"};
inline const Parameter boneArgument{"BONE", Parameter::Kind::Required,
                                    "A name, or a hash in decimal or as x and eight hex digits"};
inline const Parameter pathArgument{"PATH", Parameter::Kind::Required,
                                    "A field, such as Hips/LocalPosition or Tail/Modifiers/0/Mass"};
inline const Parameter outputOption{"-o,--output", Parameter::Kind::Required,
                                    "The file to write, which may be the input"};
inline const Parameter jsonFlag{"--json", Parameter::Kind::Flag, "Print JSON"};

/// Saves the file, and then prints the notes.
CommandResult writeOutput(const QString& path, const QByteArray& bytes, const QStringList& notes);

/// Loads FILE, applies `operation` and writes the output. The operation's notes are printed.
CommandResult editFile(const Arguments& arguments, const edit::Operation& operation);

void printLine(const QString& text);
void printJson(const QJsonObject& object);
/// To standard error.
void printRemark(const QString& text);

} // namespace rigsmith::cli
