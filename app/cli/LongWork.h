#pragma once

#include "app/cli/Command.h"
#include "model/dressing/Package.h"

// What the commands share that search for physics and write a folder.
namespace rigsmith::cli {

inline const Parameter sceneArgument{"SCENE", Parameter::Kind::Required, "A scene file"};
inline const Parameter folderOption{"-o,--output", Parameter::Kind::Required, "The folder to write"};
inline const Parameter livelinessOption{"--liveliness", Parameter::Kind::Optional,
                                        "From 0, calm, to 1; 0.5 if not given"};
inline const Parameter triesOption{"--tries", Parameter::Kind::Optional,
                                   "How many settings the search tries; 150 if not given"};

/// The option's number, or `fallback` where it is not given. Fails outside the bounds.
Result<double> numberOf(const Arguments& arguments, const Parameter& option, double fallback, double least,
                        double most);
Result<int> wholeNumberOf(const Arguments& arguments, const Parameter& option, int fallback, int least,
                          int most);

struct Effort {
    double liveliness;
    int tries;
};

/// Reads those options, and makes sure that the folder has a place before the long work starts.
Result<Effort> effortOf(const Arguments& arguments);

/// Shows a percentage on standard error while it lives, if that is a terminal.
class TerminalProgress {
public:
    TerminalProgress();
    ~TerminalProgress();
    Q_DISABLE_COPY_MOVE(TerminalProgress)

    Progress progress();

private:
    bool m_isShown;
    int m_percent = -1;
};

/// Writes the folder, and then prints the package's notes.
CommandResult writeFolder(const Arguments& arguments, const dressing::Package& package);

} // namespace rigsmith::cli
