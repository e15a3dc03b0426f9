#pragma once

#include <QDialog>

class QProgressBar;

namespace rigsmith::editor {

/// Stands in front of the window while a file is read. Cancel rejects it; the reader accepts it when done.
class ProgressDialog : public QDialog {
    Q_OBJECT

public:
    ProgressDialog(QWidget* parent, const QString& path);

    void showPercent(int percent);

private:
    QProgressBar* m_bar;
};

} // namespace rigsmith::editor
