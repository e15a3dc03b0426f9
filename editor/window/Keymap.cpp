#include "editor/window/Keymap.h"

#include "editor/documents/Settings.h"

#include <QAction>
#include <QMetaEnum>

namespace rigsmith::editor {
namespace {

using enum Command;

constexpr auto blenderKeys = std::to_array<std::pair<Command, const char*>>({
    {Grab, "G"},
    {GrabToRotate, "R"},
    {SelectAll, "A; Ctrl+A"},
    {SelectNone, "Alt+A"},
    {AddChild, "E; Ins"},
    {Duplicate, "Shift+D"},
    {Remove, "X; Del"},
    {Reparent, "Ctrl+P"},
    {ShowHidden, "Alt+H; Ctrl+H"},
    {SelectTool, "W"},
    {MoveTool, "Shift+Q"},
    {RotateTool, "Shift+R"},
    {LocalSpace, ","},
    {CommonPivot, "."},
    {FrameSelection, "Num+.; F"},
    {StepFrame, "Ctrl+Right"},
    {SetRoll, "Ctrl+R"},
});

QString nameOf(Command command)
{
    return QString::fromLatin1(QMetaEnum::fromType<Command>().valueToKey(int(command)));
}

} // namespace

Keymap::Keymap(Actions& actions) : m_actions(actions)
{
    for (const auto& [command, action] : actions.all())
        m_usual[command] = action->shortcuts();
    apply();
}

void Keymap::setBlenderKeys(bool on)
{
    settings::blenderKeys.set(on);
    apply();
}

void Keymap::assign(Command command, const QKeySequence& keys)
{
    QVariantMap own = settings::ownKeys.get();
    for (QVariant& other : own) {
        if (other == keys.toString())
            other = QString();
    }
    own[nameOf(command)] = keys.toString();
    settings::ownKeys.set(own);
    apply();
}

void Keymap::forgetOwnKeys()
{
    settings::ownKeys.set({});
    apply();
}

void Keymap::apply()
{
    auto keymap = m_usual;
    const auto give = [&](Command command, QList<QKeySequence> keys) {
        keys.removeAll(QKeySequence());
        for (auto& [other, taken] : keymap)
            taken.removeIf([&](const QKeySequence& key) { return keys.contains(key); });
        keymap[command] = keys;
    };
    if (settings::blenderKeys.get()) {
        for (const auto& [command, keys] : blenderKeys)
            give(command, QKeySequence::listFromString(QLatin1String(keys)));
    }
    const QVariantMap own = settings::ownKeys.get();
    for (const auto& [command, usual] : m_usual) {
        if (const auto found = own.find(nameOf(command)); found != own.end())
            give(command, {QKeySequence(found->toString())});
    }
    for (const auto& [command, keys] : keymap) {
        if (keys != m_actions[command]->shortcuts())
            m_actions.setKeys(command, keys);
    }
}

} // namespace rigsmith::editor
