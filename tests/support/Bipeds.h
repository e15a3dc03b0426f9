#pragma once

#include "model/pose/Clip.h"

#include <QMap>

class QRandomGenerator;

// Bodies that the tests make for themselves, and the ways in which other people's rigs differ.
namespace rigsmith::test {

/// The stand-in's skeleton: the game's names, in an A-pose facing +X.
std::shared_ptr<const pose::Skeleton> anvilBiped();

struct Build {
    double leg = 0.83; ///< Metres, from hip to ankle.
    double arm = 0.53;
    double torso = 0.54;
    double armDroop = 0; ///< Radians below a T-pose.
    bool hasFingers = true;
};

/// Joints in model space. Each is known by its label, whatever it is named.
class Doll {
public:
    struct Joint {
        QString label; ///< For a part of the body, the game's name.
        QString parent;
        Transform rest;
        QString name;
    };

    /// Faces +X on the ground, with every joint in the model's axes.
    explicit Doll(const Build& build = {});

    Joint& operator[](const QString& label);
    void add(const QString& label, const QString& parent, const Vec3& place);
    void addChain(const QString& label, const QString& parent, const Vec3& start, const Vec3& step,
                  int links);
    /// Puts a joint between `child` and its parent, `share` of the way down.
    void insertAbove(const QString& child, const QString& label, double share);
    /// With all that hangs on it.
    void remove(const QString& label);
    /// The labels and names may have * for Left and Right, which becomes `left` or `right` in the names.
    void rename(const QMap<QString, QString>& names, const QString& left = "L", const QString& right = "R");
    /// Bone.001 and so on, in a new order.
    void shuffleAndNumber(QRandomGenerator& random);
    /// Gives each joint new axes, and scales and turns the whole about the origin.
    void disguise(QRandomGenerator& random, double scale, const Quat& turn);

    const std::vector<Joint>& joints() const { return m_joints; }
    std::shared_ptr<const pose::Skeleton> skeleton() const;
    /// One keyframe, with some joints turned about the axes that the model had at first.
    pose::Clip posed(const QMap<QString, Quat>& turns) const;

private:
    void addSide(const Build& build, const QString& side, double y);

    std::vector<Joint> m_joints;
    Quat m_turn{1, 0, 0, 0};
};

/// In centimetres with Y up, and with six channels a joint. The offsets are the joints' places on their
/// parents, so the zero pose is the rest pose only where no joint has axes of its own.
QByteArray bvhOf(const pose::Clip& clip);

Quat randomTurn(QRandomGenerator& random);

} // namespace rigsmith::test
