#pragma once

#include "model/core/Progress.h"

#include <QStringList>

#include <optional>

class QDialog;
class QWidget;

// Modal questions. Their text is never taken as markup.
namespace rigsmith::editor {

enum class DialogButtons { Close, OkAndCancel };

/// Lays `contents` out above the buttons. True if the user accepts.
bool runDialog(QDialog& dialog, const QString& title, std::initializer_list<QWidget*> contents,
               DialogButtons buttons);

void showTable(QWidget* parent, const QString& title, const QStringList& headings,
               const QList<QStringList>& rows);
void showError(QWidget* parent, const QString& headline, const QString& detail);
/// Shows the error, if there is one and it is not the user's own Cancel.
template <class T>
void showFailure(QWidget* parent, const QString& headline, const Result<T>& result)
{
    if (!result && !result.error().isCancellation)
        showError(parent, headline, result.error().message);
}
void showNote(QWidget* parent, const QString& text);
void showLines(QWidget* parent, const QString& title, const QStringList& lines);

/// Offers `answers`, the first as the default, and Cancel. Returns the position of the one taken.
std::optional<int> ask(QWidget* parent, const QString& question, const QString& detail,
                       const QStringList& answers);

std::optional<int> chooseFromList(QWidget* parent, const QString& title, const QString& question,
                                  const QStringList& items);

} // namespace rigsmith::editor
