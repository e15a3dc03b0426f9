#pragma once

#include "editor/scene/Preview.h"
#include "model/graph/Library.h"
#include "model/pose/Skin.h"

namespace rigsmith::editor {

/// The meshes and clips that were loaded for a character. They stay with the skeleton they were loaded for.
class SceneModels : public QObject {
    Q_OBJECT

public:
    enum class Role { Mesh, Clips };

    struct File {
        Role role;
        scene::ModelReference source;
        std::shared_ptr<const exchange::Model> model; ///< In the bones' space.
        const OpenDocument* owner;
    };

    SceneModels(Workspace& workspace, const Scene& scene, Preview& preview);

    /// Replaces an earlier load of that file. Fails where it has nothing for the role, or for this character.
    Result<> add(Role role, const scene::ModelReference& source,
                 std::shared_ptr<const exchange::Model> model);
    void remove(Role role, const QString& path);

    /// Those of the character on show.
    std::vector<File> files(Role role) const;
    /// Every mesh, bound to the character as it is now.
    const std::vector<pose::Skin>& skins() const { return m_skins; }
    /// The file's joints that have weights and found no bone.
    QStringList missingJoints(const File& file) const;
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
    void publish();
    /// Returns whether other joints are now missing.
    bool bind();
    void offerClips();

    const Scene& m_scene;
    Preview& m_preview;
    std::vector<OpenDocument*> m_cast;
    std::vector<File> m_files;
    std::vector<pose::Skin> m_skins;
};

} // namespace rigsmith::editor
