#pragma once

#include <QWidget>

class QSplitter;

namespace rigsmith::editor {

struct Editor;
class GraphPanel;
class PropertyPanel;

/// The panels around the viewport, shown while a document is open.
class WorkArea : public QWidget {
    Q_OBJECT

public:
    explicit WorkArea(Editor& editor, QWidget* parent = nullptr);

    /// It has to wait for the graphics driver, so it comes last, just before the window is first shown.
    void addView(Editor& editor);

    QByteArrayList saveLayout() const;
    void restoreLayout(const QByteArrayList& states);

private:
    QWidget* buildLeft(Editor& editor, PropertyPanel& properties);
    QWidget* buildCentre(Editor& editor, PropertyPanel& properties);
    QSplitter* addSplitter(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> parts,
                           int stretched);

    GraphPanel* m_graph = nullptr;
    QWidget* m_picture = nullptr;
    QList<QSplitter*> m_splitters;
};

} // namespace rigsmith::editor
