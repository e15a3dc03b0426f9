#pragma once

#include "editor/scene/SceneModels.h"

#include <set>

namespace rigsmith::editor {

/// Tells the user what an edit did, and warns at once if it brought an error or took away a bone that
/// another loaded file uses.
class EditWarnings : public QObject {
    Q_OBJECT

public:
    EditWarnings(Workspace& workspace, const Scene& scene, const SceneModels& models);

private:
    using ErrorKey = std::tuple<check::Code, const anvil::Document*, xml::NodeId>;

    struct State {
        std::set<ErrorKey> errors;
        std::shared_ptr<const anvil::BoneTable> bones;
    };

    static ErrorKey keyOf(const check::Problem& problem)
    {
        return {problem.code, &problem.document(), problem.field.node()};
    }
    void takeState();
    void report(const QStringList& notes);
    QStringList usersOf(NameHash hash) const;

    Workspace& m_workspace;
    const Scene& m_scene;
    const SceneModels& m_models;
    State m_before;
    State m_now;
};

} // namespace rigsmith::editor
