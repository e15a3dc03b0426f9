#pragma once

#include <QDockWidget>

namespace rigsmith::editor {

/// A panel that can be moved, floated and hidden. Its contents name it already, so in place of a title it has
/// a slim grip.
class Dock : public QDockWidget {
    Q_OBJECT

public:
    /// Saved layouts know it by `key`.
    Dock(const QString& key, const QString& title, QWidget* contents, QWidget* parent);
};

} // namespace rigsmith::editor
