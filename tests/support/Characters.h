#pragma once

#include "model/anvil/Document.h"
#include "model/exchange/Model.h"
#include "tests/support/Bipeds.h"

namespace rigsmith::test {

/// A doll with a skin of closed tubes, and whatever it is given to wear. Each part is a mesh with a material
/// of its own, named for the part.
class Puppet {
public:
    explicit Puppet(const Build& build = {});

    /// Add joints here before the parts that hang on them.
    Doll doll;

    /// A closed tube on one joint. Its rings lie at both ends and evenly between.
    void addTube(const QString& part, const QString& joint, const Vec3& from, const Vec3& to, double radius);
    /// A chain of joints called `label`1 and so on, in a tube. An empty parent makes it a root.
    void addStrand(const QString& label, const QString& parent, const Vec3& start, const Vec3& step,
                   int links, double radius);
    /// From the waist to the knees, on chains called Skirt0_1 and so on. The pleats are `pleat` metres deep.
    void addSkirt(int chains, int links, double pleat);
    /// From the back of the head to the knees.
    void addTwinTails(int links);

    Vec3 at(const QString& label) { return doll[label].rest.position; }
    exchange::Model model() const;

private:
    using Weights = std::vector<std::pair<QString, double>>;
    struct Piece {
        std::vector<Vec3> points;
        std::vector<Weights> weights;
        std::vector<uint32_t> indices;
    };

    /// Joins rings of `around` points each, which are the last of the piece. They run anticlockwise about the
    /// way from the first ring to the last.
    static void joinRings(Piece& piece, int rings, int around);
    void addTube(const QString& part, const Vec3& from, const Vec3& to, double radius, int rings,
                 const std::function<Weights(double)>& weightsAt);

    QMap<QString, Piece> m_pieces;
};

/// The stand-in as a base.
anvil::Document bipedBase(anvil::FieldSet fieldSet = anvil::FieldSet::Syndicate);
/// Its skeleton, with the feet on the ground.
std::shared_ptr<const pose::Skeleton> standingBiped();

/// The vertices of the meshes of that name.
std::vector<Vec3> pointsOf(const exchange::Model& model, const QString& part);

} // namespace rigsmith::test
