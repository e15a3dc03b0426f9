#include "editor/widgets/NoticeBar.h"

#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPushButton>
#include <QToolButton>

namespace rigsmith::editor {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent),
      m_symbol(plainLabel({})),
      m_text(wrappedLabel({})),
      m_showAll(new QPushButton(tr("Show All"))),
      m_remedyButton(new QPushButton)
{
    setLook(this, Look::Notice);
    QToolButton* dismiss = iconButton("close", tr("Dismiss"));
    QBoxLayout* layout = row(this, 10, {12, 9, 8, 9});
    layout->addWidget(m_symbol, 0, Qt::AlignTop);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_showAll, 0, Qt::AlignTop);
    layout->addWidget(m_remedyButton, 0, Qt::AlignTop);
    layout->addWidget(dismiss, 0, Qt::AlignTop);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_showAll, &QPushButton::clicked, this, [this] { showLines(this, tr("What Changed"), m_lines); });
    m_remedyButton->setObjectName("remedy");
    connect(m_remedyButton, &QPushButton::clicked, this, [this] {
        hide();
        m_remedy->trigger();
    });
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (underMouse())
            return;
        hide();
        m_timer.stop();
    });
    parent->installEventFilter(this);
    hide();
}

void NoticeBar::post(NoticeKind kind, const QStringList& lines)
{
    offer(kind, lines, nullptr);
}

void NoticeBar::offer(NoticeKind kind, const QStringList& lines, QAction* remedy)
{
    constexpr int mostLines = 4;
    m_remedy = remedy;
    m_remedyButton->setText(remedy ? asCaption(remedy->iconText()) : QString());
    m_remedyButton->setVisible(remedy != nullptr);
    m_lines = lines;
    const QIcon symbol = kind == NoticeKind::Note      ? icon("note", &Theme::muted)
                         : kind == NoticeKind::Warning ? icon("warning", &Theme::warning)
                                                       : icon("error", &Theme::error);
    m_symbol->setPixmap(symbol.pixmap(18));
    m_text->setText(lines.mid(0, mostLines).join(u'\n'));
    m_showAll->setVisible(lines.size() > mostLines);
    setVisible(!lines.isEmpty());
    place();
    raise();
    constexpr int millisecondsPerCharacter = 70;
    m_timer.start(4000 + millisecondsPerCharacter * int(m_text->text().size()));
}

void NoticeBar::place()
{
    constexpr int margin = 12;
    const QSize room = parentWidget()->size();
    int trim = 90;
    for (const QPushButton* button : {m_showAll, m_remedyButton})
        trim += button->isHidden() ? 0 : button->sizeHint().width() + 10;
    const int width = std::min(
        {m_text->fontMetrics().size(0, m_text->text()).width() + trim, room.width() - 2 * margin, 680});
    const int height = heightForWidth(width);
    setGeometry((room.width() - width) / 2, room.height() - height - margin, width, height);
}

bool NoticeBar::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

} // namespace rigsmith::editor
