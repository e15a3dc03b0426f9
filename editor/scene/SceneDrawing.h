#pragma once

#include "editor/scene/SceneModels.h"
#include "viewport/View.h"

#include <deque>
#include <unordered_set>

namespace rigsmith::editor {

class Actions;

/// Keeps the view showing the scene: the figure, its pose, meshes, limits, the ghost and trails.
/// The view's origin travels with the character, so the camera need not.
class SceneDrawing : public QObject {
    Q_OBJECT

public:
    SceneDrawing(Workspace& workspace, Scene& scene, Preview& preview, const SceneModels& models,
                 viewport::View& view, Actions& actions);

    /// What the view's knobs set, in their order.
    const std::vector<solve::Guides::Handle>& handles() const { return m_handles; }
    /// The joints of the selected bones, the active one last.
    std::vector<int> selectedJoints() const;
    /// Add it to a position in the world to get one in the view.
    Vec3 shift() const { return m_shift; }
    void redraw();

private:
    /// For each traced joint, where its tip has been in the view.
    using Trails = std::map<int, std::deque<Vec3>>;

    void bindHiding(Actions& actions);
    void showFigure();
    void recordTrails();
    void drawGuides(viewport::Overlay& overlay);
    void drawGhost(viewport::Overlay& overlay) const;
    QString caption() const;
    Vec3 shiftFor(const Vec3& travel) const;

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    const SceneModels& m_models;
    viewport::View& m_view;
    bool m_showsAllLimits = false;
    bool m_showsTrails = false;
    bool m_showsSolid = false;
    bool m_showsWeights = false;
    std::shared_ptr<const pose::Skeleton> m_figureOf;
    std::map<const OpenDocument*, std::unordered_set<NameHash>> m_hidden; ///< By the file being edited.
    Vec3 m_shift;
    std::vector<solve::Guides::Handle> m_handles;
    std::array<Trails, 2> m_trails; ///< The live character's and the ghost's.
};

} // namespace rigsmith::editor
