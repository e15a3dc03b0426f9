#pragma once

#include <QObject>

namespace rigsmith::editor {

class Actions;
class Scene;

/// Opens the manual at the thing in hand: the dialog, field or panel that has the keyboard, or else the
/// physics of the selected bone.
class ContextHelp : public QObject {
    Q_OBJECT

public:
    ContextHelp(const Scene& scene, Actions& actions, QWidget* window);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    QString topicFor(const QWidget* widget) const;
    QString topicOfSelection() const;

    const Scene& m_scene;
    const Actions& m_actions;
};

} // namespace rigsmith::editor
