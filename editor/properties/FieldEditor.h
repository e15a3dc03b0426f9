#pragma once

#include "editor/documents/Workspace.h"

#include <QWidget>

namespace rigsmith::editor {

class NumberBox;

/// The same field in each of the selected objects, all in the current document. Never empty.
using Fields = std::vector<anvil::Field>;

/// Shows one row's fields and turns the user's changes into operations.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// Editors are chosen by type, so a class that we have never seen needs no code.
    enum class Kind { Text, Flag, Choice, Bone, Companion, Number, Vector3, Tuple, Euler };

    static Kind kindFor(const anvil::Field& field, const Workspace& workspace);
    static FieldEditor* create(Kind kind, const anvil::Field& example, Workspace& workspace);

    void bind(Fields fields);
    const Fields& fields() const { return m_fields; }

    /// Whether the table has a value to go back to.
    bool canReset() const;
    void reset();

protected:
    /// Gives the new value for the field at a position in fields().
    using Change = std::function<anvil::Value(const anvil::Field& field, size_t position)>;

    explicit FieldEditor(Workspace& workspace) : m_workspace(workspace) {}

    virtual void display() = 0;

    /// What `read` gives for all the fields, or nothing where they differ.
    template <class Read>
    auto common(Read read) const -> std::optional<std::invoke_result_t<Read, const anvil::Field&>>
    {
        const auto first = read(m_fields.front());
        const bool agree = std::ranges::all_of(
            m_fields | std::views::drop(1), [&](const anvil::Field& field) { return read(field) == first; });
        return agree ? std::optional(first) : std::nullopt;
    }

    void apply(const Change& change);
    void applyValue(const anvil::Value& value);
    void applyText(const QString& text);
    /// Typing into the box makes an undo step, and dragging it a gesture.
    void connectBox(NumberBox* box, const std::function<Change(double)>& changeTo);

    Workspace& workspace() const { return m_workspace; }

private:
    QString stepName() const;
    edit::Operation operationFor(const Change& change, edit::Children children) const;

    Workspace& m_workspace;
    Fields m_fields;
};

} // namespace rigsmith::editor
