#pragma once

#include <QString>

namespace rigsmith::gui {

/// Tells the user why the editor does not start. Make it before the application, whose first open file would
/// take the place of a missing standard error.
class Refusal {
public:
    static constexpr int exitCode = 2;

    Refusal();

    /// For a run that nobody watches.
    void neverShowBox() { m_showsBox = false; }
    /// Prints the message. A program that was started by a click on Windows has nowhere to print, and shows
    /// it in a box. Returns the exit code.
    int operator()(const QString& message) const;

private:
    bool m_showsBox;
};

/// To standard error.
void printError(const QString& message);

} // namespace rigsmith::gui
