#pragma once

#include "editor/window/MainWindow.h"
#include "tests/support/Fixtures.h"
#include "viewport/ViewWidget.h"

#include <QTemporaryDir>

class QDialog;

namespace rigsmith::editor {
class BoneTree;
class NumberBox;
} // namespace rigsmith::editor

namespace rigsmith::test {

/// The real window, with fresh settings, and the things that a user does to it.
class Driver {
public:
    Driver();

    editor::MainWindow& window() { return *m_window; }
    editor::Editor& parts() { return m_window->editor(); }
    editor::OpenDocument& current() { return *m_window->editor().workspace.current(); }
    const Document& document() { return current().document(); }
    QString path(const QString& name) const { return m_folder.filePath(name); }

    /// Saves `document` under `name` and opens that file.
    void open(const Document& document, const QString& name = "rig.xml");
    void select(const QStringList& bones);
    QStringList selection();
    void trigger(editor::Command command);
    /// Sent to the widget that has the focus, as the keyboard would.
    static void press(const QKeySequence& keys);
    /// Replaces the text of a line edit and presses Return.
    static void type(QWidget* input, const QString& text);

    /// The first visible widget of that type and name.
    template <class Widget = QWidget>
    Widget* find(const QString& name = {})
    {
        settle();
        for (Widget* widget : m_window->findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        throw std::runtime_error("No such widget is visible: " + name.toStdString());
    }

    editor::NumberBox* box(const QString& field, int component = 0);
    QWidget* viewport() { return find("viewport"); }
    QPoint pixelOf(const Vec3& point);
    /// On the shaft, clear of the joints.
    QPoint pixelOf(const QString& bone);
    int figureIndexOf(const QString& bone);
    /// Presses at `from` and moves to `to`, without letting go.
    static void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

    /// Runs `act` on the next modal dialog.
    void onDialog(std::function<void(QDialog&)> act);
    /// Clicks that button of the next modal dialog, and keeps what the dialog said.
    void answer(const QString& button);
    /// Takes `name`, in the driver's folder, in the next file dialog.
    void chooseFile(const QString& name);
    QString lastQuestion() const { return m_lastQuestion; }
    QString notice();

    static void settle();

private:
    QTemporaryDir m_folder;
    std::unique_ptr<editor::MainWindow> m_window;
    QString m_lastQuestion;
};

/// The recovery copies anywhere below `folder`.
QStringList copiesIn(const QString& folder);

} // namespace rigsmith::test

#define REQUIRE_OPENGL()                                                                                     \
    if (!rigsmith::viewport::hasOpenGL())                                                                    \
    QSKIP("There is no OpenGL. Run the tests with a display, or under xvfb-run.")
