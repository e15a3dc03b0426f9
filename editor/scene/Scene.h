#pragma once

#include "editor/documents/Workspace.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Cast.h"
#include "model/solve/Plan.h"

namespace rigsmith::editor {

/// The character on show, made from the open skeletons of the Workspace's scene. While a companion file is
/// edited, the last character stays.
class Scene : public QObject {
    Q_OBJECT

public:
    explicit Scene(Workspace& workspace);

    /// What the scene on show holds. It is empty while there is none.
    const scene::SceneFile& contents() const;
    /// Changes that as one undo step.
    void edit(const QString& label, const OpenScene::Operation& operation);
    /// Saved with the scene, and never undone.
    void keepPreview(const scene::PreviewSettings& settings);

    /// The skeleton being edited, or last edited. The three below are null with it.
    OpenDocument* subject() const { return m_workspace.subject(); }
    const character::Character* character() const { return m_character ? &*m_character : nullptr; }
    const character::Character::Part* subjectPart() const;
    const solve::Plan* plan() const { return m_plan ? &*m_plan : nullptr; }
    /// The documents that make up the character, the base first. While the base is closed, the subject alone.
    const std::vector<OpenDocument*>& cast() const { return m_cast; }
    bool isMember(const OpenDocument* document) const { return std::ranges::count(m_cast, document) > 0; }
    bool isPathBone(const OpenDocument& document, const anvil::Bone& bone) const;

    /// The Reflex3 constraints of that document that move the bone.
    std::span<const reflex3::Constraint> constraintsOn(const OpenDocument& document, NameHash bone) const;
    /// False for a bone of the subject that the base places, so that moving the copy would show nothing.
    bool canPlace(BoneId bone) const;

    anvil::GameChoice game() const { return m_game; }
    void chooseGame(std::optional<anvil::Game> game);
    void setUsesStandIn(bool on);

    /// Those of the character and of the current document, errors first.
    const check::Problems& problems() const { return m_problems; }
    /// The file beside the character's that has this ID, or nothing.
    QString companionPath(ObjectId id);
    /// The open file with this ID, or else that one. Valid until the scene changes.
    const anvil::Document* findCompanion(ObjectId id);

Q_SIGNALS:
    /// Which files make up the character, or anything else in the scene. It is followed by changed.
    void castChanged();
    /// Which types of constraint are on which of the subject's bones. It is followed by changed.
    void constraintsMoved();
    void changed();

private:
    void findCast();
    void rebuild();
    void readCharacter(std::span<const anvil::Document* const> skeletons);
    /// Returns whether any bone now has other types of constraint on it.
    bool listConstraints();

    Workspace& m_workspace;
    std::vector<OpenDocument*> m_cast;
    bool m_usesStandIn = true;
    character::CompanionFolders m_companions;

    bool m_castHasChanged = false;
    anvil::GameChoice m_game;
    std::optional<character::Character> m_character;
    solve::PlanReader m_reader;
    std::optional<solve::Plan> m_plan;
    std::unordered_map<NameHash, std::vector<reflex3::Constraint>> m_constraints; ///< The subject's.
    std::vector<std::pair<NameHash, QString>> m_constraintTypes;
    check::Problems m_problems;
};

/// The game and the skeletons, as operations take them.
character::Cast castOf(const Scene& scene);

} // namespace rigsmith::editor
