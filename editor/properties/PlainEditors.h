#pragma once

#include "editor/properties/FieldEditor.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace rigsmith::editor {

/// For whole numbers, names, IDs, bytes, and anything that the other editors cannot show.
class TextEditor final : public FieldEditor {
    Q_OBJECT

public:
    explicit TextEditor(Workspace& workspace);

private:
    void display() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

    QLineEdit* m_line;
};

class FlagEditor final : public FieldEditor {
    Q_OBJECT

public:
    explicit FlagEditor(Workspace& workspace);

private:
    void display() override;

    QCheckBox* m_box;
};

/// The table's values, the file's own if the table lacks it, and a way to type any other.
class ChoiceEditor final : public FieldEditor {
    Q_OBJECT

public:
    using Choices = std::vector<std::pair<int64_t, QString>>;

    explicit ChoiceEditor(Workspace& workspace);

    /// In place of the table's.
    void setChoices(const Choices& choices);

private:
    void display() override;
    void choose(int row);

    QComboBox* m_box;
    Choices m_choices;
};

} // namespace rigsmith::editor
