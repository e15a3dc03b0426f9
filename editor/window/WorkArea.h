#pragma once

#include "editor/documents/Workspace.h"

#include <QWidget>

class QSplitter;

namespace rigsmith::viewport {
class View;
}

namespace rigsmith::editor {

class Actions;
class FileCommands;

/// The panels around the viewport, shown while a document is open.
class WorkArea : public QWidget {
    Q_OBJECT

public:
    WorkArea(Workspace& workspace, viewport::View& view, FileCommands& files, Actions& actions,
             QWidget* parent = nullptr);

    QByteArrayList saveLayout() const;
    void restoreLayout(const QByteArrayList& states);

private:
    QSplitter* addSplitter(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> parts,
                           int stretched);

    QList<QSplitter*> m_splitters;
};

} // namespace rigsmith::editor
