#include "editor/widgets/Dialogs.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QDebug>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

void fill(QMessageBox& box, const QIcon& symbol, const QString& headline, const QString& detail)
{
    box.setIconPixmap(symbol.pixmap(32));
    box.setTextFormat(Qt::PlainText);
    // Not as informative text, which Qt would read as markup.
    box.setText(detail.isEmpty() ? headline : headline + QStringLiteral("\n\n") + detail);
}

} // namespace

bool runDialog(QDialog& dialog, const QString& title, std::initializer_list<QWidget*> contents,
               DialogButtons buttons)
{
    dialog.setWindowTitle(title);
    QBoxLayout* layout = column(&dialog, 10, {14, 14, 14, 14});
    for (QWidget* widget : contents)
        layout->addWidget(widget);
    auto* box = new QDialogButtonBox(buttons == DialogButtons::Close
                                         ? QDialogButtonBox::StandardButtons(QDialogButtonBox::Close)
                                         : QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout->addWidget(box);
    QObject::connect(box, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(box, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted;
}

void showTable(QWidget* parent, const QString& title, const QStringList& headings,
               const QList<QStringList>& rows)
{
    QDialog dialog(parent);
    QTreeWidget* table = tableOf(headings);
    table->setAccessibleName(title);
    for (const QStringList& cells : rows)
        new QTreeWidgetItem(table, cells);
    dialog.resize(int(140 + 180 * headings.size()), 520);
    runDialog(dialog, title, {table}, DialogButtons::Close);
}

void showError(QWidget* parent, const QString& headline, const QString& detail)
{
    qInfo().noquote() << headline << detail;
    QMessageBox box(parent);
    fill(box, icon("error", &Theme::error), headline, detail);
    box.exec();
}

void showNote(QWidget* parent, const QString& text)
{
    QMessageBox box(parent);
    fill(box, icon("note", &Theme::muted), text, {});
    box.exec();
}

void showLines(QWidget* parent, const QString& title, const QStringList& lines)
{
    QDialog dialog(parent);
    auto* text = new QPlainTextEdit;
    text->setPlainText(lines.join(u'\n'));
    text->setReadOnly(true);
    dialog.resize(640, 360);
    runDialog(dialog, title, {text}, DialogButtons::Close);
}

std::optional<int> chooseButton(QWidget* parent, const QString& question, const QString& detail,
                                const QStringList& answers)
{
    QMessageBox box(parent);
    fill(box, icon("warning", &Theme::warning), question, detail);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers)
        buttons.append(box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole
                                                               : QMessageBox::DestructiveRole));
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(buttons.front());
    box.exec();
    const auto taken = buttons.indexOf(box.clickedButton());
    return taken < 0 ? std::nullopt : std::optional(int(taken));
}

std::optional<int> chooseFromList(QWidget* parent, const QString& title, const QString& question,
                                  const QStringList& items)
{
    QDialog dialog(parent);
    auto* list = new QListWidget;
    list->setAccessibleName(title);
    list->addItems(items);
    list->setCurrentRow(0);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    dialog.resize(400, 300);
    const bool accepted =
        runDialog(dialog, title, {wrappedLabel(question), list}, DialogButtons::OkAndCancel);
    return accepted && list->currentRow() >= 0 ? std::optional(list->currentRow()) : std::nullopt;
}

} // namespace rigsmith::editor
