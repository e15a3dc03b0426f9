#pragma once

#include "model/core/Result.h"

#include <QStringList>

#include <optional>

class QDialog;
class QWidget;

// Modal questions. Their text is never taken as markup.
namespace rigsmith::editor {

/// Whether work may ask the user or show its progress. Files on the command line are opened with None.
enum class Dialogs { Allowed, None };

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

/// Offers a button for each of `answers`, the first as the default, and Cancel. Gives the position of the one
/// taken. Prefer ask and confirm.
std::optional<int> chooseButton(QWidget* parent, const QString& question, const QString& detail,
                                const QStringList& answers);

/// Gives the value that goes with the button taken, or nothing for Cancel.
template <class Answer>
std::optional<Answer> ask(QWidget* parent, const QString& question, const QString& detail,
                          const std::vector<std::pair<Answer, QString>>& answers)
{
    QStringList texts;
    for (const auto& [answer, text] : answers)
        texts.append(text);
    const auto taken = chooseButton(parent, question, detail, texts);
    return taken ? std::optional(answers[*taken].first) : std::nullopt;
}

/// Offers `yes` and Cancel.
inline bool confirm(QWidget* parent, const QString& question, const QString& detail, const QString& yes)
{
    return chooseButton(parent, question, detail, {yes}).has_value();
}

std::optional<int> chooseFromList(QWidget* parent, const QString& title, const QString& question,
                                  const QStringList& items);

} // namespace rigsmith::editor
