#pragma once

#include "editor/dressing/GarmentContext.h"
#include "editor/dressing/ViewHandles.h"
#include "model/anvil/ClassTable.h"

#include <QHash>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QGridLayout;
class QPushButton;

namespace rigsmith::editor {

class NumberBox;

/// One step of the Garment panel. While it is open it has the view's handles, and follows the scene.
class ToolPage : public QWidget, public ViewTool {
    Q_OBJECT

public:
    /// Shows the scene as it is now. It is called only while the page is open and there is a character.
    virtual void refresh() = 0;
    virtual ViewTool& viewTool() { return *this; }

protected:
    /// `purpose` is a sentence for the top of the page.
    ToolPage(const GarmentContext& context, const QString& purpose);

    /// Each of these goes below what is there. `key` is the widget's object name.
    void addWidget(QWidget* widget);
    void addRow(const QString& label, QWidget* field, const char* key);
    QComboBox* addChoice(const QString& label, const char* key);
    NumberBox* addNumber(const QString& label, const char* key, anvil::Range range,
                         const QString& suffix = {});
    QPushButton* addButton(const QString& text, const char* key);
    void setRowVisible(QWidget* field, bool isVisible);

    void refuse(const QString& reason) const;
    void redraw() const;

    const GarmentContext m_context;

private:
    /// Not a QFormLayout, which in Qt 6.4 may leave a row no height once it has been hidden.
    QGridLayout* m_grid;
    QHash<const QWidget*, QWidget*> m_captions; ///< By their fields.
};

/// Lists `texts`, and keeps the chosen one where it is still among them. No signal is sent.
void setChoices(QComboBox& box, const QStringList& texts);

} // namespace rigsmith::editor
