#include "editor/window/Dock.h"

#include "editor/widgets/Theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace rigsmith::editor {
namespace {

/// It leaves the left button to the dock, which moves by it and floats on a double click.
class Grip final : public QWidget {
public:
    explicit Grip(QDockWidget& dock) : m_dock(dock)
    {
        setCursor(Qt::OpenHandCursor);
        setAttribute(Qt::WA_Hover);
        setToolTip(
            Dock::tr("Drag to move this panel. Double-click to float it, and right-click to hide it."));
    }

    QSize sizeHint() const override { return {40, 9}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(underMouse() ? theme().accent : theme().border);
        painter.drawRoundedRect(QRectF(width() / 2.0 - 16, 3, 32, 3), 1.5, 1.5);
    }

    void contextMenuEvent(QContextMenuEvent* event) override
    {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(m_dock.isFloating() ? Dock::tr("Dock") : Dock::tr("Float"), this,
                        [this] { m_dock.setFloating(!m_dock.isFloating()); });
        menu->addAction(Dock::tr("Hide"), &m_dock, &QWidget::hide);
        menu->popup(event->globalPos());
    }

    QDockWidget& m_dock;
};

} // namespace

Dock::Dock(const QString& key, const QString& title, QWidget* contents, QWidget* parent)
    : QDockWidget(title, parent)
{
    setObjectName(key);
    setTitleBarWidget(new Grip(*this));
    setWidget(contents);
}

} // namespace rigsmith::editor
