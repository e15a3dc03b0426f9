#include "editor/widgets/Parts.h"

#include <QAbstractItemView>
#include <QAction>
#include <QBoxLayout>
#include <QCache>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

/// A layout asks for the height of wrapped text many times over, and QLabel lays it out anew each time.
class WrappedLabel final : public QLabel {
public:
    int heightForWidth(int width) const override
    {
        if (const auto asked = std::tuple(text(), font(), contentsMargins()); asked != m_basis) {
            m_basis = asked;
            m_heights.clear();
        }
        const auto [known, isNew] = m_heights.try_emplace(width);
        if (isNew)
            known->second = QLabel::heightForWidth(width);
        return known->second;
    }

private:
    mutable std::tuple<QString, QFont, QMargins> m_basis;
    mutable std::map<int, int> m_heights;
};

QLabel* filled(QLabel* label, const QString& text, std::optional<Look> look)
{
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (look)
        setLook(label, *look);
    return label;
}

QBoxLayout* box(QBoxLayout::Direction direction, QWidget* parent, int spacing, QMargins margins)
{
    auto* layout = new QBoxLayout(direction, parent);
    layout->setSpacing(spacing);
    layout->setContentsMargins(margins);
    return layout;
}

} // namespace

QLabel* plainLabel(const QString& text, std::optional<Look> look)
{
    return filled(new QLabel, text, look);
}

QLabel* wrappedLabel(const QString& text, std::optional<Look> look)
{
    QLabel* label = filled(new WrappedLabel, text, look);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

ElidedLabel::ElidedLabel(const QString& text, std::optional<Look> look)
{
    filled(this, text, look);
}

void ElidedLabel::paintEvent(QPaintEvent*)
{
    QPainter(this).drawText(contentsRect(), int(alignment()),
                            fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

QToolButton* iconButton(const char* iconName, const QString& description)
{
    auto* button = new QToolButton;
    button->setIcon(icon(iconName, &Theme::muted));
    button->setIconSize({16, 16});
    button->setToolTip(description);
    button->setAccessibleName(description);
    setLook(button, Look::Compact);
    return button;
}

QPushButton* buttonFor(QAction* action, const QString& text)
{
    auto* button = new QPushButton(text.isEmpty() ? asCaption(action->iconText()) : text);
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::TabFocus);
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QString asToolTip(const QString& text)
{
    return text.isEmpty() ? text
                          : QStringLiteral("<qt>%1</qt>")
                                .arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

QString withoutMnemonic(QString caption)
{
    static const QRegularExpression mnemonic(QStringLiteral(R"(\(&.\)|&(?!&))"));
    return caption.remove(mnemonic);
}

QString asCaption(QString text)
{
    return text.replace(u'&', QStringLiteral("&&"));
}

QBoxLayout* column(QWidget* parent, int spacing, QMargins margins)
{
    return box(QBoxLayout::TopToBottom, parent, spacing, margins);
}

QBoxLayout* row(QWidget* parent, int spacing, QMargins margins)
{
    return box(QBoxLayout::LeftToRight, parent, spacing, margins);
}

QTreeWidget* tableOf(const QStringList& headings)
{
    auto* table = new QTreeWidget;
    table->setHeaderLabels(headings);
    table->setAccessibleName(headings.join(u", "));
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->header()->setMinimumSectionSize(110);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return table;
}

void fitRows(QTreeWidget& list)
{
    // Shaping text is slow, and after most edits a list has the texts that it had.
    static QCache<std::pair<QString, int>, int> heights(4000);
    const auto heightOf = [&](const QString& text, int width) {
        const std::pair key(text, width);
        if (!heights.contains(key))
            heights.insert(
                key,
                new int(list.fontMetrics().boundingRect({0, 0, width, 0}, Qt::TextWordWrap, text).height()));
        return *heights[key];
    };
    for (int row = 0; list.wordWrap() && row < list.topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list.topLevelItem(row);
        int height = 0;
        for (int column = 0; column < list.columnCount(); ++column) {
            const int trim = item->icon(column).isNull() ? 12 : 38;
            height =
                std::max(height, heightOf(item->text(column), std::max(list.columnWidth(column) - trim, 60)));
        }
        item->setSizeHint(0, {60, height + 10});
    }
}

QLabel* addEmptyHint(QAbstractItemView* view, const QString& text)
{
    QLabel* hint = wrappedLabel(text, Look::Muted);
    hint->setAlignment(Qt::AlignCenter);
    hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    column(view->viewport(), 0, {12, 4, 12, 4})->addWidget(hint);
    const QAbstractItemModel* model = view->model();
    const auto update = [hint, model] { hint->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, hint, update);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, hint, update);
    QObject::connect(model, &QAbstractItemModel::modelReset, hint, update);
    QObject::connect(model, &QAbstractItemModel::layoutChanged, hint, update);
    update();
    return hint;
}

} // namespace rigsmith::editor
