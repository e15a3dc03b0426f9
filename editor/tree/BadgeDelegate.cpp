#include "editor/tree/BadgeDelegate.h"

#include "editor/widgets/Theme.h"

#include <QPainter>

namespace rigsmith::editor {

namespace {

constexpr int margin = 3;

/// Within `room`, at its right end.
void drawBadge(QPainter& painter, QFont font, const QRect& room, const QStringList& badges)
{
    font.setPointSizeF(font.pointSizeF() * 0.85);
    const QFontMetrics metrics(font);
    QString text = badges.front();
    if (badges.size() > 1)
        text += badges.count(text) == badges.size() ? QStringLiteral(" ×%1").arg(badges.size())
                                                    : QStringLiteral(" +%1").arg(badges.size() - 1);
    int width = metrics.horizontalAdvance(text) + 10;
    if (width > room.width()) {
        text = QString::number(badges.size());
        width = metrics.horizontalAdvance(text) + 10;
    }
    if (width > room.width())
        return;

    const QRectF pill(room.right() - width, room.top(), width, room.height());
    QColor fill = theme().driven;
    fill.setAlpha(38);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(pill, 4, 4);
    painter.setFont(font);
    painter.setPen(theme().driven);
    painter.drawText(pill, Qt::AlignCenter, text);
}

} // namespace

void BadgeDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const
{
    // The style would lay the name out three times, which is most of what scrolling the tree costs.
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &item, painter, option.widget);
    painter->save();
    item.icon.paint(painter, QStyle::alignedRect(item.direction, Qt::AlignLeft | Qt::AlignVCenter,
                                                 option.decorationSize, item.rect.translated(margin, 0)));

    const QRect room = item.rect.adjusted(option.decorationSize.width() + 3 * margin, 0, -margin, 0);
    const int width = item.fontMetrics.horizontalAdvance(item.text);
    painter->setFont(item.font);
    painter->setPen(item.state.testFlag(QStyle::State_Selected) ? theme().text : item.palette.text().color());
    painter->drawText(room, Qt::AlignVCenter,
                      width <= room.width()
                          ? item.text
                          : item.fontMetrics.elidedText(item.text, item.textElideMode, room.width()));
    if (const QStringList badges = index.data(m_role).toStringList(); !badges.isEmpty())
        drawBadge(*painter, item.font, room.adjusted(width + 2 * margin, margin, -1, -margin), badges);
    painter->restore();
}

QSize BadgeDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 6};
}

} // namespace rigsmith::editor
