#pragma once

#include <QMainWindow>
#include <QWidget>

class QDockWidget;

namespace rigsmith::editor {

struct Editor;
class GarmentPanel;
class GraphPanel;
class PropertyPanel;

/// The panels around the viewport, shown while a document is open. The view stays in the middle, so no move
/// of a panel costs it its OpenGL context.
class WorkArea : public QMainWindow {
    Q_OBJECT

public:
    explicit WorkArea(Editor& editor, QWidget* parent = nullptr);

    /// It has to wait for the graphics driver, so it comes last, just before the window is first shown.
    void addView(Editor& editor);

    /// One for each panel, to show or hide it.
    QList<QAction*> panelActions() const;
    QByteArray saveLayout() const;
    /// It applies when the work area is next shown. Nothing, or a damaged layout, gives the usual one.
    void restoreLayout(const QByteArray& layout) { m_layout = layout; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void buildLeft(Editor& editor, PropertyPanel& properties);
    QWidget* buildStage(Editor& editor);
    void buildBottom(Editor& editor, PropertyPanel& properties);
    void resetLayout();

    GarmentPanel* m_garments = nullptr;
    GraphPanel* m_graph = nullptr;
    QWidget* m_picture = nullptr;
    QDockWidget* m_bones = nullptr;
    QDockWidget* m_scene = nullptr;
    QDockWidget* m_properties = nullptr;
    QDockWidget* m_bottom = nullptr;
    QByteArray m_layout; ///< While it is hidden.
};

} // namespace rigsmith::editor
