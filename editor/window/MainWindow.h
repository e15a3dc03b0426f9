#pragma once

#include "editor/window/Editor.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace rigsmith::editor {

class WorkArea;

/// Owns the editor, and shows the start page or the work area.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Editor& editor() { return m_editor; }
    void setVisible(bool visible) override;

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void bindCommands();
    void showState();

    Editor m_editor{this};
    QStackedWidget* m_pages = nullptr;
    WorkArea* m_workArea = nullptr;
    QLabel* m_status = nullptr;
};

} // namespace rigsmith::editor
