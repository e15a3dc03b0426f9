#pragma once

#include "editor/widgets/Theme.h"

#include <QLabel>

class QAbstractItemView;
class QBoxLayout;
class QPushButton;
class QToolButton;
class QTreeWidget;

// Small pieces that every panel uses. None of them renders a user's text as markup.
namespace rigsmith::editor {

QLabel* plainLabel(const QString& text, std::optional<Look> look = {});
QLabel* wrappedLabel(const QString& text, std::optional<Look> look = {});

/// Shortens its text to fit, and so never widens its panel.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, std::optional<Look> look = {});
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// `description` is its tooltip and its accessible name.
QToolButton* iconButton(const char* iconName, const QString& description);

/// A push button that triggers `action` and is enabled with it. With no `text`, it has the action's.
QPushButton* buttonFor(QAction* action, const QString& text = {});

/// For a tooltip, which has no plain-text mode.
QString asToolTip(const QString& text);
/// For a button, tab or menu item, where `&` would mark a shortcut.
QString asCaption(QString text);
/// The other way, and without the "(&X)" that Chinese adds.
QString withoutMnemonic(QString caption);

/// With no margins unless they are given.
QBoxLayout* column(QWidget* parent, int spacing = 0, QMargins margins = {});
QBoxLayout* row(QWidget* parent, int spacing = 0, QMargins margins = {});

/// A flat list with columns that fit their contents.
QTreeWidget* tableOf(const QStringList& headings);
/// Makes each row tall enough for its wrapped text, which the view does not do by itself.
void fitRows(QTreeWidget& list);

/// Shows a line in the middle of `view` while it has no rows. The label is returned so that the line can
/// change.
QLabel* addEmptyHint(QAbstractItemView* view, const QString& text);

} // namespace rigsmith::editor
