#pragma once

#include "editor/dressing/ViewHandles.h"
#include "model/rigging/Capsules.h"
#include "tests/editor/Driver.h"
#include "tests/support/ModelFiles.h"

namespace rigsmith::test {

/// A user of the garment tools. The folder has base.xml, body.glb, whose legs are tubes, and skirt.glb, which
/// is rigid on the hips.
class Tailor : public Driver {
public:
    Tailor();

    void openBase();
    /// The base, with both meshes.
    void openOutfit();
    void click(const QString& name);
    void makeRing(int chains, int links);
    void makeCollision();
    void lookFromTheFront();
    /// Does not let go.
    void dragHandle(editor::ViewTool& tool, const QString& name, const Vec3& shift);
    void letGo() { QTest::mouseRelease(viewport(), Qt::LeftButton); }

    const pose::Skeleton& skeleton() { return *parts().scene.character()->skeleton(); }
    const pose::Skin& skirt() { return parts().models.wearingOf(path("skirt.glb")).skins.at(0); }
    std::vector<rigging::Capsule> capsules();
    QUndoStack& history() { return parts().workspace.history().stack(); }
    QString labelText(const QString& name);
};

} // namespace rigsmith::test
