#include "editor/help/ManualWindow.h"

#include "editor/help/ManualPage.h"
#include "editor/widgets/Parts.h"
#include "model/core/Files.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>

namespace rigsmith::editor {
namespace {

/// The first page, and then those that start the rows of its tables.
QListWidget* listOfPages()
{
    static const QRegularExpression row(QStringLiteral(R"(^\| \[(.+?)\]\(([\w-]+\.md)\))"),
                                        QRegularExpression::MultilineOption);
    auto* list = new QListWidget;
    const auto add = [list](const QString& title, const QString& page) {
        (new QListWidgetItem(title, list))->setData(Qt::UserRole, page);
    };
    add(ManualWindow::tr("Contents"), QStringLiteral("README.md"));
    const QString contents =
        QString::fromUtf8(readFile(QStringLiteral(":/docs/README.md")).value_or(QByteArray()));
    for (const auto& match : row.globalMatch(contents))
        add(match.captured(1), match.captured(2));
    list->setAccessibleName(ManualWindow::tr("Contents"));
    list->setSpacing(2);
    list->setFixedWidth(210);
    return list;
}

} // namespace

void ManualWindow::showTopic(const QString& topic, QWidget* parent)
{
    auto* manual = parent->findChild<ManualWindow*>({}, Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = new ManualWindow(parent);
    manual->show();
    manual->activateWindow();
    manual->m_page->showTopic(topic);
}

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent), m_page(new ManualPage)
{
    setWindowTitle(tr("Manual"));
    m_page->setAccessibleName(windowTitle());
    QListWidget* pages = listOfPages();
    auto* back = new QPushButton(tr("Back"));
    back->setAutoDefault(false);
    back->setEnabled(false);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());

    QBoxLayout* top = row(nullptr, 8);
    top->addWidget(back);
    top->addWidget(search, 1);
    QBoxLayout* right = column(nullptr, 8);
    right->addLayout(top);
    right->addWidget(m_page, 1);
    QBoxLayout* layout = row(this, 10, {10, 10, 10, 10});
    layout->addWidget(pages);
    layout->addLayout(right, 1);
    resize(QSize(1040, 800).boundedTo(screen()->availableSize() - QSize(40, 70)));
    m_page->setFocus();

    connect(pages, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { m_page->showTopic(item->data(Qt::UserRole).toString()); });
    connect(m_page, &QTextBrowser::sourceChanged, pages, [pages](const QUrl& source) {
        const QSignalBlocker quiet(pages);
        for (int i = 0; i < pages->count(); ++i) {
            if (pages->item(i)->data(Qt::UserRole) == source.fileName())
                pages->setCurrentRow(i);
        }
    });
    connect(back, &QPushButton::clicked, m_page, &QTextBrowser::backward);
    connect(m_page, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (m_page->find(search->text()))
            return;
        m_page->moveCursor(QTextCursor::Start);
        m_page->find(search->text());
    });
    new QShortcut(QKeySequence::Find, this, search, [search] { search->setFocus(); });
}

} // namespace rigsmith::editor
