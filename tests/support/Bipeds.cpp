#include "tests/support/Bipeds.h"

#include "model/character/Biped.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/ModelFiles.h"

#include <QRandomGenerator>

namespace rigsmith::test {

std::shared_ptr<const pose::Skeleton> anvilBiped()
{
    anvil::SkeletonBuilder builder(ObjectId{1}, anvil::FieldSet::BeforeUnity);
    character::addBiped(builder);
    return skeletonOf(builder.build(Dialect::Schema));
}

Doll::Doll(const Build& build)
{
    const auto height = [&](double torsos) { return Vec3(0, 0, 0.07 + build.leg + torsos * build.torso); };
    add("Hips", {}, height(0.1));
    add("Spine", "Hips", height(0.28));
    add("Spine1", "Spine", height(0.5));
    add("Spine2", "Spine1", height(0.72));
    add("Neck", "Spine2", height(1.09));
    add("Head", "Neck", height(1.28));
    addSide(build, "Left", 1);
    addSide(build, "Right", -1);
}

void Doll::addSide(const Build& build, const QString& side, double y)
{
    const double hip = 0.07 + build.leg;
    add(side + "UpLeg", "Hips", {0, 0.09 * y, hip});
    add(side + "Leg", side + "UpLeg", {0, 0.09 * y, hip - 0.51 * build.leg});
    add(side + "Foot", side + "Leg", {0, 0.09 * y, 0.07});
    add(side + "ToeBase", side + "Foot", {0.13, 0.09 * y, 0.01});

    const Vec3 shoulder(0, 0.18 * y, hip + build.torso);
    const Vec3 along(0, y * std::cos(build.armDroop), -std::sin(build.armDroop));
    const Vec3 wrist = shoulder + along * build.arm;
    add(side + "Clavicle", "Spine2", {0, 0.04 * y, shoulder.z});
    add(side + "Arm", side + "Clavicle", shoulder);
    add(side + "ForeArm", side + "Arm", shoulder + along * (0.53 * build.arm));
    add(side + "Hand", side + "ForeArm", wrist);
    if (!build.hasFingers)
        return;
    addChain(side + "HandThumb", side + "Hand", wrist + 0.03 * (along + unitX), 0.022 * (along + unitX), 3);
    for (int i = 0; const char* finger : {"HandIndex", "HandMiddle", "HandRing", "HandPinky"})
        addChain(side + finger, side + "Hand", wrist + 0.09 * along + (0.03 - 0.02 * i++) * unitX,
                 0.03 * along, 3);
}

Doll::Joint& Doll::operator[](const QString& label)
{
    return m_joints.at(size_t(std::ranges::find(m_joints, label, &Joint::label) - m_joints.begin()));
}

void Doll::add(const QString& label, const QString& parent, const Vec3& place)
{
    m_joints.push_back({label, parent, {place}, label});
}

void Doll::addChain(const QString& label, const QString& parent, const Vec3& start, const Vec3& step,
                    int links)
{
    // `start` may be a place in the list that grows here, so it is read only once.
    const auto placeOf = [start, step](int link) { return start + step * double(link); };
    for (int link = 0; link < links; ++link)
        add(label + QString::number(link + 1), link == 0 ? parent : label + QString::number(link),
            placeOf(link));
}

void Doll::insertAbove(const QString& child, const QString& label, double share)
{
    const QString parent = std::exchange((*this)[child].parent, label);
    add(label, parent, glm::mix((*this)[parent].rest.position, (*this)[child].rest.position, share));
}

void Doll::remove(const QString& label)
{
    std::erase_if(m_joints, [&](const Joint& joint) { return joint.label == label; });
    for (const Joint& joint : std::vector(m_joints)) {
        if (joint.parent == label)
            remove(joint.label);
    }
}

void Doll::rename(const QMap<QString, QString>& names, const QString& left, const QString& right)
{
    for (const auto& [label, name] : names.asKeyValueRange()) {
        (*this)[QString(label).replace('*', "Left")].name = QString(name).replace('*', left);
        (*this)[QString(label).replace('*', "Right")].name = QString(name).replace('*', right);
    }
}

void Doll::shuffleAndNumber(QRandomGenerator& random)
{
    for (int i = 0; i < std::ssize(m_joints); ++i)
        std::swap(m_joints[i], m_joints[random.bounded(i + 1)]);
    for (int number = 0; Joint & joint : m_joints)
        joint.name = QString("Bone.%1").arg(++number, 3, 10, QChar('0'));
}

void Doll::disguise(QRandomGenerator& random, double scale, const Quat& turn)
{
    for (Joint& joint : m_joints)
        joint.rest = {turn * joint.rest.position * scale, randomTurn(random)};
    m_turn = turn * m_turn;
}

std::shared_ptr<const pose::Skeleton> Doll::skeleton() const
{
    pose::SkeletonDraft draft;
    QMap<QString, int> numbers;
    for (const Joint& joint : m_joints)
        numbers[joint.label] = draft.add(joint.name, joint.rest);
    for (const Joint& joint : m_joints)
        draft.link(numbers.value(joint.parent, -1), numbers[joint.label]);
    return draft.build();
}

pose::Clip Doll::posed(const QMap<QString, Quat>& turns) const
{
    pose::Clip clip{"Pose", skeleton()};
    const std::span<Transform> local = clip.addKeyframe(0);
    for (const Joint& joint : m_joints) {
        const Quat axes = glm::conjugate(m_turn) * joint.rest.rotation;
        local[clip.skeleton->find(joint.name)].rotation *=
            glm::conjugate(axes) * turns.value(joint.label) * axes;
    }
    return clip;
}

QByteArray bvhOf(const pose::Clip& clip)
{
    const pose::Skeleton& skeleton = *clip.skeleton;
    const auto textOf = [](const Vec3& v) { return QString("%1 %2 %3 ").arg(v.x).arg(v.y).arg(v.z); };
    const Quat toFile = glm::angleAxis(-pi / 2, unitX);
    QString text = "HIERARCHY\n";
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        text += (joint == 0 ? "ROOT " : "JOINT ") + skeleton.name(joint) + "\n{\nOFFSET " +
                textOf(toFile * skeleton.restLocal()[joint].position * 100.0) +
                "\nCHANNELS 6 Xposition Yposition Zposition Zrotation Yrotation Xrotation\n";
        const int nextDepth = joint + 1 < skeleton.size() ? skeleton.depth(joint + 1) : 0;
        text += QString("}\n").repeated(skeleton.depth(joint) + 1 - nextDepth);
    }
    text += QString("MOTION\nFrames: %1\nFrame Time: 0.1\n").arg(clip.times.size());
    for (size_t frame = 0; frame < clip.times.size(); ++frame) {
        for (const Transform& local : clip.keyframe(frame)) {
            const Vec3 angles =
                glm::degrees(glm::eulerAngles(toFile * local.rotation * glm::conjugate(toFile)));
            text += textOf(toFile * local.position * 100.0) + textOf({angles.z, angles.y, angles.x});
        }
        text += '\n';
    }
    return text.toUtf8();
}

Quat randomTurn(QRandomGenerator& random)
{
    std::array<double, 4> parts{};
    for (double& part : parts)
        part = random.bounded(2.0) - 1;
    return glm::normalize(Quat(parts[0], parts[1], parts[2], parts[3]));
}

} // namespace rigsmith::test
