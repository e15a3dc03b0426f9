#pragma once

#include <QStyledItemDelegate>

namespace rigsmith::editor {

/// Draws a row's icon and name, and a badge at its right end. The badge shrinks to a count where the name
/// needs the room.
class BadgeDelegate : public QStyledItemDelegate {
public:
    /// `role` gives a QStringList.
    BadgeDelegate(int role, QObject* parent) : QStyledItemDelegate(parent), m_role(role) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    int m_role;
};

} // namespace rigsmith::editor
