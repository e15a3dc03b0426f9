#include "editor/widgets/SearchPopup.h"

#include "editor/widgets/Parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>

namespace rigsmith::editor {

SearchPopup::SearchPopup(std::vector<Entry> entries, QWidget* parent)
    : QFrame(parent, Qt::Popup),
      m_entries(std::move(entries)),
      m_search(new QLineEdit),
      m_list(new QListWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setLook(this, Look::Popup);
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->installEventFilter(this);
    m_list->setAccessibleName(tr("Matches"));
    m_list->setUniformItemSizes(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addEmptyHint(m_list, tr("Nothing matches."));
    QBoxLayout* layout = column(this, 6, {6, 6, 6, 6});
    layout->addWidget(m_search);
    layout->addWidget(m_list);
    connect(m_search, &QLineEdit::textChanged, this, &SearchPopup::filter);
    connect(m_search, &QLineEdit::returnPressed, this, &SearchPopup::chooseCurrent);
    connect(m_list, &QListWidget::itemClicked, this, &SearchPopup::chooseCurrent);
    filter();
}

void SearchPopup::popup(const QPoint& globalTopLeft, int width, int current)
{
    const QRect room = parentWidget()->screen()->availableGeometry();
    QRect place(globalTopLeft, QSize(width, 320));
    place.moveRight(std::min(place.right(), room.right()));
    place.moveBottom(std::min(place.bottom(), room.bottom()));
    setGeometry(place);
    show();
    m_list->setCurrentRow(current);
    m_search->setFocus();
}

void SearchPopup::filter()
{
    const QString query = m_search->text().trimmed();
    const QStringList words = query.split(u' ', Qt::SkipEmptyParts);
    m_list->clear();
    int best = 0;
    for (size_t i = 0; i < m_entries.size(); ++i) {
        const Entry& entry = m_entries[i];
        const auto matches = [&](const QString& word) {
            return entry.text.contains(word, Qt::CaseInsensitive) ||
                   entry.keywords.contains(word, Qt::CaseInsensitive);
        };
        if (!std::ranges::all_of(words, matches))
            continue;
        if (entry.text.compare(query, Qt::CaseInsensitive) == 0)
            best = m_list->count();
        (new QListWidgetItem(entry.text, m_list))->setData(Qt::UserRole, int(i));
    }
    m_list->setCurrentRow(best);
}

void SearchPopup::chooseCurrent()
{
    if (const QListWidgetItem* item = m_list->currentItem()) {
        // A copy, since the choice may outlast this popup.
        const auto choose = m_entries[item->data(Qt::UserRole).toInt()].choose;
        close();
        choose();
    }
}

bool SearchPopup::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool movesInList =
        key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (movesInList)
        QApplication::sendEvent(m_list, event);
    return movesInList;
}

} // namespace rigsmith::editor
