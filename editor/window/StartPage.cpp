#include "editor/window/StartPage.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Settings.h"
#include "editor/widgets/Parts.h"
#include "editor/window/Thumbnail.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

namespace rigsmith::editor {
namespace {

QPushButton* cardFor(const examples::Example& example)
{
    auto* card = new QPushButton;
    setLook(card, Look::Card);
    card->setAccessibleName(example.title);
    card->setCursor(Qt::PointingHandCursor);
    card->setFixedHeight(200 + card->fontMetrics().lineSpacing() * 5);
    QBoxLayout* layout = column(card, 4, {14, 10, 14, 10});
    layout->addWidget(new Thumbnail(example));
    layout->addWidget(plainLabel(example.title, Look::Heading));
    layout->addWidget(wrappedLabel(example.summary, Look::Muted), 1, Qt::AlignTop);
    return card;
}

} // namespace

StartPage::StartPage(FileCommands& files, Actions& actions, QWidget* parent)
    : QWidget(parent), m_files(files), m_recent(column(nullptr))
{
    auto* page = new QWidget;
    page->setMaximumWidth(1180);
    QBoxLayout* layout = column(page, 10);

    QLabel* logo = plainLabel({});
    logo->setPixmap(applicationIcon().pixmap(56));
    QBoxLayout* words = column(nullptr);
    words->addWidget(plainLabel(QStringLiteral("Rigsmith"), Look::Banner));
    words->addWidget(wrappedLabel(
        tr("Export a .Skeleton as XML with AnvilToolkit, then open it or drop it here."), Look::Muted));
    QBoxLayout* banner = row(nullptr, 14);
    banner->addWidget(logo);
    banner->addLayout(words, 1);
    layout->addLayout(banner);

    QBoxLayout* ways = column(nullptr, 8, {0, 10, 0, 14});
    const auto addWays = [&](std::initializer_list<Command> commands) {
        QBoxLayout* line = row(nullptr, 8);
        for (const Command command : commands) {
            auto* button = buttonFor(actions[command]);
            if (command == Command::Open)
                setLook(button, Look::Primary);
            if (command == Command::Port)
                button->setObjectName("port");
            line->addWidget(button);
        }
        line->addStretch();
        ways->addLayout(line);
    };
    addWays({Command::Open, Command::Dress, Command::Port, Command::Tutorials});
    addWays({Command::NewStandard, Command::NewSchema});
    layout->addLayout(ways);

    layout->addWidget(plainLabel(tr("No game files? Try an example"), Look::Heading));
    QBoxLayout* cards = row(nullptr, 12, {0, 0, 0, 14});
    std::vector<examples::Example> offered = examples::all();
    std::ranges::stable_partition(offered, [](const examples::Example& example) {
        return example.job != examples::Example::Job::Edit;
    });
    for (const examples::Example& example : offered) {
        QPushButton* card = cardFor(example);
        connect(card, &QPushButton::clicked, this, [this, example] { m_files.openExample(example); });
        cards->addWidget(card, 1);
    }
    layout->addLayout(cards);
    layout->addWidget(plainLabel(tr("Recent files"), Look::Heading));
    layout->addLayout(m_recent);
    listRecentFiles();
    connect(&files, &FileCommands::recentFilesChanged, this, &StartPage::listRecentFiles,
            Qt::QueuedConnection);

    QBoxLayout* across = row(nullptr);
    across->addStretch(1);
    across->addWidget(page, 100);
    across->addStretch(1);
    QBoxLayout* outer = column(this, 0, {24, 8, 24, 8});
    outer->addStretch(2);
    outer->addLayout(across);
    outer->addStretch(3);
}

void StartPage::listRecentFiles()
{
    while (const QLayoutItem* item = m_recent->itemAt(0))
        delete item->widget();
    const QStringList paths = settings::recentFiles.get().mid(0, 5);
    if (paths.isEmpty())
        m_recent->addWidget(plainLabel(tr("Files that you open will be listed here."), Look::Muted));
    for (const QString& path : paths) {
        auto* link = new QPushButton(icon("file", &Theme::muted), asCaption(QDir::toNativeSeparators(path)));
        setLook(link, Look::Link);
        link->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(link, &QPushButton::clicked, this, [this, path] { m_files.open(path); });
        m_recent->addWidget(link);
    }
}

} // namespace rigsmith::editor
