#pragma once

#include "editor/actions/Actions.h"
#include "editor/actions/BoneCommands.h"
#include "editor/documents/FileCommands.h"
#include "editor/scene/ViewController.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace rigsmith::editor {

class WorkArea;

/// Owns the parts of the editor and introduces them to each other.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    FileCommands& files() { return m_files; }
    const Actions& commands() const { return m_actions; }
    viewport::View& view() { return m_view; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void bindCommands();
    void showState();

    Workspace m_workspace;
    Actions m_actions{this};
    viewport::View m_view;
    FileCommands m_files{m_workspace, m_actions, this};
    BoneCommands m_boneCommands{m_workspace, m_actions, this};
    ViewController m_viewController{m_workspace, m_view, m_actions};
    QStackedWidget* m_pages = nullptr;
    WorkArea* m_workArea = nullptr;
    QLabel* m_status = nullptr;
};

} // namespace rigsmith::editor
