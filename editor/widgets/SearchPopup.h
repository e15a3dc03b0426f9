#pragma once

#include <QFrame>

#include <functional>

class QLineEdit;
class QListWidget;

namespace rigsmith::editor {

/// A list under a search line, for choosing one entry by typing. It deletes itself when it closes.
class SearchPopup : public QFrame {
    Q_OBJECT

public:
    struct Entry {
        QString text;
        QString keywords; ///< Searched, but not shown.
        std::function<void()> choose;
    };

    SearchPopup(std::vector<Entry> entries, QWidget* parent);
    /// Kept on the screen. `current` is the entry that starts out selected.
    void popup(const QPoint& globalTopLeft, int width, int current = 0);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void filter();
    void chooseCurrent();

    std::vector<Entry> m_entries;
    QLineEdit* m_search;
    QListWidget* m_list;
};

} // namespace rigsmith::editor
