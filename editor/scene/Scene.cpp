#include "editor/scene/Scene.h"

#include "model/check/CharacterRules.h"

#include <QFileInfo>
#include <QGuiApplication>

#include <future>

namespace rigsmith::editor {
namespace {

check::Problems problemsOf(std::span<OpenDocument* const> documents)
{
    check::Problems all;
    for (OpenDocument* document : documents)
        std::ranges::copy(document->problems(), std::back_inserter(all));
    return all;
}

} // namespace

Scene::Scene(Workspace& workspace) : m_workspace(workspace)
{
    connect(&workspace, &Workspace::superseded, this,
            [this](OpenDocument* document, OpenDocument* successor) {
                std::vector<OpenDocument*> members = m_members;
                std::ranges::replace(members, document, successor);
                setMembers(members);
            });
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        if (OpenDocument* current = m_workspace.current(); current && current->document().isSkeleton())
            m_subject = current;
        m_castHasChanged = true;
    });
    connect(&workspace, &Workspace::removing, this, [this](const OpenDocument* document) {
        if (isMember(document) && m_members.front() == document)
            m_members.clear();
        std::erase(m_members, document);
        if (m_subject == document)
            m_subject = nullptr;
        m_castHasChanged = true;
    });
    connect(&workspace, &Workspace::contentChanged, this, &Scene::rebuild);
    // The user may have been away to export a missing companion.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state != Qt::ApplicationActive || !m_plan || m_plan->readings().empty())
            return;
        m_companions.forget();
        rebuild();
    });
}

void Scene::setMembers(std::vector<OpenDocument*> members)
{
    m_members = std::move(members);
    m_castHasChanged = true;
    rebuild();
}

void Scene::removeMember(const OpenDocument* document)
{
    std::vector<OpenDocument*> members = m_members;
    std::erase(members, document);
    setMembers(isMember(document) && m_members.front() == document ? std::vector<OpenDocument*>() : members);
}

void Scene::chooseGame(std::optional<anvil::Game> game)
{
    m_chosenGame = game;
    rebuild();
}

void Scene::setUsesStandIn(bool on)
{
    m_usesStandIn = on;
    setMembers(m_members);
}

std::vector<OpenDocument*> Scene::cast() const
{
    if (!m_subject)
        return {};
    return isMember(m_subject) ? m_members : std::vector{m_subject};
}

const character::Character::Part* Scene::subjectPart() const
{
    return m_character && m_subject ? m_character->partOf(m_subject->document()) : nullptr;
}

bool Scene::isPathBone(const OpenDocument& document, const anvil::Bone& bone) const
{
    const auto* part = m_character ? m_character->partOf(document.document()) : nullptr;
    const anvil::Bone* found = part ? part->bones->counterpartOf(bone) : nullptr;
    return found && m_character->isMatched(*part, *found);
}

std::span<const reflex3::Constraint> Scene::constraintsOn(const OpenDocument& document, NameHash bone) const
{
    const auto found = &document == m_subject ? m_constraints.find(bone) : m_constraints.end();
    return found == m_constraints.end() ? std::span<const reflex3::Constraint>() : found->second;
}

bool Scene::canPlace(BoneId bone) const
{
    const anvil::Bone* found = subjectPart() ? subjectPart()->bones->find(bone) : nullptr;
    return !found || !isPathBone(*m_subject, *found) || (m_character->hasStandIn() && found->parent >= 0);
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
        [this](ObjectId id, const anvil::Document&) { return findCompanion(id); }, &m_modifiers);
}

bool Scene::listConstraints()
{
    m_constraints.clear();
    const auto former = std::exchange(m_constraintTypes, {});
    for (const reflex3::Constraint& constraint :
         m_subject ? reflex3::constraintsOf(m_subject->document()) : std::vector<reflex3::Constraint>()) {
        for (const anvil::Field& info : constraint.movedBones()) {
            const NameHash bone = info[anvil::key::boneName].hash();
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
    m_game = m_chosenGame ? anvil::GameChoice{*m_chosenGame, anvil::GameChoice::Basis::Chosen}
                          : anvil::guessGame(skeletons);
    if (m_workspace.current() && m_workspace.current() != m_subject)
        inspected.push_back(m_workspace.current());
    for (const OpenDocument* open : inspected)
        open->document().settle();
    // Each file's own checks need nothing of the character, and take about as long.
    auto inFiles = std::async(std::launch::async | std::launch::deferred, problemsOf, inspected);
    readCharacter(skeletons);
    const bool haveConstraintsMoved = listConstraints();
    m_problems = m_plan ? check::checkCharacter(*m_character, m_game, *m_plan) : check::Problems();
    std::ranges::move(inFiles.get(), std::back_inserter(m_problems));
    std::ranges::stable_sort(m_problems, {}, &check::Problem::severity);

    if (std::exchange(m_castHasChanged, false))
        Q_EMIT castChanged();
    else if (haveConstraintsMoved)
        Q_EMIT constraintsMoved();
    Q_EMIT changed();
}

} // namespace rigsmith::editor
