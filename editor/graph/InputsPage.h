#pragma once

#include <QScrollArea>

class QLineEdit;

namespace rigsmith::editor {

class SceneGraphs;

/// The shown graph's inputs, highest priority first. A value in grey is the graph's or the preview's, and one
/// that the user types or chooses replaces it. A field's object name is its input's.
class InputsPage : public QScrollArea {
    Q_OBJECT

public:
    explicit InputsPage(SceneGraphs& graphs);

    void showValues();

private:
    /// All that the widgets are made from.
    QStringList outline() const;
    void build();
    QLineEdit* makeField(int index);
    QWidget* makeCircumstances();
    /// Nothing gives the input back to the graph or the preview.
    void set(const QString& input, const std::optional<QString>& text);

    SceneGraphs& m_graphs;
    std::vector<QLineEdit*> m_fields;
    QStringList m_outline;
};

} // namespace rigsmith::editor
