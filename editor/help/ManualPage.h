#pragma once

#include <QTextBrowser>

namespace rigsmith::editor {

/// What a link calls a heading, by GitHub's rule: "Make Chain" gives "make-chain".
QString anchorOf(const QString& heading);

/// Shows the Markdown pages in :/docs, and follows their links.
class ManualPage : public QTextBrowser {
    Q_OBJECT

public:
    ManualPage();

    /// Such as "rigging.md#make-chain".
    void showTopic(const QString& topic);

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void styleText();
    void fitPictures();
};

} // namespace rigsmith::editor
