// The forms of ItemEditor for inputs, modifiers and views.

#include "editor/graph/ItemEditor.h"
#include "model/graph/Declarations.h"

#include <QGridLayout>
#include <QLineEdit>

namespace rigsmith::editor {

using namespace graph;

void ItemEditor::listDeclarations()
{
    const auto list = [this](Part part) {
        for (const NodeId item : itemsOf(document(), part))
            addJump(item, [this, part, item] {
                return part == Part::Modifiers ? modifierText(document(), item)
                                               : textOf(document(), item, "name");
            });
    };
    addHeading([] { return tr("Inputs"); }, button("plus", tr("Add an input"), [this](QWidget* anchor) {
                   // In the order of Input::Kind.
                   const QStringList kinds{tr("One of several keys"), tr("A whole number"), tr("Any number")};
                   offer(anchor, kinds, [this, kinds](const QString& kind) {
                       m_graphs.add(tr("Add Input"), [&](xml::Document& edited) {
                           return addInput(edited, Input::Kind(kinds.indexOf(kind)));
                       });
                   });
               }));
    list(Part::Inputs);
    addHeading([] { return tr("Views"); },
               button("plus", tr("Add a view"), [this](QWidget*) { m_graphs.add(tr("Add View"), addView); }));
    list(Part::Views);
    addHeading([] { return tr("Modifiers"); }, button("plus", tr("Add a modifier"), [this](QWidget* anchor) {
                   offer(anchor, {QStringLiteral("SetInput"), QStringLiteral("Additive")},
                         [this](const QString& type) {
                             m_graphs.add(tr("Add %1").arg(type), [&](xml::Document& edited) {
                                 return addModifier(edited,
                                                    type == u"SetInput" ? Owner::SetInput : Owner::Additive);
                             });
                         });
               }));
    list(Part::Modifiers);
}

void ItemEditor::addTitle(const std::function<QString()>& title)
{
    addJump(NodeId::None, [] { return tr("‹ Back to the list"); });
    addHeading(title, button("delete", tr("Remove"), [this](QWidget*) { m_graphs.removeSelection(); }));
}

void ItemEditor::addText(const char* name, const QString& label, const std::function<QString()>& read,
                         const TextEdit& write, const Choices& choices)
{
    const auto apply = [this, label, write](const QString& text) {
        m_graphs.edit(tr("Set %1").arg(label), [&](xml::Document& edited) { return write(edited, text); });
    };
    QLineEdit* editor = textEditor(read, apply, choices);
    editor->setObjectName(QLatin1String(name));
    addRow(label, editor);
}

void ItemEditor::buildInput(NodeId input)
{
    const auto name = [this, input] { return textOf(document(), input, "name"); };
    addTitle(name);
    addText("name", tr("Name"), name,
            [input](xml::Document& edited, const QString& text) { return renameInput(edited, input, text); });
    addText(
        "values", document().tag(input) == "KeyState" ? tr("Its keys") : tr("Range"),
        [this, input] { return inputValuesText(document(), input); },
        [input](xml::Document& edited, const QString& text) { return setInputValues(edited, input, text); });
    addText(
        "defaultValue", tr("Default"), [this, input] { return textOf(document(), input, "defaultValue"); },
        [input](xml::Document& edited, const QString& text) { return setInputDefault(edited, input, text); });
    addProperties(Owner::Input, input);
}

void ItemEditor::buildModifier(NodeId modifier)
{
    addTitle([this, modifier] { return modifierText(document(), modifier); });
    const QString type = textOf(document(), modifier, "Type");
    if (type == u"Additive") {
        addProperties(Owner::Additive, modifier);
        return;
    }
    if (type != u"SetInput") {
        addHeading([] { return tr("This kind has no effect here."); });
        for (const QString& name : valueNamesOf(document(), modifier))
            addText(
                name.toUtf8().constData(), name,
                [this, modifier, name] { return textOf(document(), modifier, name.toStdString()); },
                [modifier, name](xml::Document& edited, const QString& text) {
                    return setModifierValue(edited, modifier, name, text);
                });
        return;
    }
    const auto input = [this, modifier] { return textOf(document(), modifier, "inputName"); };
    const auto inputs = [this] {
        QStringList names;
        std::ranges::transform(m_graphs.shown()->compiled()->inputs, std::back_inserter(names), &Input::name);
        return names;
    };
    const auto keys = [this, input] {
        const Graph& compiled = *m_graphs.shown()->compiled();
        const auto found = compiled.findInput(input());
        return found ? compiled.inputs[size_t(*found)].keys : QStringList();
    };
    addText(
        "inputName", tr("Input"), input,
        [modifier](xml::Document& edited, const QString& text) {
            return setAssignment(edited, modifier, text);
        },
        inputs);
    addText(
        "newValue", tr("Value"), [this, modifier] { return textOf(document(), modifier, "newValue"); },
        [modifier, input](xml::Document& edited, const QString& text) {
            return setAssignment(edited, modifier, input(), text);
        },
        keys);
    addProperties(Owner::SetInput, modifier);
}

void ItemEditor::buildView(NodeId view)
{
    const auto name = [this, view] { return textOf(document(), view, "name"); };
    addTitle(name);
    addText("name", tr("Name"), name,
            [view](xml::Document& edited, const QString& text) { return renameView(edited, view, text); });
}

void ItemEditor::buildAttachedModifiers(NodeId state)
{
    addHeading([] { return tr("Modifiers"); },
               button("plus", tr("Attach a modifier"), [this, state](QWidget* anchor) {
                   const std::vector<NodeId> all = itemsOf(document(), Part::Modifiers);
                   if (all.empty()) {
                       Q_EMIT m_graphs.refused(
                           tr("The graph has no modifiers. Click the diagram's background to add one."));
                       return;
                   }
                   QStringList texts;
                   std::ranges::transform(all, std::back_inserter(texts), [this](NodeId modifier) {
                       return modifierText(document(), modifier);
                   });
                   offer(anchor, texts, [this, state, all, texts](const QString& text) {
                       m_graphs.edit(tr("Attach Modifier"), [&](xml::Document& edited) {
                           return attachModifier(edited, state, all[size_t(texts.indexOf(text))]);
                       });
                   });
               }));
    for (const NodeId link : childrenOf(document(), childOf(document(), state, "LinkedModifiers"))) {
        const QString id = textOf(document(), link, "Id");
        const NodeId modifier = findBy(document(), itemsOf(document(), Part::Modifiers), "Id", id);
        addJump(
            modifier,
            [this, modifier, id] {
                return modifier == NodeId::None ? id : modifierText(document(), modifier);
            },
            removeButton(tr("Detach the modifier"), link));
    }
}

} // namespace rigsmith::editor
