#include "editor/porting/ResultStep.h"

#include "editor/porting/StepParts.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace rigsmith::editor {

ResultStep::ResultStep(PortSession& session)
    : m_session(session),
      m_status(wrappedLabel({}, Look::Heading)),
      m_progress(new QProgressBar),
      m_run(new QPushButton),
      m_report(textPane("report", tr("Report"))),
      m_folder(new QLineEdit)
{
    m_status->setObjectName("status");
    m_progress->setTextVisible(false);
    m_run->setObjectName("run");
    m_run->setAutoDefault(false);
    m_report->setPlaceholderText(tr("What was made and guessed will be listed here."));
    // The report has a table.
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPixelSize(11);
    m_report->setFont(fixed);
    m_folder->setObjectName("folder");
    m_folder->setAccessibleName(tr("Folder"));
    QToolButton* browse = iconButton("open", tr("Choose the folder"));

    QBoxLayout* top = row(nullptr, 12);
    top->addWidget(m_status, 1);
    top->addWidget(m_run);
    QBoxLayout* place = row(nullptr, 8);
    place->addWidget(plainLabel(tr("Folder")));
    place->addWidget(m_folder, 1);
    place->addWidget(browse);
    QBoxLayout* layout = column(this, 8);
    layout->addLayout(top);
    layout->addWidget(m_progress);
    layout->addWidget(m_report, 1);
    layout->addLayout(place);
    layout->addWidget(wrappedLabel(
        tr("It gets the add-on, the mesh for the toolkit, the report, and a scene in which all stays editable."),
        Look::Muted));

    connect(m_run, &QPushButton::clicked, this, [this] {
        if (m_session.isRunning())
            m_session.cancel();
        else
            m_session.start();
    });
    connect(browse, &QToolButton::clicked, this, [this] {
        if (const QString chosen =
                QFileDialog::getExistingDirectory(this, tr("Choose the folder"), QFileInfo(folder()).path());
            !chosen.isEmpty())
            setFolder(chosen);
    });
    connect(&session, &PortSession::progressed, m_progress, &QProgressBar::setValue);
    connect(&session, &PortSession::resultChanged, this, &ResultStep::refresh);
}

QString ResultStep::usualFolder() const
{
    const QFileInfo model(m_session.order().character.source.path);
    const QString stem = model.absoluteDir().filePath(
        model.completeBaseName() + u'-' + QLatin1String(anvil::profileOf(m_session.order().game).key));
    QString path = stem;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + u'-' + QString::number(number);
    return path;
}

QString ResultStep::folder() const
{
    const QString typed = QDir::fromNativeSeparators(m_folder->text().trimmed());
    const QDir beside = QFileInfo(m_session.order().character.source.path).absoluteDir();
    return typed.isEmpty() ? usualFolder() : QDir::cleanPath(beside.absoluteFilePath(typed));
}

void ResultStep::setFolder(const QString& folder)
{
    m_folder->setText(QDir::toNativeSeparators(folder));
}

void ResultStep::showEvent(QShowEvent*)
{
    m_folder->setPlaceholderText(QDir::toNativeSeparators(usualFolder()));
    m_session.start();
    refresh();
}

void ResultStep::refresh()
{
    const porting::Ported* result = m_session.result();
    const bool isRunning = m_session.isRunning();
    m_progress->setVisible(isRunning);
    m_run->setVisible(!result);
    m_run->setText(isRunning ? tr("Cancel Tuning") : tr("Start Again"));
    if (result) {
        const dressing::Package& package = result->package;
        m_status->setText(tr("The character is ready for %1.")
                              .arg(QLatin1String(anvil::profileOf(package.files.game).title)));
        const QStringList notes = package.notes.isEmpty()
                                      ? package.notes
                                      : QStringList{QString(), tr("Guessed or missed:")} + package.notes;
        // The figures come first, and the long lists after the notes.
        const qsizetype lists =
            package.report.contains(QString()) ? package.report.indexOf(QString()) : package.report.size();
        showText(m_report, package.report.first(lists) + notes + package.report.mid(lists));
    } else if (!m_session.resultError().isEmpty()) {
        m_status->setText(tr("The character could not be ported."));
        showText(m_report, {m_session.resultError()});
    } else {
        m_status->setText(isRunning ? tr("Building the add-on and tuning its chains…")
                                    : tr("The tuning was cancelled."));
        showText(m_report, {});
    }
}

} // namespace rigsmith::editor
