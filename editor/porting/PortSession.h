#pragma once

#include "editor/dressing/BackgroundJob.h"
#include "editor/porting/Actor.h"
#include "model/fitting/Fit.h"
#include "model/porting/Port.h"

namespace rigsmith::editor {

/// What the user has chosen for a port, and all that follows from it. The steps change it and show it.
/// Each change drops the result, and makes a new preview in the background.
class PortSession : public QObject {
    Q_OBJECT

public:
    using SharedModel = std::shared_ptr<const exchange::Model>;

    PortSession();

    /// `source` may have the recipe of an earlier port, whose physics file must then be set again.
    Result<> setModel(const scene::ModelReference& source, const SharedModel& model);
    /// An empty path and null give the model its own physics back.
    Result<> setPhysics(const QString& path, const SharedModel& donor);
    /// Also guesses the game.
    Result<> setBase(const QString& path);
    void setGame(anvil::Game game);
    void setMaterialIds(const exchange::MaterialIds& ids) { m_order.materialIds = ids; }
    void setPairs(const pose::ChosenPairs& pairs);
    void setFit(const fitting::FitOptions& fit);
    void setChains(const porting::ChainChoices& choices, double liveliness);

    const porting::PortOrder& order() const { return m_order; }
    scene::PortRecipe recipe() const { return m_order.character.source.port.value_or(scene::PortRecipe()); }
    /// These two are null until they are chosen.
    const exchange::Model* model() const { return m_order.character.model.get(); }
    const pose::Skeleton* base() const { return m_baseSkeleton.get(); }
    bool hasSources() const { return model() && base(); }
    const pose::BoneMap& map() const { return m_map; }
    /// Why the sources cannot be ported as they are mapped; otherwise empty.
    const QString& obstacle() const { return m_obstacle; }
    bool canPort() const { return hasSources() && m_obstacle.isEmpty(); }
    const porting::FoundChains& found() const { return m_found; }
    const QStringList& fitSummary() const { return m_fitSummary; }

    /// The best that there is so far: the model as it is, then fitted, then with physics, then tuned.
    const std::shared_ptr<const Actor>& actor() const { return m_actor; }
    bool isPreviewing() const { return m_previewJob.isRunning(); }
    /// Why there is no better preview; otherwise empty.
    const QString& previewError() const { return m_previewError; }
    /// For each joint of the model, the actor's joint that carries it. Empty while it is not fitted.
    std::vector<int> carriers() const;
    /// Where a point that moves with a joint of the model is on the actor at rest.
    Vec3 fitted(int joint, const Vec3& point) const { return m_fit ? m_fit->carried(joint, point) : point; }

    /// Builds and tunes in the background.
    void start();
    void cancel() { m_job.cancel(); }
    bool isRunning() const { return m_job.isRunning(); }
    /// Null until that is done.
    const porting::Ported* result() const { return m_result.get(); }
    const QString& resultError() const { return m_resultError; }

Q_SIGNALS:
    /// A choice, and with it the map and the chains.
    void changed();
    void previewChanged();
    /// Whether the port is running, or what it gave.
    void resultChanged();
    void progressed(int percent);

private:
    /// The first thing that a change makes stale.
    enum class Stale { Map, Fit, Chains, Physics };

    struct Built {
        std::shared_ptr<const porting::Ported> ported;
        std::shared_ptr<const Actor> actor;
    };

    Result<> prepare(const scene::ModelReference& source, const SharedModel& model, const SharedModel& donor);
    void editRecipe(Stale stale, const std::function<void(scene::PortRecipe&)>& edit);
    void update(Stale stale);
    void previewAsItIs();
    void previewFit();
    void previewPhysics();
    std::function<Result<Built>(const Progress&)> building(int tries) const;
    void show(std::shared_ptr<const Actor> actor, pose::ChosenPairs loose = {});

    porting::PortOrder m_order;
    SharedModel m_asRead;
    std::shared_ptr<const anvil::Document> m_base;
    std::shared_ptr<const pose::Skeleton> m_baseSkeleton;
    pose::BoneMap m_map;
    QString m_obstacle;
    porting::FoundChains m_found;

    std::optional<fitting::Fit> m_fit;
    QStringList m_fitSummary;
    bool m_isFitting = false;
    bool m_wantsAnotherFit = false;
    std::shared_ptr<const Actor> m_actor;
    pose::ChosenPairs m_loose; ///< The actor's bones for the model's loose joints.
    QString m_previewError;
    std::shared_ptr<const porting::Ported> m_result;
    QString m_resultError;
    BackgroundJob m_previewJob;
    BackgroundJob m_job;
};

} // namespace rigsmith::editor
