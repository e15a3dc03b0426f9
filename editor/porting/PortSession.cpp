#include "editor/porting/PortSession.h"

#include "model/anvil/Loading.h"
#include "model/scene/PortedWearing.h"

#include <QFileInfo>

namespace rigsmith::editor {
namespace {

std::shared_ptr<tuning::RigFiles> filesWith(anvil::Document skeleton, anvil::Game game)
{
    auto files = std::make_shared<tuning::RigFiles>();
    files->skeletons.push_back(std::move(skeleton));
    files->game = game;
    return files;
}

pose::ChosenPairs looseBonesOf(const porting::Ported& ported)
{
    return ported.package.scene.meshes.front().port.value_or(scene::PortRecipe()).bones;
}

} // namespace

PortSession::PortSession()
{
    connect(&m_job, &BackgroundJob::progressed, this, &PortSession::progressed);
    connect(&m_job, &BackgroundJob::runningChanged, this, &PortSession::resultChanged);
}

Result<> PortSession::prepare(const scene::ModelReference& source, const SharedModel& model,
                              const SharedModel& donor)
{
    return porting::prepared(source, *model, donor.get()).map([&](scene::WornModel&& worn) {
        m_asRead = model;
        m_order.character = std::move(worn);
        // Another figure needs another framing, which an empty view gets.
        show(nullptr);
        update(Stale::Map);
    });
}

Result<> PortSession::setModel(const scene::ModelReference& source, const SharedModel& model)
{
    if (model->meshes.empty())
        return fail(
            Error{tr("The file holds no mesh. Choose the character's own file.")}.locatedIn(source.path));
    scene::ModelReference own = source;
    if (own.port)
        own.port->physics.clear();
    return locatedIn(source.path, prepare(own, model, nullptr));
}

Result<> PortSession::setPhysics(const QString& path, const SharedModel& donor)
{
    scene::ModelReference source = m_order.character.source;
    scene::PortRecipe changed = recipe();
    changed.physics = path;
    source.port = changed;
    return locatedIn(path, prepare(source, m_asRead, donor));
}

Result<> PortSession::setBase(const QString& path)
{
    const auto take = [&](anvil::Document&& document) -> Result<> {
        if (!document.isSkeleton())
            return fail(tr("This is not a skeleton."));
        m_base = std::make_shared<const anvil::Document>(std::move(document));
        const std::array skeletons{m_base.get()};
        m_baseSkeleton = character::Character::merge(skeletons).skeleton();
        m_order.basePath = QFileInfo(path).absoluteFilePath();
        m_order.game = anvil::guessGame(skeletons).game;
        show(nullptr);
        update(Stale::Map);
        return {};
    };
    return locatedIn(path, anvil::loadDocument(path).and_then(take));
}

void PortSession::setGame(anvil::Game game)
{
    m_order.game = game;
    update(Stale::Physics);
}

void PortSession::setPairs(const pose::ChosenPairs& pairs)
{
    m_order.character.source.pairs = pairs;
    update(Stale::Map);
}

void PortSession::setFit(const fitting::FitOptions& fit)
{
    editRecipe(Stale::Fit, [&](scene::PortRecipe& edited) { edited.fit = fit; });
}

void PortSession::setChains(const porting::ChainChoices& choices, double liveliness)
{
    editRecipe(Stale::Chains, [&](scene::PortRecipe& edited) {
        edited.chains = choices;
        edited.liveliness = liveliness;
    });
}

void PortSession::editRecipe(Stale stale, const std::function<void(scene::PortRecipe&)>& edit)
{
    scene::PortRecipe edited = recipe();
    edit(edited);
    if (edited == recipe())
        return;
    m_order.character.source.port = edited;
    update(stale);
}

void PortSession::update(Stale stale)
{
    m_job.cancel();
    m_result.reset();
    m_resultError.clear();
    m_previewError.clear();
    if (stale == Stale::Map) {
        m_previewJob.cancel();
        m_isFitting = false;
        m_fit.reset();
        m_fitSummary.clear();
    }
    if (stale == Stale::Map && hasSources()) {
        m_map = model()->boneMap(*base(), m_order.character.source.pairs);
        const Result<> biped = fitting::checkBiped(*model()->skeleton, *base(), m_map);
        m_obstacle = biped ? QString() : biped.error().message;
    }
    if (stale == Stale::Map || stale == Stale::Chains)
        m_found = canPort() ? porting::findChains(*model(), m_map, recipe().chains) : porting::FoundChains();

    if (canPort() && stale <= Stale::Fit)
        previewFit();
    else if (canPort() && !m_isFitting)
        previewPhysics();
    else if (!canPort() && model())
        previewAsItIs();
    Q_EMIT changed();
    Q_EMIT previewChanged();
    Q_EMIT resultChanged();
}

void PortSession::show(std::shared_ptr<const Actor> actor, pose::ChosenPairs loose)
{
    m_actor = std::move(actor);
    m_loose = std::move(loose);
    Q_EMIT previewChanged();
}

void PortSession::previewAsItIs()
{
    using Shown = std::shared_ptr<const Actor>;
    const auto work = [own = m_order.character.model, game = m_order.game](const Progress&) -> Result<Shown> {
        QStringList notes;
        auto actor = std::make_shared<Actor>(
            filesWith(exchange::makeSkeletonFile(*own->skeleton, Dialect::Schema, notes), game));
        const pose::BoneMap map = own->boneMap(*actor->plan.skeleton());
        for (const auto& mesh : own->meshes)
            actor->skins.emplace_back(mesh, *actor->plan.skeleton(), map);
        return actor;
    };
    m_previewJob.start<Shown>(work, [this](const Result<Shown>& actor) { show(actor.value_or(nullptr)); });
}

void PortSession::previewFit()
{
    // While a number is dragged, each fit must get to the end, or none would ever be seen.
    m_wantsAnotherFit = m_isFitting;
    if (m_isFitting)
        return;
    m_isFitting = true;

    struct Fitted {
        fitting::FittedModel fitted;
        std::shared_ptr<const Actor> actor;
    };
    scene::PortRecipe rigid{.fit = recipe().fit};
    const auto work = [files = filesWith(tuning::copyOf(*m_base), m_order.game), worn = m_order.character,
                       rigid](const Progress&) {
        auto actor = std::make_shared<Actor>(files);
        return scene::fitByRecipe(worn, rigid, actor->plan.skeleton())
            .map([&](fitting::FittedModel&& fitted) {
                std::ranges::transform(fitted.model.meshes, std::back_inserter(actor->skins), scene::ownSkin);
                return Fitted{std::move(fitted), actor};
            });
    };
    m_previewJob.start<Fitted>(work, [this](const Result<Fitted>& made) {
        m_isFitting = false;
        if (!made) {
            m_previewError = made.error().message;
            Q_EMIT previewChanged();
            return;
        }
        m_fit = made->fitted.fit;
        m_fitSummary = made->fitted.summary;
        if (m_wantsAnotherFit)
            previewFit();
        else if (!isRunning() && !m_result)
            previewPhysics();
        if (!m_result)
            show(made->actor);
    });
}

std::function<Result<PortSession::Built>(const Progress&)> PortSession::building(int tries) const
{
    porting::PortOrder order = m_order;
    order.tries = tries;
    return
        [order, copy = std::make_shared<anvil::Document>(tuning::copyOf(*m_base))](const Progress& progress) {
            return porting::port(std::move(*copy), order, progress).map([](porting::Ported&& made) {
                const auto ported = std::make_shared<const porting::Ported>(std::move(made));
                auto actor = std::make_shared<Actor>(
                    std::shared_ptr<const tuning::RigFiles>(ported, &ported->package.files));
                actor->skins = ported->package.skins;
                return Built{ported, actor};
            });
        };
}

void PortSession::previewPhysics()
{
    m_previewJob.start<Built>(building(0), [this](const Result<Built>& built) {
        if (built) {
            show(built->actor, looseBonesOf(*built->ported));
        } else {
            m_previewError = built.error().message;
            Q_EMIT previewChanged();
        }
    });
}

void PortSession::start()
{
    if (!canPort() || isRunning() || m_result)
        return;
    m_resultError.clear();
    m_job.start<Built>(building(tuning::usualTries), [this](const Result<Built>& built) {
        if (built) {
            if (!m_isFitting)
                m_previewJob.cancel();
            m_result = built->ported;
            show(built->actor, looseBonesOf(*m_result));
        } else {
            m_resultError = built.error().message;
        }
        Q_EMIT resultChanged();
    });
}

std::vector<int> PortSession::carriers() const
{
    if (!m_fit || !m_actor)
        return {};
    const pose::Skeleton& own = *model()->skeleton;
    const pose::Skeleton& shown = *m_actor->plan.skeleton();
    std::vector<int> joints(size_t(own.size()), -1);
    for (const auto& [name, bone] : m_loose.asKeyValueRange()) {
        if (const int joint = pose::findByName(own, name); joint >= 0)
            joints[joint] = pose::findByName(shown, bone);
    }
    for (int joint = 0; joint < own.size(); ++joint) {
        const int parent = own.parent(joint);
        if (joints[joint] < 0 && parent >= 0 && m_fit->anchors[parent] == m_fit->anchors[joint])
            joints[joint] = joints[parent];
        if (joints[joint] < 0)
            joints[joint] = std::max(shown.find(base()->hash(m_fit->anchors[joint])), 0);
    }
    return joints;
}

} // namespace rigsmith::editor
