#pragma once

#include "editor/dressing/GarmentContext.h"

#include <QTabWidget>

class QBoxLayout;
class QScrollArea;

namespace rigsmith::editor {

enum class Command;
class Section;
class ToolPage;
class ViewHandles;

/// The right-hand side of the window. It shows `properties` alone until a garment tool is asked for, and from
/// then on has a second tab with the tools' pages, one open at a time.
class GarmentPanel : public QTabWidget {
    Q_OBJECT

public:
    GarmentPanel(const GarmentContext& context, QWidget* properties);
    ~GarmentPanel() override;

    void takePointerFrom(QWidget* viewWidget);
    void showProperties() { setCurrentIndex(0); }

Q_SIGNALS:
    /// A tool was asked for, so the panel should be in sight.
    void wanted();

private:
    struct Step {
        Command command;
        Section* section;
        ToolPage* page;
    };

    void build();
    void addStep(QBoxLayout& layout, Command command, const QString& title, ToolPage* page);
    void open(Command command);
    /// Gives the page in sight the scene's news and the view.
    void follow();

    GarmentContext m_context;
    std::unique_ptr<ViewHandles> m_handles;
    QScrollArea* m_tools = nullptr;
    std::vector<Step> m_steps;
};

} // namespace rigsmith::editor
