#pragma once

#include <QDialog>

namespace rigsmith::editor {

class ManualPage;

/// The manual, with its list of pages. It stays open beside the work.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// Shows the topic in the manual that belongs to `parent`, which is made if there is none.
    static void showTopic(const QString& topic, QWidget* parent);

private:
    explicit ManualWindow(QWidget* parent);

    ManualPage* m_page;
};

} // namespace rigsmith::editor
