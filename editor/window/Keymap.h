#pragma once

#include "editor/actions/Actions.h"

namespace rigsmith::editor {

/// Gives the commands their keys: the table's, then Blender's if they are chosen, then the user's own.
/// A key that a later layer uses is taken from whichever command had it, so no two ever clash.
class Keymap {
public:
    /// `actions` must still have the table's keys.
    explicit Keymap(Actions& actions);

    const Actions& actions() const { return m_actions; }
    void setBlenderKeys(bool on);
    /// An empty sequence leaves the command with no key.
    void assign(Command command, const QKeySequence& keys);
    void forgetOwnKeys();

private:
    void apply();

    Actions& m_actions;
    std::map<Command, QList<QKeySequence>> m_usual;
};

} // namespace rigsmith::editor
