#pragma once

#include "editor/scene/Preview.h"
#include "model/graph/Library.h"
#include "model/pose/Skin.h"
#include "model/scene/Wardrobe.h"

namespace rigsmith::editor {

/// The meshes and clips of the scene on show. They follow its contents, and their files on disk.
class SceneModels : public QObject {
    Q_OBJECT

public:
    enum class Role { Mesh, Clips };

    struct File {
        Role role;
        scene::ModelReference source;
        ModelFiles::Shared asRead;
        std::shared_ptr<const exchange::Model> model; ///< In the bones' space.

        bool operator==(const File&) const = default;
    };

    /// What would hinder the export of one mesh file for the toolkit.
    struct Fault {
        QString fileName;
        exchange::MeshFault fault;
    };

    SceneModels(Workspace& workspace, Scene& scene, Preview& preview);

    /// Where a scene lists the files of a role.
    static std::vector<scene::ModelReference> scene::SceneFile::* listOf(Role role);

    /// One undo step, for a file that the Workspace has read. It replaces an earlier use of that file in the
    /// role, and keeps its pairs. Fails where the file has nothing for the role.
    Result<> add(Role role, const scene::ModelReference& source);
    void remove(Role role, const QString& path);
    /// One undo step, which sets the user's part of a file's bone map for its mesh and its clips alike.
    void setPairs(const QString& label, const QString& path, const pose::ChosenPairs& pairs);
    /// One undo step, for a file whose meshes are in the scene.
    void setHidden(const QString& label, const QString& path, const exchange::HiddenParts& hidden);
    /// Whether the file has anything to show in its role.
    Result<> check(const File& file) const;

    /// Those that could be read.
    std::vector<File> files(Role role) const;
    /// In either role.
    std::optional<File> find(const QString& path) const;
    /// Every mesh that is not hidden, bound to the character as it is now.
    const std::vector<pose::Skin>& skins() const { return m_skins; }
    /// The mesh files, and what one of them shows after its recipe. That is nothing for any other path.
    std::vector<scene::WornModel> worn() const;
    const scene::Wearing& wearingOf(const QString& path) const;
    const std::vector<Fault>& faults() const { return m_faults; }
    /// What is missing or in doubt in the file's bone map, as short sentences.
    QStringList noticeOn(const File& file) const;
    /// A phrase for each mesh file that has weights on a joint of that name.
    QStringList filesWeighting(NameHash bone) const;

    /// The preview's key for one of the file's clips.
    static QString motionKey(const File& file, int clip);
    std::vector<graph::NamedAnimation> animationsFor(const pose::Skeleton& skeleton) const;

Q_SIGNALS:
    /// Which files there are.
    void changed();
    /// After an edit.
    void missingJointsChanged();

private:
    /// Returns whether there are now other files, or other versions of them.
    bool followScene();
    /// Reuses the arranged model of one of `known`. Nothing for a file that has not been read.
    std::optional<File> fileFor(Role role, const scene::ModelReference& source,
                                const std::vector<File>& known) const;
    void publish();
    /// Returns whether other joints are now missing.
    bool bind();
    void findFaults();
    void offerClips();

    const ModelFiles& m_read;
    Scene& m_scene;
    Preview& m_preview;
    std::vector<OpenDocument*> m_cast;
    std::vector<File> m_files;
    scene::Wardrobe m_wardrobe;
    std::map<QString, scene::Wearing> m_worn; ///< By path.
    std::vector<pose::Skin> m_skins;
    std::vector<Fault> m_faults;
    int m_faultsJointCount = 0; ///< Of the character that they were found on.
};

} // namespace rigsmith::editor
