#include "editor/help/ManualPage.h"

#include "editor/widgets/Theme.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace rigsmith::editor {
namespace {

constexpr int margin = 24;

/// Calls `change` on the format of each run of text, and keeps what it makes of it.
void changeRuns(QTextDocument& document, const std::function<void(QTextCharFormat&)>& change)
{
    std::vector<std::pair<QTextCursor, QTextCharFormat>> changes;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto run = block.begin(); !run.atEnd(); ++run) {
            const QTextFragment fragment = run.fragment();
            QTextCharFormat format = fragment.charFormat();
            change(format);
            if (format == fragment.charFormat())
                continue;
            QTextCursor cursor(&document);
            cursor.setPosition(fragment.position());
            cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
            changes.emplace_back(cursor, format);
        }
    }
    // Afterwards, since a change may join runs.
    for (auto& [cursor, format] : changes)
        cursor.setCharFormat(format);
}

void styleTable(QTextTable& table)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(theme().fieldBorder);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    table.setFormat(format);
}

} // namespace

QString anchorOf(const QString& heading)
{
    static const QRegularExpression marks(QStringLiteral("[^\\w -]"));
    return heading.toLower().remove(marks).replace(u' ', u'-');
}

ManualPage::ManualPage()
{
    setFrameShape(NoFrame);
    setOpenExternalLinks(true);
}

void ManualPage::showTopic(const QString& topic)
{
    setSource(QUrl(QStringLiteral("qrc:/docs/") + topic));
}

void ManualPage::doSetSource(const QUrl& url, QTextDocument::ResourceType type)
{
    // Or Qt lays the page out again for each cell of a table, which takes seconds.
    document()->setLayoutEnabled(false);
    QTextBrowser::doSetSource(url, type);
    styleText();
    fitPictures();
    document()->setLayoutEnabled(true);
    // Qt gives Markdown's headings no anchors.
    for (QTextBlock block = document()->begin(); url.hasFragment() && block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0 || anchorOf(block.text()) != url.fragment())
            continue;
        document()->documentLayout()->documentSize(); // Finishes the layout, and so the scroll bar's range.
        setTextCursor(QTextCursor(block));
        verticalScrollBar()->setValue(int(document()->documentLayout()->blockBoundingRect(block).top()) -
                                      margin / 2);
        return;
    }
}

void ManualPage::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualPage::styleText()
{
    document()->setDocumentMargin(margin);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1)
            format.setTopMargin(22);
        if (format.headingLevel() > 0)
            format.setBottomMargin(8);
        format.setNonBreakableLines(false);
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            styleTable(*table);
    }
    changeRuns(*document(), [](QTextCharFormat& format) {
        if (format.isAnchor())
            format.setForeground(theme().accent);
    });
}

void ManualPage::fitPictures()
{
    changeRuns(*document(), [this](QTextCharFormat& format) {
        if (!format.isImageFormat())
            return;
        // Scaled here, since the text layout does it coarsely.
        const QString name = format.toImageFormat().name();
        const QImage picture(u':' + source().resolved(QUrl(name)).path());
        const int width = std::clamp(viewport()->width() - 2 * margin - 4, 1, std::max(picture.width(), 1));
        document()->addResource(
            QTextDocument::ImageResource, document()->baseUrl().resolved(QUrl(name)),
            picture.scaledToWidth(int(width * devicePixelRatioF()), Qt::SmoothTransformation));
        format.setProperty(QTextFormat::ImageWidth, qreal(width));
    });
}

} // namespace rigsmith::editor
