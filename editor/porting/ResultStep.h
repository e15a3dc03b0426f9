#pragma once

#include "editor/porting/PortSession.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace rigsmith::editor {

/// Runs the port when it is shown, and then gives its report and the folder to write it to.
class ResultStep : public QWidget {
    Q_OBJECT

public:
    explicit ResultStep(PortSession& session);

    /// Absolute. Until one is set, a new one beside the model.
    QString folder() const;
    void setFolder(const QString& folder);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QString usualFolder() const;
    void refresh();

    PortSession& m_session;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_run;
    QPlainTextEdit* m_report;
    QLineEdit* m_folder;
};

} // namespace rigsmith::editor
