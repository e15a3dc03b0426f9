#pragma once

#include <QStringList>

#include <optional>

class QWidget;

// Modal questions. Their text is never taken as markup.
namespace rigsmith::editor {

void showError(QWidget* parent, const QString& headline, const QString& detail);
void showLines(QWidget* parent, const QString& title, const QStringList& lines);

/// Offers `answers`, the first as the default, and Cancel. Returns the position of the one taken.
std::optional<int> ask(QWidget* parent, const QString& question, const QString& detail,
                       const QStringList& answers);

std::optional<int> chooseFromList(QWidget* parent, const QString& title, const QString& question,
                                  const QStringList& items);

} // namespace rigsmith::editor
