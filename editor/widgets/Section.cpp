#include "editor/widgets/Section.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QToolButton>

namespace rigsmith::editor {

Section::Section(const QString& title, Level level, bool open, QWidget* parent)
    : QWidget(parent), m_heading(new QFrame), m_toggle(new QToolButton), m_body(new QWidget)
{
    if (level == Level::Top)
        setLook(m_heading, Look::Header);
    setLook(m_toggle, Look::Heading);
    m_toggle->setCheckable(true);
    m_toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toggle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_toggle->setFocusPolicy(Qt::TabFocus);
    m_toggle->setIconSize({14, 14});
    setTitle(title);
    row(m_heading, 4, {0, 0, 4, 0})->addWidget(m_toggle, 1);
    column(m_body, 4, {level == Level::Top ? 6 : 8, 0, 0, 4});
    QBoxLayout* layout = column(this, 4);
    layout->addWidget(m_heading);
    layout->addWidget(m_body);

    const auto fold = [this](bool nowOpen) {
        m_toggle->setIcon(icon(nowOpen ? "expanded" : "collapsed", &Theme::muted));
        if (nowOpen)
            Q_EMIT opened();
        m_body->setVisible(nowOpen);
    };
    setOpen(open);
    fold(open);
    connect(m_toggle, &QToolButton::toggled, this, fold);
}

void Section::setTitle(const QString& title)
{
    m_toggle->setText(asCaption(title));
}

bool Section::isOpen() const
{
    return m_toggle->isChecked();
}

void Section::setOpen(bool open)
{
    m_toggle->setChecked(open);
}

void Section::addToHeading(QWidget* widget)
{
    m_heading->layout()->addWidget(widget);
}

void Section::addToBody(QWidget* widget)
{
    m_body->layout()->addWidget(widget);
}

} // namespace rigsmith::editor
