#pragma once

#include <QWidget>

class QBoxLayout;

namespace rigsmith::editor {

class Actions;
class FileCommands;

/// What the window shows while nothing is open: ways in, examples and recent files.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(FileCommands& files, Actions& actions, QWidget* parent = nullptr);

private:
    void listRecentFiles();

    FileCommands& m_files;
    QBoxLayout* m_recent;
};

} // namespace rigsmith::editor
