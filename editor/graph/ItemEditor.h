#pragma once

#include "editor/graph/SceneGraphs.h"

#include <QScrollArea>

class QGridLayout;
class QLineEdit;

namespace rigsmith::editor {

/// The form for whatever is selected. With no selection it lists what the diagram does not show.
/// An editor's object name is its attribute, or the input of its criterion.
class ItemEditor : public QScrollArea {
    Q_OBJECT

public:
    explicit ItemEditor(SceneGraphs& graphs);

private:
    using Choices = std::function<QStringList()>;

    const xml::Document& document() const { return m_graphs.shown()->document(); }
    /// The elements that have rows. The widgets are kept while these stay the same.
    std::vector<xml::NodeId> shape() const;
    std::vector<xml::NodeId> linksFrom(xml::NodeId state) const;
    QStringList stateNames() const;
    QStringList animationNames(bool withSets) const;
    void refresh();

    void buildOverview();
    void buildState(xml::NodeId state);
    void buildCriteria(xml::NodeId state);
    void buildLinks(xml::NodeId state);
    void buildRandomSet(xml::NodeId set);

    void listDeclarations();
    void buildInput(xml::NodeId input);
    void buildModifier(xml::NodeId modifier);
    void buildView(xml::NodeId view);
    void buildAttachedModifiers(xml::NodeId state);
    /// The first row of a form that the overview leads to.
    void addTitle(const std::function<QString()>& title);
    using TextEdit = std::function<graph::Edited(xml::Document&, const QString&)>;
    void addText(const char* name, const QString& label, const std::function<QString()>& read,
                 const TextEdit& write, const Choices& choices = {});

    void addProperties(graph::Owner owner, xml::NodeId node);
    QWidget* editorFor(graph::Owner owner, xml::NodeId node, const graph::Property& property);
    QLineEdit* textEditor(const std::function<QString()>& read,
                          const std::function<void(const QString&)>& write, const Choices& choices = {});
    void addHeading(const std::function<QString()>& title, QWidget* button = nullptr);
    void addRow(const QString& label, QWidget* editor, QWidget* button = nullptr);
    void addJump(xml::NodeId target, const std::function<QString()>& title, QWidget* button = nullptr);
    QWidget* button(const char* iconName, const QString& description,
                    const std::function<void(QWidget*)>& act);
    QWidget* removeButton(const QString& description, xml::NodeId item);
    void offer(QWidget* anchor, const QStringList& choices,
               const std::function<void(const QString&)>& choose);

    SceneGraphs& m_graphs;
    QGridLayout* m_grid = nullptr;
    std::optional<std::vector<xml::NodeId>> m_shape;
    std::vector<std::function<void()>> m_updates;
};

} // namespace rigsmith::editor
