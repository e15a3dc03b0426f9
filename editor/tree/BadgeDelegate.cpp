#include "editor/tree/BadgeDelegate.h"

#include "editor/widgets/Theme.h"

#include <QPainter>

namespace rigsmith::editor {

void BadgeDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const
{
    QStyledItemDelegate::paint(painter, option, index);
    const QStringList badges = index.data(m_role).toStringList();
    if (badges.isEmpty())
        return;

    QFont font = option.font;
    font.setPointSizeF(font.pointSizeF() * 0.85);
    const auto widthOf = [metrics = QFontMetrics(font)](const QString& text) {
        return metrics.horizontalAdvance(text) + 10;
    };
    QString text = badges.front();
    if (badges.size() > 1)
        text += badges.count(text) == badges.size() ? QStringLiteral(" ×%1").arg(badges.size())
                                                    : QStringLiteral(" +%1").arg(badges.size() - 1);
    const int room = option.rect.width() - option.decorationSize.width() -
                     option.fontMetrics.horizontalAdvance(index.data().toString()) - 20;
    if (widthOf(text) > room)
        text = QString::number(badges.size());
    if (widthOf(text) > room)
        return;

    const QRectF pill(option.rect.right() - widthOf(text) - 4, option.rect.top() + 3, widthOf(text),
                      option.rect.height() - 6);
    QColor fill = theme().driven;
    fill.setAlpha(38);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(Qt::NoPen);
    painter->setBrush(fill);
    painter->drawRoundedRect(pill, 4, 4);
    painter->setFont(font);
    painter->setPen(theme().driven);
    painter->drawText(pill, Qt::AlignCenter, text);
    painter->restore();
}

QSize BadgeDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 6};
}

} // namespace rigsmith::editor
