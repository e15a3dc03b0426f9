#pragma once

#include "editor/properties/FieldGrid.h"
#include "editor/scene/Scene.h"
#include "model/edit/Modifiers.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;

/// Adding, copying and pasting modifiers, and what the panel says about each modifier and constraint.
class ModifierCommands : public QObject, public ObjectExtras {
    Q_OBJECT

public:
    ModifierCommands(Workspace& workspace, Scene& scene, FileCommands& files, Actions& actions,
                     QWidget* window);

    Remarks remarksOn(const anvil::Field& object) const override;
    Fields attachedTo(const anvil::Bone& bone) const override;
    void addActions(QMenu& menu, const Fields& objects) override;
    std::vector<anvil::Name> characterBones() const override;
    QString globalOrigin() const override;
    void start(ViewTool tool, const anvil::Field& object) override { Q_EMIT toolWanted(tool, object); }

Q_SIGNALS:
    void toolWanted(rigsmith::editor::ObjectExtras::ViewTool tool, const rigsmith::anvil::Field& object);
    /// A new modifier of the active bone, to scroll to.
    void added(const rigsmith::anvil::Field& modifier);

private:
    void offerClasses();
    void add(std::string_view className);

    void paste();
    void chooseExports();
    const std::vector<edit::CopiedModifier>& exportedPrototypes();
    void addListActions(QMenu& menu, const anvil::Field& constraint);
    void addCompanionActions(QMenu& menu, const anvil::Field& object);

    Workspace& m_workspace;
    Scene& m_scene;
    FileCommands& m_files;
    Actions& m_actions;
    QWidget* m_window;

    std::optional<std::vector<edit::CopiedModifier>> m_exportedPrototypes;
};

} // namespace rigsmith::editor
