#pragma once

#include "model/pose/Mesh.h"

#include <QStringList>

namespace rigsmith::examples {

using Meshes = std::vector<std::shared_ptr<const pose::Mesh>>;

/// An ellipse across a shape. Its sizes are radii, in metres.
struct Section {
    Vec3 centre;
    double depth = 0; ///< Toward the shape's front.
    double width = 0;
};

struct Paint {
    const char* name;
    uint32_t color; ///< 0xRRGGBB, in sRGB.
};

/// What hangs round the vertical, through its sections from the top down.
struct Drape {
    std::vector<Section> sections;
    double opening = 0; ///< Degrees to each side of the front that it leaves bare.
    int pleats = 0;
    QString holder;
    QStringList chains; ///< The first bone of each. With none it all follows the holder.
};

/// Models smooth, skinned shapes on a skeleton at rest. Each paint gives a mesh. Bones go by name, and must
/// exist.
class Sculptor {
public:
    explicit Sculptor(std::shared_ptr<const pose::Skeleton> skeleton) : m_skeleton(std::move(skeleton)) {}

    const Transform& frameOf(const QString& bone) const
    {
        return m_skeleton->restGlobal()[m_skeleton->find(bone)];
    }
    Vec3 at(const QString& bone) const { return frameOf(bone).position; }

    /// For the shapes that follow.
    void use(const Paint& paint) { m_paint = paint; }
    /// Runs smoothly past the sections, and is closed at both ends. Each of `bones` takes over from the one
    /// before it at its own joint.
    void tube(std::vector<Section> sections, const QStringList& bones, const Vec3& front = unitX);
    /// A tube through the joints of a chain and on to `tip` metres along the last, with a radius for each
    /// place.
    void strand(const QString& holder, const QStringList& bones, double tip, const std::vector<double>& radii,
                double flatness = 1, const Vec3& front = unitY);
    void ball(const Vec3& centre, const Vec3& radii, const QString& bone);
    void drape(const Drape& cloth);

    Meshes meshes() const;

private:
    struct Ring {
        std::vector<Vec3> points;
        Vec3 along;
    };

    pose::Mesh& paintedMesh(bool isTwoSided);
    void addTube(const std::vector<Section>& sections, const QStringList& bones, const Vec3& front);
    static void addRings(pose::Mesh& mesh, const std::vector<Ring>& rings, bool isClosed);
    pose::Influences weightsAt(const Vec3& point, const QStringList& bones, double blend) const;

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    Paint m_paint{"Plain", 0xCCCCCC};
    std::vector<pose::Mesh> m_meshes;
};

} // namespace rigsmith::examples
