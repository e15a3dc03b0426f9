#include "editor/scene/Scene.h"

#include "model/check/CharacterRules.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace rigsmith::editor {

Scene::Scene(Workspace& workspace) : m_workspace(workspace)
{
    connect(&workspace, &Workspace::sceneChanged, this, &Scene::findCast);
    connect(&workspace, &Workspace::contentChanged, this, &Scene::rebuild);
    // The user may have been away to export a missing companion.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state != Qt::ApplicationActive || !m_plan || m_plan->readings().empty())
            return;
        m_companions.forget();
        rebuild();
    });
}

const scene::SceneFile& Scene::contents() const
{
    static const scene::SceneFile nothing;
    return m_workspace.scene() ? m_workspace.scene()->contents() : nothing;
}

void Scene::edit(const QString& label, const OpenScene::Operation& operation)
{
    if (OpenScene* open = m_workspace.scene())
        open->edit(label, operation);
}

void Scene::keepPreview(const scene::PreviewSettings& settings)
{
    if (OpenScene* open = m_workspace.scene())
        open->amend([&](scene::SceneFile& contents) { contents.preview = settings; });
}

void Scene::chooseGame(std::optional<anvil::Game> game)
{
    edit(tr("Choose Game"), [game](scene::SceneFile& contents) { contents.game = game; });
}

void Scene::setUsesStandIn(bool on)
{
    m_usesStandIn = on;
    m_castHasChanged = true;
    rebuild();
}

void Scene::findCast()
{
    m_castHasChanged = true;
    m_cast.clear();
    if (!subject())
        return;
    m_cast = m_workspace.skeletonsOf(*m_workspace.scene());
    if (!isMember(subject()) || m_cast.front() != m_workspace.find(contents().base))
        m_cast = {subject()};
}

const character::Character::Part* Scene::subjectPart() const
{
    return m_character && subject() ? m_character->partOf(subject()->document()) : nullptr;
}

bool Scene::isPathBone(const OpenDocument& document, const anvil::Bone& bone) const
{
    const auto* part = m_character ? m_character->partOf(document.document()) : nullptr;
    const anvil::Bone* found = part ? part->bones->counterpartOf(bone) : nullptr;
    return found && m_character->isMatched(*part, *found);
}

std::span<const reflex3::Constraint> Scene::constraintsOn(const OpenDocument& document, NameHash bone) const
{
    const auto found = &document == subject() ? m_constraints.find(bone) : m_constraints.end();
    return found == m_constraints.end() ? std::span<const reflex3::Constraint>() : found->second;
}

bool Scene::canPlace(BoneId bone) const
{
    const anvil::Bone* found = subjectPart() ? subjectPart()->bones->find(bone) : nullptr;
    return !found || !isPathBone(*subject(), *found) || (m_character->hasStandIn() && found->parent >= 0);
}

QString Scene::companionPath(ObjectId id)
{
    for (const OpenDocument* document : cast()) {
        if (const auto* entry = document->path().isEmpty()
                                    ? nullptr
                                    : m_companions.find(QFileInfo(document->path()).absolutePath(), id))
            return entry->path;
    }
    return {};
}

const anvil::Document* Scene::findCompanion(ObjectId id)
{
    // An open one comes first, so that its edits show before they are saved.
    for (const auto& open : m_workspace.documents()) {
        if (character::isCompanion(open->document()) && open->document().root().objectId() == id)
            return &open->document();
    }
    const QString path = companionPath(id);
    return path.isEmpty() ? nullptr : m_companions.find(QFileInfo(path).absolutePath(), id)->document.get();
}

void Scene::readCharacter(std::span<const anvil::Document* const> skeletons)
{
    if (skeletons.empty()) {
        m_plan.reset();
        m_character.reset();
        return;
    }
    m_character = skeletons.size() == 1 && m_usesStandIn
                      ? character::Character::alone(*skeletons.front(), character())
                      : character::Character::merge(skeletons, character());
    m_plan = solve::Plan(
        *m_character, m_game.profile(),
        [this](ObjectId id, const anvil::Document&) { return findCompanion(id); }, &m_reader);
}

bool Scene::listConstraints()
{
    m_constraints.clear();
    const auto former = m_constraintTypes;
    m_constraintTypes.clear();
    for (const reflex3::Constraint& constraint :
         subject() ? reflex3::constraintsOf(subject()->document()) : std::vector<reflex3::Constraint>()) {
        for (const auto& [info, bone, parent] : constraint.parts->moved) {
            m_constraints[bone].push_back(constraint);
            m_constraintTypes.emplace_back(bone, constraint.typeName());
        }
    }
    return m_constraintTypes != former;
}

void Scene::rebuild()
{
    if (m_castHasChanged)
        m_companions.forget();
    std::vector<OpenDocument*> inspected = cast();
    std::vector<const anvil::Document*> skeletons;
    std::ranges::transform(inspected, std::back_inserter(skeletons),
                           [](const OpenDocument* open) { return &open->document(); });
    const std::optional<anvil::Game> chosen = contents().game;
    m_game =
        chosen ? anvil::GameChoice{*chosen, anvil::GameChoice::Basis::Chosen} : anvil::guessGame(skeletons);
    readCharacter(skeletons);
    const bool haveConstraintsMoved = listConstraints();

    m_problems = m_plan ? check::checkCharacter(*m_character, m_game, *m_plan) : check::Problems();
    if (m_workspace.current() && m_workspace.current() != subject())
        inspected.push_back(m_workspace.current());
    for (OpenDocument* document : inspected)
        std::ranges::copy(document->problems(), std::back_inserter(m_problems));
    std::ranges::stable_sort(m_problems, {}, &check::Problem::severity);

    const bool hasCastChanged = m_castHasChanged;
    m_castHasChanged = false;
    if (hasCastChanged)
        Q_EMIT castChanged();
    else if (haveConstraintsMoved)
        Q_EMIT constraintsMoved();
    Q_EMIT changed();
}

character::Cast castOf(const Scene& scene)
{
    character::Cast cast{.game = scene.game().game};
    for (const OpenDocument* member : scene.cast())
        cast.skeletons.push_back(&member->document());
    return cast;
}

} // namespace rigsmith::editor
