#pragma once

#include "model/graph/Graph.h"
#include "model/graph/Properties.h"

#include <QHash>
#include <QSet>

#include <map>

namespace rigsmith::graph {

/// The work of compile(). Compile.cpp reads the lists; Expansion.cpp makes the states and links.
class Compiler {
public:
    explicit Compiler(const xml::Document& document) : m_xml(document) {}

    Graph run() &&;

private:
    /// A parameter's name and its value in one expansion.
    using Bindings = std::vector<std::pair<QString, QString>>;
    /// For each input, the element of the criterion that counts.
    using CriterionNodes = std::map<int, NodeId>;

    void readInputs();
    void readRandomSets();
    void readModifiers();
    void readSetInput(NodeId modifier);
    void buildIndex();

    void readStates();
    void expand(NodeId source);
    State readState(NodeId source);
    CriterionNodes inheritedCriteria(NodeId source);
    void addCriteria(NodeId owner, CriterionNodes& criteria);
    std::optional<Criterion> readCriterion(int input, NodeId node, const Bindings& bindings);
    void readAnimation(NodeId owner, Playback& playback);
    void readLinks();
    bool isMapped(const std::vector<NodeId>& mappings, StateId from, StateId to) const;
    static QString substituted(QString text, const Bindings& bindings);

    QString text(NodeId node, std::string_view attribute) const { return textOf(m_xml, node, attribute); }
    /// These report a value that cannot be read, and go on with the fallback.
    double number(NodeId node, std::string_view attribute, double fallback,
                  Property::Type type = Property::Type::Amount);
    double setting(Owner owner, NodeId node, std::string_view attribute);
    void findRandomSet(NodeId user, Playback& playback);
    /// Once for each place and message, however many expansions share it.
    void report(check::Severity severity, NodeId node, const QString& message);

    const xml::Document& m_xml;
    Graph m_graph;
    QHash<QString, NodeId> m_sources;
    QHash<QString, std::vector<StateId>> m_expansions; ///< By the id in the file, and by the expanded name.
    std::vector<Bindings> m_bindings;                  ///< One for each expanded state.
    QSet<QString> m_modifiers;                         ///< By Id, like the next two.
    QHash<QString, int> m_setInputs;
    QHash<QString, int> m_additives;
    QSet<std::pair<uint32_t, QString>> m_reported;
};

} // namespace rigsmith::graph
